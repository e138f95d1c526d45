package org.beadwork.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Seeded outlines of the kinds that break Voronoi diagrams. */
final class AwkwardOutlines {
    private static final int KINDS = 8;

    private final SplittableRandom random;
    private final List<Coordinate[]> rings = new ArrayList<>();

    private AwkwardOutlines(long seed) {
        random = new SplittableRandom(seed);
    }

    /** @param real outlines to turn, scale and move; they make one kind of the eight, if there are any */
    static Outline make(int seed, List<Geometry> real) {
        AwkwardOutlines maker = new AwkwardOutlines(seed);
        maker.draw(seed % KINDS, real.isEmpty() ? null : real.get(seed / KINDS % real.size()));
        maker.disturb();
        return Outline.of(maker.rings, FillRule.EVEN_ODD);
    }

    private void draw(int kind, Geometry real) {
        double size = new double[] {0.25, 0.3, 0.5, 0.75, 1, 1.25, 2}[random.nextInt(7)];
        switch (kind) {
            case 0 -> cells(size, (x, y) -> random.nextInt(10) < 7);
            case 1 -> cells(size, (x, y) -> (x + y) % 2 == 0);
            case 2 -> touchingHoles(size);
            case 3 -> regular();
            case 4 -> scribble(size);
            case 5 -> star();
            case 6 -> comb(size);
            default -> slice(real);
        }
    }

    private void cells(double size, BiPredicate<Integer, Integer> filled) {
        int across = random.nextInt(2, 14);
        for (int i = 0; i < across * across; i++) {
            if (filled.test(i % across, i / across)) {
                rings.add(Samples.rectangle(size * (i % across), size * (i / across), size, size));
            }
        }
        if (random.nextBoolean()) {
            double rim = size * random.nextInt(3);
            rings.add(Samples.rectangle(-rim, -rim, size * across + 2 * rim, size * across + 2 * rim));
        }
    }

    /** Holes that touch each other, and the middle of the shell's edges. */
    private void touchingHoles(double size) {
        int across = random.nextInt(1, 6);
        int sides = 4 * random.nextInt(1, 9);
        rings.add(Samples.rectangle(-size, -size, 2 * size * across, 2 * size * across));
        for (int i = 0; i < across * across; i++) {
            if (random.nextInt(4) > 0) {
                rings.add(Samples.circle(2 * size * (i % across), 2 * size * (i / across), size, sides));
            }
        }
    }

    private void regular() {
        double radius = random.nextDouble(0.1, 8);
        int count = (int) Math.exp(random.nextDouble(1.1, 8));
        rings.add(Samples.circle(0, 0, radius, count));
        if (random.nextBoolean()) {
            rings.add(Samples.circle(0, 0, radius * random.nextDouble(), random.nextBoolean() ? count : 360));
        }
    }

    /** Crosses itself, on a lattice, so that much is collinear and cocircular. */
    private void scribble(double size) {
        rings.add(Stream.generate(() -> new Coordinate(size * random.nextInt(12), size * random.nextInt(12)))
                .limit(random.nextInt(3, 30))
                .toArray(Coordinate[]::new));
    }

    private void star() {
        double spread = random.nextDouble(8);
        rings.add(Samples.polar(0, 0, random.nextInt(3, 120), i -> 2 + spread * random.nextDouble()));
        for (int holes = random.nextInt(6); holes > 0; holes--) {
            rings.add(Samples.circle(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(), 7));
        }
    }

    /** A long straight edge beside many short, nearly collinear ones. */
    private void comb(double size) {
        int count = random.nextInt(5, 400);
        double tooth = Math.pow(10, random.nextDouble(-3, 0));
        List<Coordinate> ring = new ArrayList<>(List.of(new Coordinate(20, 0), new Coordinate(0, 0)));
        for (int i = 0; i <= count; i++) {
            ring.add(new Coordinate(20.0 * i / count, size + tooth * random.nextInt(2)));
        }
        rings.add(ring.toArray(Coordinate[]::new));
    }

    private void slice(Geometry real) {
        if (real == null) {
            star();
            return;
        }
        double scale = random.nextDouble(0.3, 1.5);
        rings.addAll(
                Outline.rings(AffineTransformation.scaleInstance(scale, scale).transform(real)));
    }

    /** Leaves it, or turns it by a thousandth of a degree or by anything; may add noise and move it far away. */
    private void disturb() {
        double degrees =
                new double[] {0, 0.001, 0.001 + 45 * random.nextInt(8), random.nextDouble(360)}[random.nextInt(4)];
        double noise = random.nextInt(4) == 0 ? 0.002 : 0;
        double far = random.nextInt(3) == 0 ? 50_000 : 0;
        AffineTransformation move = AffineTransformation.rotationInstance(Math.toRadians(degrees))
                .translate(far * random.nextDouble(), -far * random.nextDouble());
        for (Coordinate[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                ring[i] = move.transform(ring[i], new Coordinate());
                ring[i].x += noise * random.nextDouble();
                ring[i].y += noise * random.nextDouble();
            }
        }
    }
}
