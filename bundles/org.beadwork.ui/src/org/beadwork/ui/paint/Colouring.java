package org.beadwork.ui.paint;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.WidthColour;
import org.beadwork.moves.Motion;
import org.beadwork.moves.Move;

/** What the colour of a bead stands for. */
public enum Colouring {
    WIDTH("Width", "mm"),
    SPEED("Speed", "mm/s"),
    FLOW("Flow", "mm³/s"),
    KIND("Kind", ""),
    ORDER("Order", "% of the layer");

    private static final int[] RAMP = {0x3B4CC0, 0x22A7B8, 0x5CC94F, 0xF2D230, 0xE8452C};
    private static final int LEGEND_STEPS = 5;

    private static final Map<Kind, Integer> BY_KIND = Map.of(
            Kind.OUTER_WALL,
            0xFF8A3D,
            Kind.INNER_WALL,
            0xF4CF47,
            Kind.SLIVER,
            0x63C7B2,
            Kind.BRIDGE,
            0x5B9BF0,
            Kind.SOLID,
            0xB184E8,
            Kind.TOP,
            0xF2708A,
            Kind.SPARSE,
            0xC9524B,
            Kind.SKIRT,
            0x58B368,
            Kind.SUPPORT,
            0x9AA5B1,
            Kind.SUPPORT_INTERFACE,
            0x4F7D8C);

    public record Key(int colour, String label) {}

    /** The colours for one layer's moves, and their legend. */
    public record Scale(IntUnaryOperator colourOfMove, List<Key> legend) {}

    public final String label;
    private final String unit;

    Colouring(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String title() {
        return unit.isEmpty() ? label : label + ", " + unit;
    }

    public static int of(Kind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    public static List<Key> widthLegend(double preferred) {
        return IntStream.range(0, LEGEND_STEPS)
                .mapToDouble(i -> preferred * (1 + WidthColour.FULL_DEVIATION * (2 - i) / 2))
                .mapToObj(width -> new Key(WidthColour.of(width, preferred), Decimals.of(width, 2)))
                .toList();
    }

    public Scale scale(Motion motion, double preferredWidth, double flowFactor) {
        List<Move> moves = motion.moves();
        return switch (this) {
            case WIDTH ->
                new Scale(i -> WidthColour.of(moves.get(i).width(), preferredWidth), widthLegend(preferredWidth));
            case KIND ->
                new Scale(
                        i -> of(moves.get(i).kind()),
                        moves.stream()
                                .map(Move::kind)
                                .distinct()
                                .sorted()
                                .map(kind -> new Key(of(kind), kind.label()))
                                .toList());
            case SPEED -> ramp(moves, motion::speed);
            case FLOW ->
                ramp(
                        moves,
                        i -> motion.speed(i)
                                * moves.get(i).width()
                                * motion.layer().height()
                                * flowFactor);
            case ORDER -> ramp(moves, i -> 100.0 * i / Math.max(1, moves.size() - 1));
        };
    }

    private static Scale ramp(List<Move> moves, IntToDoubleFunction value) {
        var range = IntStream.range(0, moves.size())
                .filter(i -> moves.get(i).extrudes())
                .mapToDouble(value)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double span = Math.max(range.getMax() - low, Math.max(1, low) / 20);
        List<Key> legend = IntStream.range(0, LEGEND_STEPS)
                .mapToDouble(i -> 1 - i / (LEGEND_STEPS - 1.0))
                .mapToObj(share -> new Key(ramp(share), Decimals.of(low + share * span, span < 10 ? 2 : 0)))
                .toList();
        return new Scale(i -> ramp((value.applyAsDouble(i) - low) / span), legend);
    }

    private static int ramp(double share) {
        double at = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int stop = Math.min(RAMP.length - 2, (int) at);
        return WidthColour.mix(RAMP[stop], RAMP[stop + 1], at - stop);
    }
}
