package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.util.Text;
import org.beadwork.patterns.spi.Canvas;
import org.beadwork.patterns.spi.InfillPattern;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What a pattern drew on one layer. A pattern may be anyone's code, so all that it draws is checked. */
final class PatternDrawing implements Canvas {
    /** More than any bed holds at full density; a pattern that draws this much has run away. */
    private static final int MOST_POINTS = 20_000_000;

    /**
     * The links along the walls are laid on top of what a pattern draws, so it is asked for that much less. They follow
     * half of the outline, which in a square of 100 mm is this much for each unit of area. The allowance is the same for
     * every region, as the lines would not line up otherwise.
     */
    private static final double LINKED_MM_PER_MM2 = 0.02;

    /** At the lowest densities, the allowance takes no more than the rest of this. */
    private static final double LEAST_DRAWN_SHARE = 0.8;

    /** A set of parallel lines. */
    record Lines(Heading heading, double spacingMm, double offsetMm) {
        Hatch in(Polygon part) {
            return new Hatch(part, heading, spacingMm, offsetMm);
        }
    }

    private final Geometry area;
    private final Layer layer;
    private final double density;
    private final Values values;
    private final List<Lines> lines = new ArrayList<>();
    private final List<List<Coordinate>> curves = new ArrayList<>();
    private final List<Geometry> contours = new ArrayList<>();
    private long pointCount;

    private PatternDrawing(Geometry area, Layer layer, double density, Values values) {
        this.area = area;
        this.layer = layer;
        this.density = density;
        this.values = values;
    }

    /** @throws InputException if the pattern fails, or draws what cannot be printed */
    static PatternDrawing by(InfillPattern pattern, Geometry area, Layer layer, double density, Values values) {
        PatternDrawing drawing = new PatternDrawing(area, layer, density, values);
        try {
            if (!area.isEmpty()) {
                pattern.draw(drawing, values);
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException("the infill pattern " + Text.quote(pattern.id()) + " failed on layer "
                    + layer.index() + " with " + e + "; choose another pattern, and tell its author");
        }
        return drawing;
    }

    @Override
    public Geometry area() {
        return area;
    }

    @Override
    public int layer() {
        return layer.index();
    }

    @Override
    public double z() {
        return layer.z();
    }

    @Override
    public double width() {
        return Widths.preferred(values);
    }

    @Override
    public double density() {
        double links = LINKED_MM_PER_MM2 * width() * (1 - density);
        return Math.max(density - links, LEAST_DRAWN_SHARE * density);
    }

    @Override
    public double angle() {
        return values.number(Patterns.ANGLE);
    }

    @Override
    public void lines(double angle, double spacing, double offset) {
        if (!Double.isFinite(angle + spacing + offset) || spacing < width() / 2) {
            throw new IllegalArgumentException("lines must be finite, and at least half a width apart");
        }
        lines.add(new Lines(Heading.ofDegrees(angle), spacing, offset % spacing));
    }

    @Override
    public void curve(List<Coordinate> points) {
        pointCount += 1 + points.size();
        if (pointCount > MOST_POINTS || !points.stream().allMatch(Coordinate::isValid)) {
            throw new IllegalArgumentException("a layer's curves must have finite points, and at most " + MOST_POINTS);
        }
        curves.add(
                points.stream().map(point -> new Coordinate(point.x, point.y)).toList());
    }

    @Override
    public void contours(Geometry region) {
        contours.add(region.copy());
    }

    /** The one set of parallel lines, if nothing else was drawn. */
    Optional<Lines> onlyLines() {
        return lines.size() == 1 && curves.isEmpty() && contours.isEmpty()
                ? Optional.of(lines.get(0))
                : Optional.empty();
    }

    boolean hasStrokes() {
        return !lines.isEmpty() || !curves.isEmpty();
    }

    /** The curves, and each of the lines that cross the area, from beyond it on one side to beyond it on the other. */
    List<List<Coordinate>> strokes() {
        List<List<Coordinate>> strokes = new ArrayList<>(curves);
        for (Lines set : lines) {
            Envelope extent = set.heading.extent(area);
            extent.expandBy(width());
            int first = (int) Math.ceil((extent.getMinY() - set.offsetMm) / set.spacingMm);
            for (int line = first; line * set.spacingMm + set.offsetMm < extent.getMaxY(); line++) {
                double across = line * set.spacingMm + set.offsetMm;
                strokes.add(List.of(
                        set.heading.point(extent.getMinX(), across), set.heading.point(extent.getMaxX(), across)));
            }
        }
        return strokes;
    }

    /** The adaptive beads, not yet cut to any region. */
    List<Toolpath> beads() {
        return contours.stream()
                .flatMap(region -> Contours.fill(region, density, values).stream())
                .toList();
    }
}
