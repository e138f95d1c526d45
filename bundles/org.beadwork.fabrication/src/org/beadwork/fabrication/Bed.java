package org.beadwork.fabrication;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Text;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Where a printer can print: the bed's outline, less the zones that are kept out of, up to the build height. */
public final class Bed {
    public static final Parameter SHAPE = Parameter.choice(
            "bed.shape", List.of("rectangle", "round"), "A round bed has bed.x and bed.y as its diameters.");
    public static final Parameter MIN_X =
            place("bed.min-x", "X of the left edge; auto is 0, or centres a round bed on X0.");
    public static final Parameter MIN_Y =
            place("bed.min-y", "Y of the front edge; auto is 0, or centres a round bed on Y0.");
    public static final Parameter OUTLINE = Parameter.numbers(
            "bed.outline",
            "mm",
            -Limits.EXTENT_MM,
            Limits.EXTENT_MM,
            "The corners of any other shape, as X and Y in turn.");
    public static final Parameter KEEP_OUT = Parameter.numbers(
            "bed.keep-out",
            "mm",
            -Limits.EXTENT_MM,
            Limits.EXTENT_MM,
            "Zones that the nozzle stays out of, with ; between them: two opposite corners, or all corners.");

    private static final int ROUND_CORNERS = 180;
    private static final int MOST_CORNERS = 2000;

    /** The way round the zones is searched among all their corners, so they may have only a few. */
    private static final int MOST_ZONE_CORNERS = 200;

    /** The head waits this far inside the edge. */
    private static final double PARK_MARGIN_MM = 5;

    /** The priming line keeps this far inside the edge, and is this long where the bed has room. */
    private static final double PRIME_MARGIN_MM = 1.5;

    private static final double PRIME_LENGTH_MM = 70;
    private static final double PRIME_SHARE_OF_WIDTH = 0.4;

    private final Polygon outline;
    private final Geometry keepOut;
    private final boolean plain;
    private final Geometry area;
    private final Box volume;
    private final Detours detours;

    public Bed(Values values) {
        outline = outline(values);
        keepOut = keepOut(values);
        plain = keepOut.isEmpty() && outline.isRectangle();
        area = Areas.difference(outline, keepOut);
        if (area.isEmpty()) {
            throw new InputException(KEEP_OUT.key() + " covers the whole bed; make its zones smaller");
        }
        volume = Box.of(outline.getEnvelopeInternal(), 0, values.number(Machine.BED_Z));
        detours = new Detours(outline.convexHull(), keepOut);
    }

    static Parameter place(String key, String help) {
        return Parameter.number(key, "mm", -Limits.EXTENT_MM, Limits.EXTENT_MM, 0, help)
                .orByDefault("auto");
    }

    private static Polygon outline(Values values) {
        if (!values.numbers(OUTLINE).isEmpty()) {
            return polygon(values.numbers(OUTLINE), OUTLINE);
        }
        double width = values.number(Machine.BED_X);
        double depth = values.number(Machine.BED_Y);
        boolean isRound = values.text(SHAPE).equals("round");
        double x = values.numberOr(MIN_X, isRound ? -width / 2 : 0);
        double y = values.numberOr(MIN_Y, isRound ? -depth / 2 : 0);
        if (!isRound) {
            return polygon(List.of(x, y, x + width, y + depth), OUTLINE);
        }
        return polygon(
                IntStream.range(0, ROUND_CORNERS)
                        .mapToObj(i -> Heading.ofDegrees(360.0 * i / ROUND_CORNERS))
                        .flatMap(way -> Stream.of(x + width / 2 * (1 + way.cos()), y + depth / 2 * (1 + way.sin())))
                        .toList(),
                OUTLINE);
    }

    private static Geometry keepOut(Values values) {
        if (values.numbers(KEEP_OUT).isEmpty()) {
            return Areas.EMPTY;
        }
        Limits.require(
                values.numbers(KEEP_OUT).size() / 2,
                MOST_ZONE_CORNERS,
                "corners in " + KEEP_OUT.key(),
                "simplify its zones");
        return Areas.union(Stream.of(values.text(KEEP_OUT).split(";", -1))
                .map(zone ->
                        polygon(ChangedValues.of(values, KEEP_OUT, zone.strip()).numbers(KEEP_OUT), KEEP_OUT))
                .toList());
    }

    /** Two corners are those of a rectangle. */
    private static Polygon polygon(List<Double> numbers, Parameter setting) {
        Limits.require(numbers.size() / 2, MOST_CORNERS, "corners in " + setting.key(), "simplify it");
        if (numbers.size() < 4 || numbers.size() % 2 != 0) {
            throw new InputException(setting.key() + " has a shape of " + Text.count(numbers.size(), "number")
                    + "; give X and Y for each of two corners or more");
        }
        Geometry shape = numbers.size() == 4
                ? Outline.FACTORY.toGeometry(
                        new Envelope(numbers.get(0), numbers.get(2), numbers.get(1), numbers.get(3)))
                : Outline.FACTORY.createPolygon(IntStream.rangeClosed(0, numbers.size() / 2)
                        .map(corner -> 2 * corner % numbers.size())
                        .mapToObj(i -> new Coordinate(numbers.get(i), numbers.get(i + 1)))
                        .toArray(Coordinate[]::new));
        if (shape instanceof Polygon polygon && (polygon.isRectangle() || polygon.isValid())) {
            return polygon;
        }
        throw new InputException(
                setting.key() + " has a shape that crosses itself, or has no area; give its corners in order");
    }

    /** The box round the outline, from the bed up to the build height. */
    public Box volume() {
        return volume;
    }

    public Polygon outline() {
        return outline;
    }

    /** Where beads may lie. */
    public Geometry area() {
        return area;
    }

    /** Whether the volume's box says all about it. */
    public boolean isPlain() {
        return plain;
    }

    /** Whether the middle of a path stays where beads may lie. */
    public boolean holds(Toolpath path) {
        Coordinate[] points = IntStream.rangeClosed(0, Math.max(1, path.segmentCount()))
                .mapToObj(i -> path.position(i % path.size()))
                .toArray(Coordinate[]::new);
        return area.covers(Outline.FACTORY.createLineString(points));
    }

    public Detours detours() {
        return detours;
    }

    /** Where a part stands by default: the middle of the box, unless the bed has far more room elsewhere. */
    public Coordinate centre() {
        Point middle = Outline.FACTORY.createPoint(new Coordinate(volume.centreX(), volume.centreY()));
        if (isPlain()) {
            return middle.getCoordinate();
        }
        LineString radius = MaximumInscribedCircle.getRadiusLine(area, 1);
        boolean hasRoom = area.contains(middle) && area.getBoundary().distance(middle) >= radius.getLength() / 2;
        return hasRoom ? middle.getCoordinate() : radius.getCoordinateN(0);
    }

    /** Where the head waits, with the part in reach: as far to the rear left as the bed goes. */
    public Coordinate park() {
        Geometry inside = Areas.offset(area, -PARK_MARGIN_MM);
        return inside.isEmpty()
                ? centre()
                : DistanceOp.nearestPoints(
                        inside, Outline.FACTORY.createPoint(new Coordinate(volume.minX(), volume.maxY())))[0];
    }

    /** A place for a priming line, from left to right, as far to the front as it fits. */
    public LineSegment primingLine() {
        double wanted = Math.min(PRIME_LENGTH_MM, PRIME_SHARE_OF_WIDTH * volume.sizeX());
        return Outline.polygons(Areas.offset(area, -PRIME_MARGIN_MM)).stream()
                .flatMap(room -> new Hatch(room, Heading.ofDegrees(0), 1, volume.minY()).pieces().stream())
                .max(Comparator.<Hatch.Piece>comparingDouble(piece -> Math.min(wanted, piece.length()))
                        .thenComparingInt(piece -> -piece.line()))
                .map(piece -> new LineSegment(
                        piece.from(),
                        new Coordinate(piece.from().x + Math.min(wanted, piece.length()), piece.from().y)))
                .orElseThrow(() -> new InputException("the bed has no room for a priming line; make it larger"));
    }

    /** "250 x 210 x 220 mm", with a word on any other shape. */
    @Override
    public String toString() {
        return volume.size()
                + (outline.isRectangle() ? "" : ", not rectangular")
                + (keepOut.isEmpty() ? "" : ", with keep-out zones");
    }
}
