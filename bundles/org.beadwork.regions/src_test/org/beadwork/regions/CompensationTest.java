package org.beadwork.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.geometry.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;

class CompensationTest {
    private static final Outline FRAME = Outline.of(Layers.box(0, 0, 20, 20).difference(Layers.box(5, 5, 15, 15)));

    private static Compensation with(String key, String value) {
        return new Compensation(new ChangedValues(Parameter::defaultText, Map.of("compensation." + key, value)));
    }

    @ParameterizedTest
    @CsvSource({
        "outer, 0.1, true, 20.2, 10",
        "outer, -0.1, false, 19.8, 10",
        "holes, 0.15, false, 20, 10.3",
        "elephant-foot, 0.2, true, 19.6, 10.4",
        "elephant-foot, 0.2, false, 20, 10"
    })
    void eachSettingMovesItsOwnFaces(String key, String value, boolean onBed, double outer, double hole) {
        Outline sized = with(key, value).sized(FRAME, OpenHoles.OnLayer.NONE);
        Polygon frame =
                (onBed ? with(key, value).withoutFoot(sized) : sized).islands().get(0);
        assertEquals(outer, frame.getEnvelopeInternal().getWidth(), 1e-3);
        assertEquals(hole, frame.getInteriorRingN(0).getEnvelopeInternal().getWidth(), 1e-3);
    }

    @Test
    void thinFinKeepsItsFootAndStaysJoined() {
        Outline finned = Outline.of(Layers.box(0, 0, 10, 10).union(Layers.box(10, 4, 20, 4.45)));
        List<Polygon> foot = with("elephant-foot", "0.3").withoutFoot(finned).islands();
        assertEquals(1, foot.size());
        assertTrue(foot.get(0).covers(Layers.box(10, 4, 20, 4.45)));
        assertEquals(0.3, foot.get(0).getEnvelopeInternal().getMinX(), 1e-3);
    }
}
