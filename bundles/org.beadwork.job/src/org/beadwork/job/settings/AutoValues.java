package org.beadwork.job.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.Inheritance;
import org.beadwork.fabrication.ScriptLimits;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.moves.Fan;
import org.beadwork.settings.BeadSettings;
import org.beadwork.toolpath.settings.MethodSettings;

/** The number that "auto" stands for in each of Beadwork's own settings, asked of the code that uses it. */
public final class AutoValues {
    private static final String AUTO = "auto";
    private static final Map<Parameter, ToDoubleFunction<Setup>> RULES = rules();

    private AutoValues() {}

    /** Empty unless the setting is on auto. Only its plug-in knows the number of a plug-in's setting. */
    public static OptionalDouble of(Parameter parameter, Setup setup) {
        if (!setup.text(parameter).equals(AUTO)) {
            return OptionalDouble.empty();
        }
        ToDoubleFunction<Setup> rule = RULES.get(parameter);
        if (rule != null) {
            return OptionalDouble.of(rule.applyAsDouble(setup));
        }
        String followed = Inheritance.resolved(parameter, setup);
        return followed.equals(AUTO) ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(followed));
    }

    private static Map<Parameter, ToDoubleFunction<Setup>> rules() {
        Map<Parameter, ToDoubleFunction<Setup>> rules = new HashMap<>();
        rules.put(Widths.MIN, Widths::min);
        rules.put(Widths.MAX, Widths::max);
        rules.put(BeadSettings.MIN_FEATURE, BeadSettings::minFeature);
        rules.put(MethodSettings.MIN_PATH, Widths::preferred);
        rules.put(BackPressure.WIDTH, Widths::preferred);
        rules.put(PartSettings.FIRST_LAYER_HEIGHT, PartSettings::firstHeightMm);
        rules.put(PartSettings.THICKEST, PartSettings::thickestMm);
        rules.put(Controls.OVERHANG_FAN, Fan::inAir);
        rules.put(Machine.NARROWEST, setup -> setup.printer().narrowestBead());
        rules.put(Machine.WIDEST, setup -> setup.printer().widestBead());
        rules.put(Machine.MAX_CROSS_SECTION, setup -> setup.printer().largestSectionMm2());
        rules.put(Machine.ACCELERATION_WALL, setup -> setup.printer().wallAcceleration());
        rules.put(Firmware.ACCELERATION_E, setup -> setup.printer().feedAcceleration());
        rules.put(Bed.MIN_X, setup -> setup.printer().bed().volume().minX());
        rules.put(Bed.MIN_Y, setup -> setup.printer().bed().volume().minY());
        rules.put(ScriptLimits.SPEED, setup -> setup.number(Machine.MAX_SPEED));
        rules.put(ScriptLimits.FLOW, setup -> setup.number(Machine.MAX_FLOW));
        rules.put(ScriptLimits.CROSS_SECTION, setup -> setup.printer().largestSectionMm2());
        rules.put(ScriptLimits.COLDEST, setup -> setup.number(Machine.COLDEST));
        IntStream.range(0, ScriptLimits.LEAST.size()).forEach(axis -> {
            rules.put(ScriptLimits.LEAST.get(axis), setup -> ScriptLimits.least(setup.printer(), axis));
            rules.put(ScriptLimits.MOST.get(axis), setup -> ScriptLimits.most(setup.printer(), axis));
        });
        return rules;
    }
}
