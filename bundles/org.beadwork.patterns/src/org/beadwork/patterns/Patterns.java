package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.LastResult;
import org.beadwork.patterns.spi.InfillPattern;
import org.beadwork.regions.Region;
import org.beadwork.regions.Ribs;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Fills regions. Sparse infill and skins are drawn by their patterns; bridges always get straight lines. Whatever is
 * too narrow for lines gets adaptive beads.
 */
public final class Patterns {
    private static final List<String> DEFAULT_PATTERN = List.of("rectilinear");

    public static final Parameter INFILL_PATTERN =
            Parameter.choice("infill-pattern", DEFAULT_PATTERN, "How sparse infill is drawn; see 'beadwork schemes'.");
    public static final Parameter SKIN_PATTERN = Parameter.choice(
            "skin-pattern", DEFAULT_PATTERN, "How solid layers are drawn, where they are not bridges.");

    static final Parameter ANGLE =
            Parameter.number("infill-angle", "°", -360, 360, 45, "Direction of the pattern's lines.");

    public static final Parameter DENSITY = Parameter.number("infill", "%", 0, 100, 20, "Density of the infill.");
    private static final Parameter OVERLAP = Parameter.number(
            "infill-overlap", "%", 0, 50, 10, "How far infill presses into the walls, as a share of the width.");
    private static final Parameter MONOTONIC = Parameter.flag(
            "monotonic-top", true, "Lays the top skin's lines in one sweep, so that it has an even sheen.");

    public static final Setting.Group GROUP = new Setting.Group("Infill and order", Scope.RANGE, Stage.PATHS);

    public static final List<Setting> SETTINGS = List.of(
            GROUP.of(DENSITY, "Infill density").within(Scope.VOLUME).withOption("PERCENT"),
            GROUP.of(INFILL_PATTERN, "Infill pattern").within(Scope.VOLUME),
            GROUP.of(SKIN_PATTERN, "Skin pattern"),
            GROUP.of(ANGLE, "Infill angle"),
            GROUP.of(OVERLAP, "Infill overlap"),
            GROUP.of(MONOTONIC, "Monotonic top"));

    /**
     * Each line of a skin has two ends that fit the walls less well than a bead does. In a piece of hidden skin whose
     * mean width is under this many widths, the ends are so much of it that it gets adaptive beads throughout.
     */
    private static final double NARROW_SKIN_WIDTHS = 14;

    /** The same for the top skin and that on the bed, whose straight lines are given up less readily, as they show. */
    private static final double NARROW_FACE_WIDTHS = 4;

    /** The lines of emptier infill are over eight widths apart, so that a patch of other infill may miss them all. */
    private static final double LEAST_BEARING_DENSITY = 0.125;

    private final Values values;
    private final InfillPattern infill;
    private final InfillPattern skin;
    private final double width;
    private final double density;
    private final double insetWidths;
    private final LastResult<Geometry, Fill> lastSparse = new LastResult<>();

    public Patterns(Values values, InfillPattern infill, InfillPattern skin) {
        this.values = values;
        this.infill = infill;
        this.skin = skin;
        width = Widths.preferred(values);
        density = values.number(DENSITY) / 100;
        insetWidths = 0.5 - values.number(OVERLAP) / 100;
    }

    /** Whether the infill is as solid as skin. */
    public boolean isSolid() {
        return density >= 1;
    }

    /** Whether other settings draw the same sparse infill, as far as a modifier can change that. */
    public boolean hasInfillOf(Patterns other) {
        return density == other.density && (density == 0 || infill.equals(other.infill));
    }

    /** Whether this sparse infill would start in the air if it were laid on the other. Solid infill is a skin itself. */
    public boolean needsFloorOver(Patterns below) {
        return density > 0 && !isSolid() && !hasInfillOf(below) && below.density < LEAST_BEARING_DENSITY;
    }

    /** What the infill of a layer, with the given area inside its walls, offers to the skin above. */
    public Ribs ribs(Layer layer, Geometry interior) {

        if (density == 0 || isSolid()) {
            return new Ribs.Parallel(Heading.ofDegrees(values.number(ANGLE)), width / density, 0);
        }
        PatternDrawing drawing = PatternDrawing.by(infill, interior, layer, density, values);
        return drawing.onlyLines()
                .<Ribs>map(lines -> new Ribs.Parallel(lines.heading(), lines.spacingMm(), lines.offsetMm()))
                .orElseGet(() -> new Ribs.Curved(width / density, () -> middles(drawing)));
    }

    private static List<List<Coordinate>> middles(PatternDrawing drawing) {
        Stream<List<Coordinate>> beads = drawing.beads().stream().map(Toolpath::points);
        return Stream.concat(drawing.strokes().stream(), beads).toList();
    }

    /**
     * Returns the paths of a region.
     *
     * @param interior all that lies inside the layer's walls. Sparse infill is drawn for that, so that it stays in its
     *     place where skins come and go.
     */
    public List<Extrusion> fill(Region region, Layer layer, Geometry interior) {
        Heading heading = region.heading();
        if (heading != null) {
            return region.role() == Region.Role.BRIDGE
                    ? bridge(region.area(), heading)
                    : overInfill(region.area(), heading);
        }
        if (region.role() == Region.Role.SPARSE) {
            return density == 0
                    ? List.of()
                    : print(PatternDrawing.by(infill, interior, layer, density, values), region.area(), Kind.SPARSE);
        }
        boolean top = region.role() == Region.Role.TOP;
        double narrowMm = (top || layer.index() == 0 ? NARROW_FACE_WIDTHS : NARROW_SKIN_WIDTHS) * width;
        Geometry wide = Areas.filter(region.area(), part -> Areas.meanWidth(part) >= narrowMm);
        Geometry narrow = Areas.filter(region.area(), part -> Areas.meanWidth(part) < narrowMm);
        List<Extrusion> paths = beads(Kind.SLIVER, Contours.fill(narrow, 1, values));
        paths.addAll(
                print(PatternDrawing.by(solidPattern(top), wide, layer, 1, values), wide, top ? Kind.TOP : Kind.SOLID));
        return paths;
    }

    /** Infill at full density keeps the pattern that was chosen for it, if that one can be solid. */
    private InfillPattern solidPattern(boolean top) {
        boolean chosen = !DEFAULT_PATTERN.contains(infill.id());
        return isSolid() && chosen && infill.fillsSkins() && !top ? infill : skin;
    }

    private List<Extrusion> print(PatternDrawing drawing, Geometry area, Kind kind) {
        List<Toolpath> contours = drawing.beads();
        List<Extrusion> paths = beads(
                kind == Kind.SOLID ? Kind.SLIVER : kind,
                contours.isEmpty() ? contours : Clipping.cut(contours, area, true, width));
        if (drawing.hasStrokes()) {
            Fill split = kind == Kind.SPARSE ? sparseSplit(area) : skinSplit(area);
            paths.addAll(beads(Kind.SLIVER, split.paths()));
            Optional<PatternDrawing.Lines> lines = drawing.onlyLines();
            if (lines.isPresent()) {
                split.interior().islands().forEach(part -> paths.addAll(lines(lines.get(), part, kind)));
            } else if (!split.interior().isEmpty()) {
                CutCurves cut = new CutCurves(split.interior().geometry(), drawing.strokes(), width);
                paths.addAll(plain(
                        kind,
                        JoinedCurves.join(cut, Zigzag.LONGEST_LINK_SPACINGS * width / drawing.density()).stream(),
                        width));
            }
        }
        return paths;
    }

    /** Along an upright wall, layer after layer has the same sparse area. */
    private Fill sparseSplit(Geometry area) {
        return lastSparse.get(area, own -> Slivers.splitOffRoughly(own, width, insetWidths, values));
    }

    private Fill skinSplit(Geometry area) {
        return Slivers.keptApart(
                Slivers.splitOff(Outline.of(area), width, Widths.max(values), insetWidths, values),
                insetWidths * width,
                width);
    }

    private List<Extrusion> lines(PatternDrawing.Lines lines, Polygon part, Kind kind) {
        if (kind == Kind.SPARSE) {
            return zigzags(kind, lines.in(part), width);
        }
        FittedLines fitted = FittedLines.ofSkin(part, lines.heading(), insetWidths * width, values);
        LineEnds ends = new LineEnds(fitted.hatch(), fitted.width(), insetWidths * width, values);
        boolean sweeps = kind == Kind.TOP && values.isOn(MONOTONIC);
        List<Zigzag> zigzags = sweeps ? Monotonic.join(fitted.hatch()) : Zigzag.join(fitted.hatch());
        List<Extrusion> paths = beads(kind, zigzags.stream().map(ends::shape).toList());
        return sweeps ? Extrusion.sequence(paths) : paths;
    }

    /** A line in the air cannot be squashed wider than the nozzle. */
    private List<Extrusion> bridge(Geometry area, Heading heading) {
        double line = Math.min(width, values.number(Machine.NOZZLE));
        Fill split = Slivers.splitOff(Outline.of(area), line, line, insetWidths, values);
        List<Extrusion> paths = beads(Kind.BRIDGE, split.paths());
        for (Polygon part : split.interior().islands()) {
            FittedLines fitted = FittedLines.ofBridge(part, heading, insetWidths * line, line, Widths.min(values));
            paths.addAll(zigzags(Kind.BRIDGE, fitted.hatch(), fitted.width()));
        }
        return paths;
    }

    /** Each line must run straight from rib to rib, so even a narrow part gets no beads of its own. */
    private List<Extrusion> overInfill(Geometry area, Heading heading) {
        return Outline.polygons(Areas.roughOffset(area, -insetWidths * width)).stream()
                .flatMap(part -> zigzags(Kind.BRIDGE, new Hatch(part, heading, width, 0), width).stream())
                .toList();
    }

    private List<Extrusion> zigzags(Kind kind, Hatch hatch, double lineWidth) {
        return plain(kind, Zigzag.join(hatch).stream().map(Zigzag::points), lineWidth);
    }

    private List<Extrusion> plain(Kind kind, Stream<List<Coordinate>> lines, double lineWidth) {
        return beads(
                kind,
                lines.map(line -> Extrusion.along(kind, line, lineWidth, false).path())
                        .toList());
    }

    /** A crumb of infill is not worth the travel to it. The list may be added to. */
    private List<Extrusion> beads(Kind kind, List<Toolpath> paths) {
        return paths.stream()
                .filter(path -> !path.isShorterThan(width))
                .map(path -> new Extrusion(kind, path))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
