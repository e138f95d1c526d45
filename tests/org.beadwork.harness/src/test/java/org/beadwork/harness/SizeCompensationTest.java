package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.beadwork.geometry.Outline;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Volume;
import org.beadwork.job.part.LayerStack;
import org.beadwork.job.plate.Slicer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The settings that move a part's faces to make up for how plastic spreads and shrinks. */
class SizeCompensationTest extends Slicing {
    private static final Geometry CENTRE = Outline.FACTORY.createPoint(new Coordinate(125, 125));

    private static LayerStack cut(ModelFile part, String settings, ModelFile... cuts) {
        Job job = Installed.job(part, settings);
        List<Volume> voids =
                Stream.of(cuts).map(cut -> Volume.of(cut, VolumeRole.NEGATIVE)).toList();
        return Slicer.onBed(
                        Installed.CATALOG, job.withPart(0, job.parts().get(0).withVolumes(voids)))
                .parts()
                .get(0)
                .stack();
    }

    /** The window is given by where it starts in x and in z, and by its width. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 0, 0, 3, 4",
        "0, 0.2, 0, 3, 4",
        "-0.2, -0.1, 0, 3, 4",
        "0.3, 0.1, -9, 3, 3",
        "0.3, 0, 0, -1, 2",
        "0.3, 0, 0, 6.5, 7",
        "0.3, 0, 0, 3, 8"
    })
    void boreHasOneSizeAtEveryHeightWhereverAWindowMeetsIt(
            double holes, double outer, double fromX, double fromZ, double wide) {
        LayerStack stack = cut(
                Samples.boxes(-8, -8, 0, 16, 16, 9),
                "rotate-z=20 compensation.holes=" + holes + " compensation.outer=" + outer,
                new Solids()
                        .loft(Samples.circle(0, 0, 4, 48), -1, Samples.circle(0, 0, 4, 48), 10)
                        .part(),
                Samples.boxes(fromX, -wide / 2, fromZ, 20, wide, 3));
        double size = stack.outline(0).bounds().sizeX();
        for (int layer = 0; layer < stack.count(); layer++) {
            Geometry area = stack.outline(layer).geometry();
            assertEquals(size, stack.outline(layer).bounds().sizeX(), 0.005);
            assertEquals(4 + holes, area.distance(CENTRE), 0.03, "layer " + layer);
            // The window takes up to half of the bore, and the rest of it must have kept its size.
            long onBore = Stream.of(area.getCoordinates())
                    .filter(point -> Math.abs(point.distance(CENTRE.getCoordinate()) - 4 - holes) < 0.015)
                    .count();
            assertTrue(onBore >= 23, "layer " + layer);
        }
    }

    @Test
    void squareHoleKeepsItsSizeWhereAWholeSideIsOpen() {
        LayerStack stack = cut(
                Samples.boxes(-8, -8, 0, 16, 16, 9),
                "compensation.holes=0.3",
                Samples.boxes(-4, -4, -1, 8, 8, 11),
                Samples.boxes(0, -4, 3, 9, 8, 3));
        for (int layer = 0; layer < stack.count(); layer++) {
            assertEquals(4.3, stack.outline(layer).geometry().distance(CENTRE), 0.003, "layer " + layer);
        }
    }

    @Test
    void taperedBoreIsFollowedPastAWindow() {
        LayerStack stack = cut(
                Samples.boxes(-8, -8, 0, 16, 16, 9),
                "compensation.holes=0.3",
                new Solids()
                        .loft(Samples.circle(0, 0, 2, 48), 0, Samples.circle(0, 0, 6.5, 48), 9)
                        .part(),
                Samples.boxes(0, -1, 2, 20, 2, 5));
        for (int layer = 0; layer < stack.count(); layer++) {
            assertEquals(
                    2.3 + 0.1 * (layer + 0.5),
                    stack.outline(layer).geometry().distance(CENTRE),
                    0.02,
                    "layer " + layer);
        }
    }

    @Test
    void wallAboveAHandleIsAnOuterFace() {
        ModelFile mug = new Solids()
                .loft(Samples.circle(0, 0, 8, 60), 0, Samples.circle(0, 0, 8, 60), 6)
                .box(6, -4, 0, 8, 1, 2)
                .box(6, 3, 0, 8, 1, 2)
                .box(13, -4, 0, 1, 8, 2)
                .part();
        assertEquals(1, cut(mug, "").outline(5).islands().get(0).getNumInteriorRing());
        assertEquals(
                cut(mug, "").outline(15).geometry().getArea(),
                cut(mug, "compensation.holes=0.3").outline(15).geometry().getArea(),
                0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.4",
                "0.4 nozzle.diameter=0.2 layer-height=0.1",
                "1 support=lines",
                "0.8 nozzle.diameter=0.8 support=tree"
            })
    void secondLayerOverAnElephantsFootIsAnOrdinaryWall(String settings) {
        Gcode gcode = slice(CUBE, "compensation.elephant-foot=" + settings);
        assertEquals(
                List.of(),
                gcode.steps.stream()
                        .map(Gcode.Step::type)
                        .filter(type -> type.startsWith("Overhang") || type.startsWith("Support"))
                        .toList());
        assertEquals(List.of(), gcode.laid(1, "Bridge infill"));
        assertEquals(
                gcode.laid(2, "External perimeter").get(0).speed(),
                gcode.laid(1, "External perimeter").get(0).speed(),
                1);
        assertEquals(List.of(), warnings);
    }

    @Test
    void elephantsFootLeavesASmallIslandOnTheBed() {
        LayerStack stack =
                cut(Samples.boxes(0, 0, 0, 8, 8, 2, 10, 0, 0, 0.35, 0.35, 2), "compensation.elephant-foot=0.2");
        assertEquals(2, stack.outline(0).islands().size());
    }
}
