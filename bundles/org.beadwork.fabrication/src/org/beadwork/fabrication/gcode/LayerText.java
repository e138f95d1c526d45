package org.beadwork.fabrication.gcode;

import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.plan.Motion;
import org.beadwork.fabrication.plan.Move;
import org.beadwork.fabrication.plan.PrintTime;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.util.Decimals;
import org.jspecify.annotations.Nullable;

/** Writes the G-code of one layer. It relies on nothing that an earlier layer wrote, so layers are written at once. */
public final class LayerText {
    private static final int FEED_PLACES = 5;

    /** While a layer cools, the nozzle stands this far above it. */
    private static final double COOLING_LIFT_MM = 2;

    private final StringBuilder out;
    private final Printer printer;
    private final Motion motion;
    private final PrintTime time;
    private final boolean absolute;
    private final double feedPerArea;
    private final double retraction;
    private double acceleration;
    private double feedRate;
    private @Nullable Kind kind;

    /** The filament that the layer has asked for so far, and that its rounded numbers have fed. */
    private double asked;

    private double fed;

    private LayerText(Motion motion, Printer printer) {
        this.motion = motion;
        this.printer = printer;
        out = new StringBuilder(36 * motion.moves().size() + 100);
        time = new PrintTime(printer);
        absolute = printer.dialect().usesAbsoluteExtrusion();
        feedPerArea = motion.layer().height() * printer.flowFactor() / printer.filamentAreaMm2();
        retraction = printer.get(Machine.RETRACTION);
        acceleration = printer.get(Machine.ACCELERATION);
    }

    public static String of(Motion motion, Printer printer) {
        LayerText text = new LayerText(motion, printer);
        text.begin(motion.layer());
        return text.body();
    }

    /** For more moves on a layer that has begun. */
    public static String continuing(Motion motion, Printer printer) {
        return new LayerText(motion, printer).body();
    }

    private void begin(Layer layer) {
        out.append(";LAYER_CHANGE\n;Z:").append(Decimals.of(layer.z(), Move.PLACES));
        out.append("\n;HEIGHT:").append(Decimals.of(layer.height(), 4)).append('\n');
        if (layer.index() == printer.values().integer(Machine.FAN_OFF_LAYERS)) {
            out.append("M106 S")
                    .append(Math.round(255 * printer.get(Machine.FAN) / 100))
                    .append('\n');
        }
    }

    private String body() {
        out.append(absolute ? "G92 E0\n" : "");
        for (int i = 0; i < motion.moves().size(); i++) {
            Move move = motion.moves().get(i);
            accelerate(time.accelerationOf(move));
            switch (move.action()) {
                case RETRACT -> feedAlone(-retraction);
                case PRIME -> feedAlone(retraction);
                case RISE -> rise(motion.layer().z());
                case TRAVEL -> endLine(place("G0", move), motion.speed(i));
                case EXTRUDE -> extrude(move, motion.speed(i));
            }
        }
        accelerate(printer.get(Machine.ACCELERATION));
        if (motion.waitSeconds() > 0) {
            feedAlone(-retraction);
            rise(Math.min(printer.get(Machine.BED_Z), motion.layer().z() + COOLING_LIFT_MM));
            out.append("G4 P").append(Math.round(1000 * motion.waitSeconds())).append('\n');
            rise(motion.layer().z());
            feedAlone(retraction);
        }
        return out.toString();
    }

    private void accelerate(double wanted) {
        if (wanted != acceleration) {
            acceleration = wanted;
            out.append(Printer.ask("the dialect", () -> printer.dialect().acceleration(wanted)));
            out.append('\n');
        }
    }

    private void extrude(Move move, double speed) {
        if (move.kind() != kind) {
            kind = move.kind();
            out.append(";TYPE:").append(move.kind().viewerType()).append('\n');
        }
        endLine(feed(place("G1", move), move.length() * move.width() * feedPerArea), speed);
    }

    private void feedAlone(double filamentMm) {
        if (filamentMm != 0) {
            endLine(feed(out.append("G1"), filamentMm), printer.retractionSpeed());
        }
    }

    private void rise(double z) {
        endLine(Decimals.append(out.append("G0 Z"), z, Move.PLACES), printer.get(Machine.MAX_SPEED_Z));
    }

    private StringBuilder place(String command, Move move) {
        Decimals.append(out.append(command).append(" X"), move.x(), Move.PLACES);
        return Decimals.append(out.append(" Y"), move.y(), Move.PLACES);
    }

    private StringBuilder feed(StringBuilder line, double filamentMm) {
        double before = fed;
        asked += filamentMm;
        fed = Decimals.round(asked, FEED_PLACES);
        return Decimals.append(line.append(" E"), absolute ? fed : fed - before, FEED_PLACES);
    }

    private void endLine(StringBuilder line, double speed) {
        double rate = Math.max(0.1, Decimals.round(60 * speed, 1));
        if (rate != feedRate) {
            feedRate = rate;
            Decimals.append(line.append(" F"), rate, 1);
        }
        line.append('\n');
    }
}
