package org.beadwork.gcode;

import java.util.List;
import java.util.Locale;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;

/**
 * Sums over a print. Heating, homing and the scripts' moves are not counted.
 *
 * @param constantSpeedSeconds the time if every wall ran at speed.wall
 * @param volumeMm3 of the filament fed
 * @param cost of the filament, in the currency of its price
 * @param supportMm3 the part of the volume that goes into supports and rafts
 */
public record Totals(
        int layers,
        double seconds,
        double constantSpeedSeconds,
        double volumeMm3,
        double filamentMm,
        double grams,
        double cost,
        double supportMm3,
        double supportSeconds) {
    public static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Of one layer. */
    public static Totals of(List<Block> blocks, double constantSpeedSeconds) {
        Totals totals = new Totals(1, 0, constantSpeedSeconds, 0, 0, 0, 0, 0, 0);
        for (Block block : blocks) {
            double volume = block.motion().volumeMm3() * block.printer().flowFactor();
            double grams = Filament.grams(block.printer(), volume);
            totals = totals.plus(new Totals(
                    0,
                    block.motion().seconds(),
                    0,
                    volume,
                    volume / block.printer().filamentAreaMm2(),
                    grams,
                    Filament.cost(block.printer(), grams),
                    block.motion().volumeMm3(Kind::isSupport) * block.printer().flowFactor(),
                    block.motion().supportSeconds(block.printer())));
        }
        return totals;
    }

    public Totals plus(Totals other) {
        return new Totals(
                layers + other.layers,
                seconds + other.seconds,
                constantSpeedSeconds + other.constantSpeedSeconds,
                volumeMm3 + other.volumeMm3,
                filamentMm + other.filamentMm,
                grams + other.grams,
                cost + other.cost,
                supportMm3 + other.supportMm3,
                supportSeconds + other.supportSeconds);
    }

    /** "1h 02m 03s". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? String.format(Locale.ROOT, "%dm %02ds", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%dh %02dm %02ds", whole / 3600, whole / 60 % 60, whole % 60);
    }

    @Override
    public String toString() {
        return Text.count(layers, "layer") + ", " + duration(seconds) + " (" + duration(constantSpeedSeconds)
                + " at constant speed), " + Decimals.of(filamentMm / 1000, 2) + " m of filament ("
                + Decimals.of(volumeMm3, 0) + " mm3), " + Decimals.of(grams, 1) + " g"
                + (cost > 0 ? " costing " + String.format(Locale.ROOT, "%.2f", cost) : "")
                + (supportMm3 > 0
                        ? ", of which support is " + Decimals.of(supportMm3, 0) + " mm3 and " + duration(supportSeconds)
                        : "");
    }
}
