package org.beadwork.gcode.check;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.moves.Arc;
import org.locationtech.jts.geom.Coordinate;

/** Follows the state of a printer through G-code, and tells an observer of each move and each temperature that is set. */
final class Simulator {
    /** Marlin and Klipper move at this speed until they are given an F. */
    private static final double FIRMWARE_SPEED_MM_PER_S = 25;

    private final Consumer<Step> moves;

    /** Gets the limit of the heater, and the temperature. */
    private final ObjDoubleConsumer<Parameter> heating;

    private final Command command = new Command();
    private final Nozzles nozzles = new Nozzles();
    private final Head head;
    private double filament;

    /** NaN until a move has given one. */
    private double speed = Double.NaN;

    private boolean inLayer;
    private boolean relative;
    private boolean relativeFeed;

    /** In Marlin, G90 and G91 set the mode of E too; in Klipper and RepRapFirmware, G90 does not. */
    private boolean feedModeInDoubt;

    Simulator(Printer printer, Consumer<Step> moves, ObjDoubleConsumer<Parameter> heating) {
        head = new Head(printer);
        this.moves = moves;
        this.heating = heating;
    }

    Coordinate position() {
        return head.position();
    }

    boolean isInMode(boolean absoluteFeed) {
        return !relative && !feedModeInDoubt && relativeFeed != absoluteFeed;
    }

    double celsius() {
        return nozzles.celsius();
    }

    /** Runs the lines of a layer. Macros among them, and those of the script before them, are taken to keep the head's place. */
    void runLayer(String text, String where) {
        head.dropDoubts();
        inLayer = true;
        try {
            run(text, where, 0);
        } finally {
            inLayer = false;
        }
    }

    /**
     * Runs whole lines.
     *
     * @param macroCelsius what a macro among them heats the nozzle to; 0 if none does
     */
    void run(String text, String where, double macroCelsius) {
        for (int from = 0, to; from < text.length(); from = to + 1) {
            int lineEnd = text.indexOf('\n', from);
            to = lineEnd < 0 ? text.length() : lineEnd;
            command.read(text, from, to);
            try {
                runG(command.code('G'));
                runHeating(command.code('M'));
                runOther(macroCelsius);
            } catch (InputException e) {
                throw e.in("unsafe G-code in " + where + ", at " + Text.quote(text.substring(from, to)));
            }
        }
        nozzles.letCool();
    }

    private void runG(int code) {
        switch (code) {
            case 0, 1, 2, 3 -> move(code);
            case 4 -> nozzles.letCool();
            case 10 -> setNozzle('P');
            case 28 -> head.home(command);
            case 90, 91 -> {
                relative = code == 91;
                feedModeInDoubt = true;
            }
            case 92 -> {
                filament = command.get('E', filament);
                head.declare(command);
            }
            default -> runUnfollowedG(code);
        }
    }

    /** Handles the commands whose moves this class cannot work out. */
    private void runUnfollowedG(int code) {
        switch (code) {
            case 5, 6 -> {
                // With no axis, these are vendors' own commands and not curves or stepper moves.
                if ("XYZE".chars().anyMatch(axis -> command.has((char) axis))) {
                    throw new InputException("this kind of move cannot be checked; use G1, G2 or G3");
                }
            }
            case 18, 19 -> throw new InputException("arcs outside the XY plane cannot be checked; use straight moves");
            case 20 -> throw new InputException("inches cannot be checked; write the script in millimetres");
            // These clean the nozzle, park it, probe or level the bed, or go to a stored place.
            case 12, 26, 27, 29, 30, 32, 33, 34, 35, 42, 61, 76, 80, 425 -> head.lose();
            default -> {}
        }
    }

    private void runHeating(int code) {
        switch (code) {
            case 104 -> setNozzle('T');
            case 568 -> setNozzle('P');
            case 109 -> nozzles.await(setNozzle('T'));
            case 116 -> nozzles.await(nozzles.tool());
            case 140, 190 -> {
                reportTemperature(Machine.HOTTEST_BED);
                if (code == 190) {
                    nozzles.letCool();
                }
            }
            default -> {}
        }
    }

    /** Both S and R give a temperature, and the heater may come to either. */
    private void reportTemperature(Parameter limit) {
        command.requireNumbers(command.has('S') ? "" : "SR");
        heating.accept(limit, Math.max(command.get('S', 0), command.get('R', 0)));
    }

    /** Returns which nozzle; the given word names it, if it is not the active one. */
    private int setNozzle(char toolWord) {
        reportTemperature(Machine.HOTTEST);
        int nozzle = (int) command.get(toolWord, nozzles.tool());
        // In RepRapFirmware's commands, R is the temperature of an idle nozzle.
        double celsius = command.get('S', toolWord == 'T' ? command.get('R', Double.NaN) : Double.NaN);
        if (!Double.isNaN(celsius)) {
            nozzles.set(nozzle, celsius);
        }
        return nozzle;
    }

    private void runOther(double macroCelsius) {
        int code = command.code('M');
        if (code == 82 || code == 83) {
            relativeFeed = code == 83;
            feedModeInDoubt = false;
        } else if (command.code('T') >= 0) {
            nozzles.select(command.code('T'));
            head.doubt();
        } else if (!inLayer && command.isMacro()) {
            head.doubt();
            if (macroCelsius > 0) {
                nozzles.set(nozzles.tool(), macroCelsius);
                nozzles.await(nozzles.tool());
            }
        }
    }

    private void move(int code) {
        command.requireNumbers("XYZEF");
        if (code >= 2) {
            requireArc();
        }
        // Firmware keeps its speed when it is given an F that is not positive.
        speed = command.get('F', 0) > 0 ? command.get('F', 0) / 60 : speed;
        double feed = feed();
        Coordinate from = head.lastGiven();
        Bounds bounds = head.move(command, relative);
        Coordinate to = head.lastGiven();
        Arc arc = code < 2 ? null : command.arc(from, to, code == 3);
        double flat = arc == null
                ? Math.sqrt(head.shift(0) * head.shift(0) + head.shift(1) * head.shift(1))
                : arc.length(from);
        moves.accept(new Step(
                from,
                to,
                arc,
                arc != null || command.has('X') || command.has('Y'),
                command.has('Z'),
                flat,
                head.shift(2),
                feed,
                speedOfMove(feed),
                nozzles.celsius(),
                bounds == null || arc == null ? bounds : bounds.withFlatLength(flat)));
    }

    /** Moves the filament as the command says, and returns how far it went. */
    private double feed() {
        double feed = relativeFeed || relative ? command.get('E', 0) : command.get('E', filament) - filament;
        filament += feed;
        return feed;
    }

    private void requireArc() {
        command.requireNumbers("IJR");
        Coordinate start = position();
        if (Double.isNaN(start.x + start.y)) {
            throw new InputException("an arc starts where the head's place is not known; move to an X and a Y first");
        }
    }

    /** A travel that has never been given a speed asks for none, and the firmware keeps it within its own limits. */
    private double speedOfMove(double feed) {
        return !Double.isNaN(speed) ? speed : feed == 0 ? 0 : FIRMWARE_SPEED_MM_PER_S;
    }
}
