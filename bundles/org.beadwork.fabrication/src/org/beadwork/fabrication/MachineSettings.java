package org.beadwork.fabrication;

import java.util.List;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;

/** Describes the settings that usually come from a printer's profile. */
public final class MachineSettings {
    private static final Setting.Group MACHINE = new Setting.Group("Machine", Scope.MACHINE, Stage.MOVES);
    private static final Setting.Group BED = new Setting.Group("Bed", Scope.MACHINE, Stage.PLACE);
    private static final Setting.Group SCRIPTS = new Setting.Group("Scripts", Scope.MACHINE, Stage.MOVES);
    private static final Setting.Group SPEED = new Setting.Group("Speed", Scope.RANGE, Stage.MOVES);
    private static final Setting.Group HEAT = new Setting.Group("Material and cooling", Scope.RANGE, Stage.MOVES);
    private static final Setting.Group MOVES = new Setting.Group("Travel and moves", Scope.RANGE, Stage.MOVES);
    private static final Setting.Group FIRST = new Setting.Group("First layer", Scope.PART, Stage.MOVES);

    public static final List<Setting> ALL = List.of(
            FIRST.of(Controls.FIRST_LAYER_WIDTH, "First layer width").outdating(Stage.PATHS),
            FIRST.of(Machine.FIRST_LAYER_SPEED, "First layer speed"),
            FIRST.of(Controls.FIRST_LAYER_TEMPERATURE, "First layer nozzle").within(Scope.PLATE),
            FIRST.of(Controls.FIRST_LAYER_BED_TEMPERATURE, "First layer bed").within(Scope.PLATE),
            SPEED.of(Machine.WALL_SPEED, "Wall speed"),
            SPEED.of(Controls.OUTER_WALL_SPEED, "Outer wall speed"),
            SPEED.of(Machine.INFILL_SPEED, "Infill speed"),
            SPEED.of(Controls.TOP_SKIN_SPEED, "Top skin speed"),
            SPEED.of(Machine.BRIDGE_SPEED, "Bridge speed"),
            SPEED.of(Machine.TRAVEL_SPEED, "Travel speed"),
            HEAT.of(Machine.TEMPERATURE, "Nozzle temperature"),
            HEAT.of(Machine.BED_TEMPERATURE, "Bed temperature"),
            HEAT.of(Filament.TYPE, "Material type").within(Scope.MATERIAL),
            HEAT.of(Filament.DENSITY, "Density").within(Scope.MATERIAL),
            HEAT.of(Filament.PRICE, "Price").within(Scope.MATERIAL),
            HEAT.of(Machine.FLOW, "Flow"),
            HEAT.of(Machine.MAX_FLOW, "Most flow").within(Scope.MATERIAL),
            HEAT.of(Machine.PRESSURE_ADVANCE, "Pressure advance").within(Scope.MATERIAL),
            HEAT.of(Machine.FAN, "Fan"),
            HEAT.of(Controls.OVERHANG_FAN, "Fan for overhangs"),
            HEAT.of(Machine.FAN_OFF_LAYERS, "Layers with no fan").within(Scope.PART),
            HEAT.of(Machine.MIN_LAYER_TIME, "Least layer time"),
            HEAT.of(Machine.MIN_SPEED, "Least speed to cool"),
            MOVES.of(Machine.RETRACTION, "Retraction").within(Scope.MATERIAL),
            MOVES.of(Machine.RETRACTION_SPEED, "Retraction speed"),
            MOVES.of(Controls.PRIMING_SPEED, "Priming speed"),
            MOVES.of(Controls.RETRACT_AT_END, "Retract at the end").within(Scope.MACHINE),
            MOVES.of(Controls.LONGEST_PRIMED_TRAVEL, "Retract after"),
            MOVES.of(Controls.Z_HOP, "Z hop"),
            MOVES.of(Controls.WIPE, "Wipe"),
            MOVES.of(Controls.FIT_MOVES, "Fit moves").outdating(Stage.PATHS),
            MOVES.of(Controls.MOVE_TOLERANCE, "Move tolerance"),
            MACHINE.of(Controls.ARCS, "Arcs"),
            MACHINE.of(Controls.LABEL_OBJECTS, "Label objects"),
            BED.of(Machine.BED_X, "Bed width"),
            BED.of(Machine.BED_Y, "Bed depth"),
            BED.of(Machine.BED_Z, "Build height"),
            BED.of(Bed.SHAPE, "Bed shape"),
            BED.of(Bed.MIN_X, "Left edge"),
            BED.of(Bed.MIN_Y, "Front edge"),
            BED.of(Bed.OUTLINE, "Bed outline"),
            BED.of(Bed.KEEP_OUT, "Keep-out zones"),
            BED.of(Firmware.Z_OFFSET, "Z offset").outdating(Stage.MOVES),
            MACHINE.of(Firmware.PROGRESS, "Report progress"),
            MACHINE.of(Firmware.THUMBNAILS, "Thumbnails"),
            MACHINE.of(Firmware.QOI_THUMBNAILS, "QOI thumbnails"),
            MACHINE.of(Machine.NOZZLE, "Nozzle diameter").outdating(Stage.PATHS),
            MACHINE.of(Machine.NARROWEST, "Narrowest safe bead"),
            MACHINE.of(Machine.WIDEST, "Widest safe bead"),
            MACHINE.of(Machine.MAX_CROSS_SECTION, "Largest bead section"),
            MACHINE.of(Machine.DRIVE, "Extruder drive"),
            MACHINE.of(Machine.FILAMENT, "Filament diameter"),
            MACHINE.of(Firmware.EXTRUSION, "Extruder mode"),
            MACHINE.of(Firmware.SEND_LIMITS, "Send the limits"),
            MACHINE.of(Machine.MAX_SPEED, "Top speed"),
            MACHINE.of(Machine.MAX_SPEED_Z, "Top speed in Z"),
            MACHINE.of(Machine.MAX_SPEED_E, "Top filament speed"),
            MACHINE.of(Machine.ACCELERATION, "Acceleration"),
            MACHINE.of(Machine.ACCELERATION_WALL, "Wall acceleration"),
            MACHINE.of(Machine.ACCELERATION_Z, "Acceleration in Z"),
            MACHINE.of(Firmware.ACCELERATION_E, "Filament acceleration"),
            MACHINE.of(Machine.JERK, "Jerk"),
            MACHINE.of(Machine.JERK_Z, "Jerk in Z"),
            MACHINE.of(Machine.JERK_E, "Filament jerk"),
            MACHINE.of(Firmware.JUNCTION_DEVIATION, "Junction deviation"),
            MACHINE.of(Firmware.CORNER_SPEED_E, "Filament corner speed"),
            MACHINE.of(Firmware.CRUISE_RATIO, "Least cruise ratio"),
            MACHINE.of(Firmware.MIN_MOVE_TIME, "Least move time"),
            MACHINE.of(Machine.LOOK_AHEAD, "Look-ahead"),
            MACHINE.of(Controls.MOVE_RATE, "Most moves a second"),
            MACHINE.of(Machine.COLDEST, "Coldest extrusion"),
            MACHINE.of(Machine.HOTTEST, "Hottest nozzle"),
            MACHINE.of(Machine.HOTTEST_BED, "Hottest bed"),
            SCRIPTS.of(ScriptLimits.MACRO_HEATS, "Start macro heats"),
            SCRIPTS.of(ScriptLimits.LEAST.get(0), "Travel from X"),
            SCRIPTS.of(ScriptLimits.MOST.get(0), "Travel to X"),
            SCRIPTS.of(ScriptLimits.LEAST.get(1), "Travel from Y"),
            SCRIPTS.of(ScriptLimits.MOST.get(1), "Travel to Y"),
            SCRIPTS.of(ScriptLimits.LEAST.get(2), "Travel from Z"),
            SCRIPTS.of(ScriptLimits.MOST.get(2), "Travel to Z"),
            SCRIPTS.of(ScriptLimits.MARGIN, "Travel beyond the bed"),
            SCRIPTS.of(ScriptLimits.SPEED, "Top speed in scripts"),
            SCRIPTS.of(ScriptLimits.FLOW, "Most flow in scripts"),
            SCRIPTS.of(ScriptLimits.CROSS_SECTION, "Largest section in scripts"),
            SCRIPTS.of(ScriptLimits.FEED, "Longest feed"),
            SCRIPTS.of(ScriptLimits.COLDEST, "Coldest feed in scripts"));

    private MachineSettings() {}
}
