package org.beadwork.job.settings;

import java.util.Map;
import java.util.TreeMap;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.Heating;
import org.beadwork.geometry.util.Decimals;

/** The settings in which the first layer differs from the others, as it must stick to the bed. */
public final class FirstLayer {
    private FirstLayer() {}

    /** What to lay over the given settings on the first layer. */
    public static Map<String, String> changes(Setup setup) {
        Map<String, String> changes = new TreeMap<>();
        double share = setup.number(Controls.FIRST_LAYER_WIDTH) / 100;
        if (share != 1) {
            // Limits that are left on auto follow the width; those that the user gave bind it.
            double least = setup.numberOr(Widths.MIN, 0);
            double most = setup.numberOr(Widths.MAX, Double.MAX_VALUE);
            double width = Math.max(least, Math.min(most, share * Widths.preferred(setup)));
            changes.put(Widths.PREFERRED.key(), Decimals.of(width, 6));
        }
        if (Heating.canChange(setup.printer())) {
            changes.putAll(temperatures(setup));
        }
        return changes;
    }

    /** Those of the first layer that are not the usual ones, by the usual keys. */
    static Map<String, String> temperatures(Values values) {
        Map<String, String> changes = new TreeMap<>();
        Map.of(
                        Machine.TEMPERATURE, Controls.FIRST_LAYER_TEMPERATURE,
                        Machine.BED_TEMPERATURE, Controls.FIRST_LAYER_BED_TEMPERATURE)
                .forEach((usual, first) -> {
                    if (values.numberOr(first, values.number(usual)) != values.number(usual)) {
                        changes.put(usual.key(), values.text(first));
                    }
                });
        return changes;
    }
}
