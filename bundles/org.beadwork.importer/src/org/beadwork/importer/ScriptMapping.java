package org.beadwork.importer;

import java.util.regex.Pattern;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.geometry.InputException;

/** Carries over the scripts, with the commands that the other slicer would put round them. */
final class ScriptMapping {
    /** What PrusaSlicer runs for a preset that has no scripts. */
    private static final String USUAL_START = "G28\nG1 Z5 F5000";

    private static final String USUAL_END = "M104 S0\nG28 X0\nM84";

    /** In PrusaSlicer's end script, layer_z is the height of the head, which the last retraction has lifted. */
    private static final String LIFTED_Z =
            "{local layer_z = layer_z + (layer_z >= retract_lift_above and (retract_lift_below == 0 or layer_z <= retract_lift_below) ? retract_lift : 0.0)}";

    private static final String NOZZLE = "{" + Controls.FIRST_LAYER_TEMPERATURE.key() + "}";
    private static final String BED = Controls.FIRST_LAYER_BED_TEMPERATURE.key();

    /** Waits for the nozzle. */
    static final String AWAIT_NOZZLE = "M109 S" + NOZZLE;

    private final Config config;
    private final Table table;
    private final String dialect;

    private ScriptMapping(Config config, String dialect, Table table) {
        this.config = config;
        this.dialect = dialect;
        this.table = table;
    }

    static void carryOver(Config config, MachineMapping machine, Table table) {
        ScriptMapping scripts = new ScriptMapping(config, machine.dialect(), table);
        table.putScript(ScriptKind.START, scripts.withHeating(scripts.essential("start_gcode", USUAL_START)));
        table.putScript(ScriptKind.LAYER, scripts.layer());
        scripts.putStop(ScriptKind.PAUSE, "pause_print_gcode", machine.stops());
        scripts.putStop(ScriptKind.FILAMENT_CHANGE, "color_change_gcode", machine.stops());
        table.putScript(ScriptKind.END, scripts.essential("end_gcode", USUAL_END));
        table.putScript(ScriptKind.MATERIAL_START, scripts.script("start_filament_gcode"));
        table.putScript(ScriptKind.MATERIAL_END, scripts.script("end_filament_gcode"));
    }

    private void putStop(ScriptKind kind, String key, StopCommands commands) {
        table.putScript(kind, commands.fitted(kind, script(key), table));
    }

    private String script(String key) {
        String source = config.text(key);
        boolean isLifted = key.startsWith("end_")
                && !config.isOrca()
                && Pattern.compile("\\blayer_z\\b").matcher(source).find();
        return ScriptTranslator.translate(isLifted ? LIFTED_Z + source : source, key, config, table::note);
    }

    private String essential(String key, String usual) {
        if (config.has(key)) {
            return script(key);
        }
        if (config.isOrca()) {
            throw new InputException("it has no machine_" + key + "; give the presets that it inherits from too");
        }
        table.note("it has no " + key + ", so it gets PrusaSlicer's default; check it");
        return usual;
    }

    /** Those slicers heat the bed and the nozzle themselves, if the start script has no command for it. */
    private String withHeating(String script) {
        boolean isManual = config.isOn("start_gcode_manual")
                || (config.has("autoemit_temperature_commands") && !config.isOn("autoemit_temperature_commands"))
                || (config.isOrca() && dialect.equals("klipper"));
        if (isManual) {
            return script;
        }
        String bed = hasCommand(script, "M1[49]0\\b") ? "" : "{if " + BED + " > 0}M190 S{" + BED + "}{endif}\n";
        if (hasCommand(script, "M10[49]\\b|G10 [^;\\n]*S")) {
            return bed + script;
        }
        String set = dialect.equals("reprapfirmware") ? "G10 S" + NOZZLE + " P0" : "M104 S" + NOZZLE;
        return bed + set + "\n" + script + "\n" + (dialect.equals("reprapfirmware") ? set + "\nM116" : AWAIT_NOZZLE);
    }

    private static boolean hasCommand(String script, String command) {
        return Pattern.compile("(?m)^[ \\t]*+(?:\\{(?:if|els|endif)[^}]*+\\}[ \\t]*+)*+(?:" + command + ")")
                .matcher(script)
                .find();
    }

    /** Theirs run before and after the head rises; ours runs before. So it rises itself, if the second one moves. */
    private String layer() {
        String after = script("layer_gcode");
        String rise = hasCommand(after, "G0?[0-3]\\b") ? "G1 Z{layer.z + z-offset} F{60 * limit.speed-z}\n" : "";
        return (script("before_layer_gcode") + "\n" + rise + after).strip();
    }
}
