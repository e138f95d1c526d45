package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.beadwork.regions.Region;
import org.beadwork.regions.Ribs;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;
import org.beadwork.toolpath.BeadCounts;
import org.beadwork.toolpath.CheckedScheme;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.beadwork.toolpath.ToolpathGenerator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Fills regions. Each gets parallel lines where it is wide, and adaptive beads where it is too narrow for those. */
public final class Patterns {
    private static final Parameter DENSITY = Parameter.number("infill", "%", 0, 100, 20, "Density of the infill.");
    private static final Parameter ANGLE =
            Parameter.number("infill-angle", "°", -360, 360, 45, "Direction of the lines; it turns 90° each layer.");
    private static final Parameter OVERLAP = Parameter.number(
            "infill-overlap", "%", 0, 50, 10, "How far infill presses into the walls, as a share of the width.");
    private static final Parameter MONOTONIC = Parameter.flag(
            "monotonic-top", true, "Lays the top skin's lines in one sweep, so that it has an even sheen.");

    private static final Setting.Group GROUP = new Setting.Group("Infill and order", Scope.RANGE, Stage.PATHS);

    public static final List<Setting> SETTINGS = List.of(
            GROUP.of(DENSITY, "Infill density").within(Scope.VOLUME).withOption("PERCENT"),
            GROUP.of(ANGLE, "Infill angle"),
            GROUP.of(OVERLAP, "Infill overlap"),
            GROUP.of(MONOTONIC, "Monotonic top"));

    /** The outermost lines of a bridge keep this far inside its edge, so that rounding cannot lose them. */
    private static final double INSIDE_EDGE_MM = 0.01;

    /** A bridge is not given one more line for the sake of this share of a line. */
    private static final double LINE_SLACK = 0.05;

    private final Values values;
    private final double width;
    private final double airWidth;
    private final double density;
    private final double insetWidths;

    public Patterns(Values values) {
        this.values = values;
        width = Widths.preferred(values);
        airWidth = Math.min(width, values.number(Machine.NOZZLE));
        density = values.number(DENSITY) / 100;
        insetWidths = 0.5 - values.number(OVERLAP) / 100;
    }

    /** Whether the infill is as solid as skin. */
    public boolean isSolid() {
        return density >= 1;
    }

    public Ribs ribs(int layer) {
        return new Ribs(Heading.ofDegrees(values.number(ANGLE) + 90 * (layer % 2)), width / density);
    }

    public List<Extrusion> fill(Region region, int layer) {
        if (region.role() == Region.Role.SPARSE && density == 0) {
            return List.of();
        }
        boolean inAir = region.role() == Region.Role.BRIDGE;
        Fill split = splitOffSlivers(region.area(), inAir);
        List<Extrusion> paths = new ArrayList<>();
        for (Toolpath bead : split.paths()) {
            // A crumb of skin is not worth the travel to it.
            if (bead.length() >= width) {
                paths.add(new Extrusion(region.heading() == null ? Kind.SLIVER : Kind.BRIDGE, bead));
            }
        }
        Heading heading =
                Objects.requireNonNullElse(region.heading(), ribs(layer).heading());
        split.interior().islands().forEach(part -> paths.addAll(lines(region.role(), part, heading)));
        return paths;
    }

    private List<Extrusion> lines(Region.Role role, Polygon part, Heading heading) {
        return switch (role) {
            case SPARSE -> zigzags(Kind.SPARSE, new Hatch(part, heading, width / density, 0), width);
            case SOLID -> zigzags(Kind.SOLID, new Hatch(part, heading, width, 0), width);
            case OVER_INFILL -> zigzags(Kind.BRIDGE, new Hatch(part, heading, width, 0), width);
            case TOP -> top(new Hatch(part, heading, width, 0));
            case BRIDGE -> bridge(part, heading);
        };
    }

    /** The interior of the result is where the middles of the lines may run. */
    private Fill splitOffSlivers(Geometry area, boolean inAir) {
        double line = inAir ? airWidth : width;
        double widest = inAir ? airWidth : Widths.max(values);
        SliverScheme scheme = new SliverScheme(line, Math.min(line, Widths.min(values)), widest);
        return new ToolpathGenerator(new CheckedScheme("slivers", scheme, line), values)
                .begin(Outline.of(area))
                .quantise(BeadCounts.NONE)
                .finish(insetWidths * line)
                .fill();
    }

    private List<Extrusion> zigzags(Kind kind, Hatch hatch, double lineWidth) {
        return paths(kind, Zigzag.join(hatch), lineWidth);
    }

    private List<Extrusion> top(Hatch hatch) {
        return values.isOn(MONOTONIC)
                ? Extrusion.sequence(paths(Kind.TOP, Monotonic.join(hatch), width))
                : zigzags(Kind.TOP, hatch, width);
    }

    /** A line in the air cannot be squashed wider to close a gap, so a whole number of them is fitted to the span. */
    private List<Extrusion> bridge(Polygon part, Heading heading) {
        Envelope extent = heading.extent(part);
        double inset = insetWidths * airWidth;
        double across = extent.getHeight() + 2 * inset;
        int count = (int) Math.max(1, Math.ceil(across / airWidth - LINE_SLACK));
        double margin = Math.min(extent.getHeight() / 2, Math.max(INSIDE_EDGE_MM, across / count / 2 - inset));
        double spacing = count == 1 ? airWidth : (extent.getHeight() - 2 * margin) / (count - 1);
        double lineWidth = Math.min(airWidth, Math.max(Widths.min(values), across / count));
        return zigzags(
                Kind.BRIDGE,
                new Hatch(part, heading, Math.max(airWidth / 2, spacing), extent.getMinY() + margin),
                lineWidth);
    }

    private List<Extrusion> paths(Kind kind, List<List<Coordinate>> lines, double lineWidth) {
        return lines.stream()
                .filter(line -> Zigzag.length(line) >= width)
                .map(line -> Extrusion.along(kind, line, lineWidth, false))
                .toList();
    }
}
