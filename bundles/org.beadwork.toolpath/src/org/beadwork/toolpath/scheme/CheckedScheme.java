package org.beadwork.toolpath.scheme;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.ForwardingScheme;

/** The only way from the framework to a scheme, which may be anyone's code: every answer is held to the contract. */
public final class CheckedScheme {
    /** Rounding that the beads' total may exceed the diameter by. */
    private static final double OVERLAP_TOLERANCE_MM = 1e-6;

    /** No count may ask for beads narrower than this, which would only exhaust memory. */
    private static final double FINEST_BEAD_MM = 1e-3;

    /** Counts up to this pass at any diameter, as a scheme with a constant count needs. */
    private static final int SMALL_COUNT = 1000;

    /** The gap or overlap that is accepted where a width limit holds the beads back. */
    private static final double MISFIT_WIDTHS = 0.05;

    private final String id;
    private final BeadingScheme scheme;
    private final double preferredWidth;
    private final double maxOverlapMm;

    public CheckedScheme(String id, BeadingScheme scheme, double preferredWidth) {
        this.id = id;
        this.scheme = scheme;
        this.preferredWidth = preferredWidth;
        maxOverlapMm = setting("maxOverlap", scheme::maxOverlap, 100) * preferredWidth + OVERLAP_TOLERANCE_MM;
    }

    /** Runs a provider's code. */
    static BeadingScheme create(String id, Supplier<BeadingScheme> provider) {
        return ask(id, "create", () -> Objects.requireNonNull(provider.get(), "no scheme"));
    }

    /**
     * The scheme, for meta-schemes to wrap. It still checks its counts and widths, or a meta-scheme that limits them
     * would hide a fault.
     */
    BeadingScheme guarded() {
        return new ForwardingScheme(scheme) {
            @Override
            public int beadCount(double diameter) {
                return CheckedScheme.this.beadCount(diameter);
            }

            @Override
            public double width(int count, double diameter, int index) {
                // The last bead is asked for once in each beading, which is when all are checked together.
                return index == (count - 1) / 2 ? widths(count, diameter)[index] : checkedWidth(count, diameter, index);
            }
        };
    }

    public String id() {
        return id;
    }

    public double preferredWidth() {
        return preferredWidth;
    }

    public int beadCount(double diameter) {
        int count;
        try {
            count = scheme.beadCount(diameter);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw e instanceof SchemeException known
                    ? known
                    : SchemeException.at(id, diameter, "beadCount threw " + e, e);
        }
        if (count < 0 || (count > SMALL_COUNT && count * FINEST_BEAD_MM > diameter)) {
            throw failure(diameter, "it asked for " + count + " beads");
        }
        return count;
    }

    /** The widths from the outline to the centre. Away from the count's own diameters, negative ones become zero. */
    public double[] widths(int count, double diameter) {
        double[] widths = new double[(count + 1) / 2];
        double total = 0;
        for (int i = 0; i < widths.length; i++) {
            widths[i] = checkedWidth(count, diameter, i);
            total += 2 * i + 1 == count ? widths[i] : 2 * widths[i];
        }
        if (count > 1 && total > diameter + maxOverlapMm && count == beadCount(diameter)) {
            throw failure(
                    diameter, String.format(Locale.ROOT, "its %d beads overlap, adding up to %.4f mm", count, total));
        }
        return widths;
    }

    /** Whether that many beads fill the diameter, though it may not be the scheme's own count for it. */
    public boolean fills(int count, double diameter) {
        return fills(count, diameter, MISFIT_WIDTHS);
    }

    /** The same, with the gap or overlap that is accepted, in preferred widths. */
    public boolean fills(int count, double diameter, double misfitWidths) {
        double[] widths = widths(count, diameter);
        double total = -(count % 2) * widths[widths.length - 1];
        for (double width : widths) {
            total += 2 * width;
        }
        return (count == 1 && total > diameter) || Math.abs(total - diameter) <= misfitWidths * preferredWidth;
    }

    private double checkedWidth(int count, double diameter, int index) {
        double width;
        try {
            width = scheme.width(count, diameter, index);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw e instanceof SchemeException known ? known : SchemeException.at(id, diameter, "width threw " + e, e);
        }
        if (!Double.isFinite(width) || (width < -OVERLAP_TOLERANCE_MM && count == beadCount(diameter))) {
            throw failure(diameter, "bead " + index + " of " + count + " has the width " + width);
        }
        return width < 0 ? 0 : width;
    }

    public SchemeException failure(double diameter, String fault) {
        return SchemeException.at(id, diameter, fault, null);
    }

    public boolean leavesInfill(int count) {
        return count % 2 == 1 && ask("leavesInfill", () -> scheme.leavesInfill(count));
    }

    public double transitionLengthMm(int count) {
        return setting("transitionLength", () -> scheme.transitionLength(count), 1000) * preferredWidth;
    }

    public double maxBisectorAngleRadians() {
        return Math.toRadians(setting("maxBisectorAngle", scheme::maxBisectorAngle, 180));
    }

    public boolean marksCornerEdges() {
        return ask("marksCornerEdges", scheme::marksCornerEdges);
    }

    public int fixedBeads() {
        return ask("fixedBeads", scheme::fixedBeads);
    }

    public double retreat() {
        return setting("retreat", scheme::retreat, 100);
    }

    public double[] kinks() {
        return ask(
                "kinks",
                () -> scheme.kinks().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private double setting(String name, Supplier<Double> question, int max) {
        double value = ask(name, question);
        if (!(value >= 0 && value <= max)) {
            throw new SchemeException(id, "gave " + value + " for " + name + ", which must be from 0 to " + max, null);
        }
        return value;
    }

    private <T> T ask(String name, Supplier<T> question) {
        return ask(id, name, question);
    }

    private static <T> T ask(String id, String name, Supplier<T> question) {
        try {
            return question.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (e instanceof SchemeException known) {
                throw known;
            }
            throw new SchemeException(id, "threw " + e + " in " + name, e);
        }
    }
}
