package org.beadwork.support;

import java.util.List;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;

/** The settings that all styles of support share. */
public final class SupportSettings {
    public static final String NONE = "none";

    public static final Parameter STYLE = Parameter.choice("support", List.of(NONE), "The style of support.");
    public static final Parameter FROM = Parameter.choice(
            "support.from", List.of("everywhere", "bed"), "Whether support may also stand on the part.");
    public static final Parameter ANGLE = Parameter.number(
            "support.angle", "°", 0, 89, 45, "A face that leans further from the vertical is supported.");
    public static final Parameter BRIDGE = Parameter.number(
            "support.max-bridge",
            "mm",
            0,
            200,
            15,
            "A bridge up to this long, or a hole two thirds as wide, gets no support.");
    public static final Parameter GAP = Parameter.number(
            "support.gap", "mm", 0, 2, 0.2, "Air above and below support, rounded up to whole layers.");
    public static final Parameter CLEARANCE =
            Parameter.number("support.clearance", "mm", 0.2, 5, 0.5, "Air between support and the part's sides.");
    public static final Parameter INTERFACE =
            Parameter.integer("support.interface-layers", "", 0, 10, 2, "Dense layers at the top of support.");
    public static final Parameter RAFT =
            Parameter.integer("raft-layers", "", 0, 20, 0, "Dense layers under the whole part, with one of air above.");

    public static final Setting.Group GROUP = new Setting.Group("Support", Scope.PART, Stage.PATHS);

    public static final List<Setting> ALL = List.of(
            GROUP.of(STYLE, "Support").withOption("STYLE"),
            GROUP.of(FROM, "Stands on"),
            GROUP.of(ANGLE, "Overhang angle"),
            GROUP.of(BRIDGE, "Longest bridge"),
            GROUP.of(GAP, "Gap"),
            GROUP.of(CLEARANCE, "Clearance"),
            GROUP.of(INTERFACE, "Interface layers"),
            GROUP.of(RAFT, "Raft layers").outdating(Stage.LAYERS));

    private SupportSettings() {}

    public static boolean isOn(Values values) {
        return !values.text(STYLE).equals(NONE);
    }

    /** Support is partly laid on air, where a bead is no wider than the nozzle. */
    public static double beadWidth(Values values) {
        return Math.min(Widths.preferred(values), values.number(Machine.NOZZLE));
    }
}
