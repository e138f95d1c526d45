package org.beadwork.skeleton.voronoi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An exact real number built from integers by sums, products and square roots: either an integer, or a + b√c with a,
 * b and c free of that root and of every later one. Its sign is found by squaring the roots away, one at a time.
 */
final class Surd {
    static final Surd ZERO = of(0);
    static final Surd ONE = of(1);

    /** Binary places for approximation; far more than any cancellation among our terms can use up. */
    private static final int PLACES = 400;

    private record Root(int level, Surd radicand) {}

    private record Extension(Surd a, Surd b, Root root) {}

    /** Hands out square roots in order. Only numbers from one tower may be combined. */
    static final class Tower {
        private final Map<Long, Surd> integerRoots = new HashMap<>();
        private int levels;

        /** Shares equal roots and spots whole ones, which keeps the ties of symmetric parts cheap. */
        Surd sqrt(long radicand) {
            long whole = Math.round(Math.sqrt((double) radicand));
            return whole * whole == radicand ? of(whole) : integerRoots.computeIfAbsent(radicand, r -> sqrt(of(r)));
        }

        Surd sqrt(Surd radicand) {
            return radicand.signum() == 0 ? ZERO : join(ZERO, ONE, new Root(++levels, radicand));
        }
    }

    private final BigInteger integer;
    private final @Nullable Extension extension;

    private Surd(BigInteger integer, @Nullable Extension extension) {
        this.integer = integer;
        this.extension = extension;
    }

    static Surd of(long value) {
        return new Surd(BigInteger.valueOf(value), null);
    }

    private static Surd join(Surd a, Surd b, Root root) {
        return b.isPlainZero() ? a : new Surd(BigInteger.ZERO, new Extension(a, b, root));
    }

    private boolean isPlainZero() {
        return extension == null && integer.signum() == 0;
    }

    private int level() {
        return extension == null ? 0 : extension.root.level;
    }

    Surd plus(Surd other) {
        if (level() < other.level()) {
            return other.plus(this);
        }
        Extension mine = extension;
        Extension theirs = other.extension;
        if (mine == null) {
            return new Surd(integer.add(other.integer), null);
        }
        if (theirs == null || other.level() < level()) {
            return join(mine.a.plus(other), mine.b, mine.root);
        }
        return join(mine.a.plus(theirs.a), mine.b.plus(theirs.b), mine.root);
    }

    Surd minus(Surd other) {
        return plus(other.negate());
    }

    Surd negate() {
        return extension == null
                ? new Surd(integer.negate(), null)
                : join(extension.a.negate(), extension.b.negate(), extension.root);
    }

    Surd times(Surd other) {
        if (level() < other.level()) {
            return other.times(this);
        }
        if (other.isPlainZero()) {
            return ZERO;
        }
        Extension mine = extension;
        Extension theirs = other.extension;
        if (mine == null) {
            return new Surd(integer.multiply(other.integer), null);
        }
        if (theirs == null || other.level() < level()) {
            return join(mine.a.times(other), mine.b.times(other), mine.root);
        }
        return join(
                mine.a.times(theirs.a).plus(mine.b.times(theirs.b).times(mine.root.radicand)),
                mine.a.times(theirs.b).plus(mine.b.times(theirs.a)),
                mine.root);
    }

    Surd squared() {
        return times(this);
    }

    int signum() {
        Extension e = extension;
        if (e == null) {
            return integer.signum();
        }
        int a = e.a.signum();
        int b = e.b.signum();
        if (a * b >= 0) {
            return a == 0 ? b : a;
        }
        return a * e.a.squared().minus(e.b.squared().times(e.root.radicand)).signum();
    }

    /** The quotient, to double precision. */
    double over(Surd divisor) {
        return new BigDecimal(scaled())
                .divide(new BigDecimal(divisor.scaled()), MathContext.DECIMAL128)
                .doubleValue();
    }

    private BigInteger scaled() {
        Extension e = extension;
        if (e == null) {
            return integer.shiftLeft(PLACES);
        }
        BigInteger root = e.root.radicand.scaled().shiftLeft(PLACES).sqrt();
        return e.a.scaled().add(e.b.scaled().multiply(root).shiftRight(PLACES));
    }
}
