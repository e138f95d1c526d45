package org.beadwork.printer.generic;

import static org.beadwork.fabrication.spi.Dialect.number;

import java.util.List;
import java.util.Optional;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.Machine;
import org.osgi.service.component.annotations.Component;

/** Marlin 2 and the firmwares derived from it. */
@Component
public final class Marlin implements Dialect {
    @Override
    public String id() {
        return "marlin";
    }

    @Override
    public String description() {
        return "Marlin 2, and Prusa's firmwares";
    }

    @Override
    public List<String> limits(Values values) {
        return List.of(
                "M201" + axes(values, 1, Machine.ACCELERATION, Machine.ACCELERATION_Z),
                "M203" + axes(values, 1, Machine.MAX_SPEED, Machine.MAX_SPEED_Z, Machine.MAX_SPEED_E),
                "M205" + axes(values, 1, Machine.JERK, Machine.JERK_Z, Machine.JERK_E));
    }

    /** " X.. Y.. Z.. E..", from the settings for the plane, for Z, and for E if there is one. */
    static String axes(Values values, double factor, Parameter... settings) {
        StringBuilder words = new StringBuilder();
        for (int axis = 0; axis <= settings.length; axis++) {
            words.append(' ').append("XYZE".charAt(axis));
            words.append(number(factor * values.number(settings[Math.max(0, axis - 1)])));
        }
        return words.toString();
    }

    @Override
    public String acceleration(double mmPerSecondSquared) {
        String value = number(mmPerSecondSquared);
        return "M204 P" + value + " R" + value + " T" + value;
    }

    @Override
    public Optional<String> pressureAdvance(double seconds) {
        return Optional.of("M900 K" + number(seconds));
    }
}
