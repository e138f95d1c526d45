package org.beadwork.gcode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.check.SafetyCheck;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.moves.Move;
import org.locationtech.jts.geom.Coordinate;

/** Runs a profile's scripts through the safety check, and adds the commands that the layers need round them. */
public final class Scripting {
    private final PrintPlan plan;
    private final Printer printer;
    private final Scripts scripts;
    private final SafetyCheck check;

    public Scripting(PrintPlan plan, Scripts scripts, SafetyCheck check) {
        this.plan = plan;
        this.scripts = scripts;
        this.check = check;
        printer = plan.printer();
    }

    /** All that comes before the first layer. */
    public String start() {
        boolean labels = !plan.objects().isEmpty() && printer.values().isOn(Controls.LABEL_OBJECTS);
        String before = own(
                (labels ? printer.lines(() -> printer.dialect().defineObjects(plan.objects())) : "") + printer.modes());
        String script = scripts.expand(ScriptKind.START, scripts.start());
        check.checkStartScript(
                script, scripts.name(ScriptKind.START), plan.first().get(Machine.TEMPERATURE));
        return before + ";TYPE:Custom\n" + marked(ScriptKind.START, script)
                + own(printer.modes() + "G92 E0\nM107\n" + printer.lines(this::setUp))
                + marked(ScriptKind.MATERIAL_START, run(ScriptKind.MATERIAL_START, scripts.start()))
                + own(modesIfLost());
    }

    private List<String> setUp() {
        Dialect dialect = printer.dialect();
        List<String> lines =
                new ArrayList<>(Firmware.sendsLimits(printer.values()) ? dialect.limits(printer.values()) : List.of());
        if (Firmware.sendsAcceleration(printer.values())) {
            lines.add(dialect.acceleration(printer.get(Machine.ACCELERATION)));
        }
        double advance = printer.values().numberOr(Machine.PRESSURE_ADVANCE, -1);
        if (advance >= 0) {
            dialect.pressureAdvance(advance).ifPresent(lines::add);
        }
        return lines;
    }

    /** The travel that keeps out of the bed's zones, from where a script has left the head to where the layers go next. */
    String approach(Coordinate next) {
        Coordinate head = check.position();
        return Double.isNaN(head.x + head.y)
                ? ""
                : own(printer.bed().detours().between(head, next).stream()
                        .map(this::travel)
                        .collect(Collectors.joining()));
    }

    /** A script in the midst of the print. The head then goes back to where it was, if the script has moved it. */
    public String between(ScriptKind kind, Scripts.Moment moment) {
        Coordinate before = check.position();
        String text = run(kind, moment) + own(modesIfLost());
        Coordinate after = check.position();
        if (check.reached().isEmpty() || after.equals3D(before)) {
            return text;
        }
        String height = "G0 Z" + Decimals.of(before.z, Move.PLACES) + feedRate(printer.get(Machine.MAX_SPEED_Z));
        boolean isAbove = after.z > before.z;
        return text + own(isAbove ? "" : height) + approach(before) + own(travel(before) + (isAbove ? height : ""));
    }

    /** All that comes after the last layer. */
    public String end(Scripts.Moment moment) {
        String zero = printer.usesAbsoluteExtrusion() ? "G92 E0\n" : "";
        double retraction = printer.values().isOn(Controls.RETRACT_AT_END) ? printer.get(Machine.RETRACTION) : 0;
        String retract = retraction == 0
                ? ""
                : "G1 E-" + Dialect.number(retraction) + feedRate(printer.retractionSpeed()) + zero;
        return own(zero + retract + "M107\n") + ";TYPE:Custom\n"
                + marked(ScriptKind.MATERIAL_END, run(ScriptKind.MATERIAL_END, moment))
                + marked(ScriptKind.END, run(ScriptKind.END, moment));
    }

    /** Runs every script as in a print whose last bead ends at the given place, and keeps none of the text. */
    public void rehearse(Coordinate last) {
        start();
        double top = plan.bounds().maxZ();
        Scripts.Moment end = new Scripts.Moment(
                printer, new Layer(plan.layers() - 1, top, plan.firstLayer().height()), 0);
        for (ScriptKind kind :
                List.of(ScriptKind.LAYER, ScriptKind.PAUSE, ScriptKind.FILAMENT_CHANGE, ScriptKind.END)) {
            // The head is where the last bead ended, and a script that gives no speed has the slowest.
            check.checkScript(
                    "G92 E0\nG0 X" + Dialect.number(last.x) + " Y" + Dialect.number(last.y) + " Z" + Dialect.number(top)
                            + " F6\n",
                    "the trial");
            if (kind == ScriptKind.END) {
                end(end);
            } else {
                between(kind, end);
            }
        }
    }

    private String run(ScriptKind kind, Scripts.Moment moment) {
        String text = scripts.expand(kind, moment);
        check.checkScript(text, scripts.name(kind));
        return text;
    }

    /** Lines of Beadwork's own, or of the dialect. */
    String own(String lines) {
        check.checkScript(
                lines, "the commands of the dialect '" + printer.dialect().id() + "'");
        return lines;
    }

    private static String marked(ScriptKind kind, String text) {
        return text.isEmpty() ? "" : "; begin " + kind.key() + "\n" + text + "; end " + kind.key() + "\n";
    }

    private String modesIfLost() {
        return check.isInMode() ? "" : printer.modes();
    }

    private String travel(Coordinate to) {
        return "G0 X" + Decimals.of(to.x, Move.PLACES) + " Y" + Decimals.of(to.y, Move.PLACES)
                + feedRate(printer.travelSpeed());
    }

    private static String feedRate(double speed) {
        return " F" + Decimals.of(60 * speed, 1) + "\n";
    }
}
