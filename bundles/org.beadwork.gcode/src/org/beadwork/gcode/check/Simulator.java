package org.beadwork.gcode.check;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.moves.Arc;
import org.locationtech.jts.geom.Coordinate;

/** Follows the state of a printer through G-code, and tells an observer of each move and each temperature that is set. */
final class Simulator {
    private static final String AXES = "XYZ";

    private final Consumer<Step> moves;

    /** Gets the limit of the heater, and the temperature. */
    private final ObjDoubleConsumer<Parameter> heating;

    private final Command command = new Command();
    private final Nozzles nozzles = new Nozzles();
    private final double[] position = {Double.NaN, Double.NaN, Double.NaN};
    private final double[] step = new double[3];
    private double filament;
    private double speed;
    private boolean relative;
    private boolean relativeFeed;

    /** In Marlin, G90 and G91 set the mode of E too; in Klipper and RepRapFirmware, G90 does not. */
    private boolean feedModeInDoubt;

    Simulator(Consumer<Step> moves, ObjDoubleConsumer<Parameter> heating) {
        this.moves = moves;
        this.heating = heating;
    }

    Coordinate position() {
        return new Coordinate(position[0], position[1], position[2]);
    }

    boolean isInMode(boolean absoluteFeed) {
        return !relative && !feedModeInDoubt && relativeFeed != absoluteFeed;
    }

    double celsius() {
        return nozzles.celsius();
    }

    /**
     * Runs whole lines.
     *
     * @param macroCelsius what a macro among them heats the nozzle to; 0 if none does
     */
    void run(String text, String where, double macroCelsius) {
        for (int from = 0, to = text.indexOf('\n'); to >= 0; from = to + 1, to = text.indexOf('\n', from)) {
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
            case 20 -> throw new InputException("inches cannot be checked; write the script in millimetres");
            case 28 -> home();
            case 90, 91 -> {
                relative = code == 91;
                feedModeInDoubt = true;
            }
            case 92 -> {
                filament = command.get('E', filament);
                Arrays.setAll(position, axis -> command.get(AXES.charAt(axis), position[axis]));
            }
            default -> {}
        }
    }

    private void home() {
        boolean all = AXES.chars().noneMatch(axis -> command.names((char) axis));
        Arrays.setAll(position, axis -> all || command.names(AXES.charAt(axis)) ? Double.NaN : position[axis]);
    }

    private void runHeating(int code) {
        switch (code) {
            case 104 -> setNozzle('T');
            case 568 -> setNozzle('P');
            case 109 -> nozzles.await(setNozzle('T'));
            case 116 -> nozzles.await(nozzles.tool());
            case 140, 190 -> {
                heating.accept(Machine.HOTTEST_BED, command.get('S', command.get('R', 0)));
                if (code == 190) {
                    nozzles.letCool();
                }
            }
            default -> {}
        }
    }

    /** Returns which nozzle; the given word names it, if it is not the active one. */
    private int setNozzle(char toolWord) {
        int nozzle = (int) command.get(toolWord, nozzles.tool());
        // In RepRapFirmware's commands, R is the temperature of an idle nozzle.
        double celsius = command.get('S', toolWord == 'T' ? command.get('R', Double.NaN) : Double.NaN);
        if (!Double.isNaN(celsius)) {
            heating.accept(Machine.HOTTEST, celsius);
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
        } else if (macroCelsius > 0 && command.isMacro()) {
            nozzles.set(nozzles.tool(), macroCelsius);
            nozzles.await(nozzles.tool());
        }
    }

    private void move(int code) {
        Coordinate from = position();
        speed = command.get('F', 60 * speed) / 60;
        for (int axis = 0; axis < 3; axis++) {
            moveAxis(axis);
        }
        double feed = relativeFeed || relative ? command.get('E', 0) : command.get('E', filament) - filament;
        filament += feed;
        Coordinate to = position();
        Arc arc = code < 2 ? null : command.arc(from, to, code == 3);
        double flat = arc == null ? Math.sqrt(step[0] * step[0] + step[1] * step[1]) : arc.length(from);
        moves.accept(new Step(
                from,
                to,
                arc,
                arc != null || command.has('X') || command.has('Y'),
                command.has('Z'),
                flat,
                step[2],
                feed,
                speed,
                nozzles.celsius()));
    }

    private void moveAxis(int axis) {
        char name = AXES.charAt(axis);
        step[axis] = 0;
        if (command.has(name)) {
            double value = command.get(name, 0);
            step[axis] = relative ? value : value - position[axis];
            position[axis] = relative ? position[axis] + value : value;
        }
    }
}
