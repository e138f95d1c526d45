package org.beadwork.regions;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Finds the skin that lies over air, and anchors it on what is below.
 *
 * <p>A bridge usually keeps inside the walls. But a pier may be thinner than the walls, so that the lines would stop
 * short of it; an inner wall may turn in the air; or the walls may leave a strip that no whole number of lines fits. Then the bridge takes the inner walls' place, right up to the
 * outer wall.
 */
final class Bridges {
    /** How far a bridge reaches onto what holds it up, in widths. */
    private static final double ANCHOR_WIDTHS = 3;

    /** A bridge takes the inner walls' place if this share of it is then held. */
    private static final double SOUND = 0.8;

    /** Where the inner walls are sound, it must also be held better than inside them, by this share. */
    private static final double WORTHWHILE = 0.2;

    /** A bridge of which less than this share is held inside the walls would mostly fall, so it need not become sound. */
    private static final double ADRIFT = 0.3;

    /** It takes their place if this share more is then held. */
    private static final double RESCUED = 0.3;

    /** Any strip of this many widths or more is filled by lines between three quarters of a width and a whole one. */
    private static final double FITTED_WIDTHS = 2.25;

    /** Directions whose sine differs by less are the same. */
    private static final double SAME_HEADING = 1e-3;

    /**
     * The bridges of a layer.
     *
     * @param overWalls the part of them that takes the place of inner walls
     */
    record Found(List<Region> regions, Geometry overWalls) {}

    /** Spans whose lines run the same way, within the same room, so that they may share a pier. */
    private record Group(Heading heading, boolean takesWalls, List<Geometry> air) {}

    private final LayerAreas here;
    private final LayerAreas below;
    private final Footing footing;
    private final double width;
    private final List<Group> groups = new ArrayList<>();
    private @Nullable Geometry insideOuterWall;

    private Bridges(LayerAreas here, LayerAreas below, Footing footing) {
        this.here = here;
        this.below = below;
        this.footing = footing;
        width = here.width();
    }

    static Found find(LayerAreas here, LayerAreas below, Footing footing) {
        Bridges bridges = new Bridges(here, below, footing);
        List<Polygon> air = bridges.wideAir();
        if (!air.isEmpty()) {
            bridges.layOut(air);
        }
        return bridges.anchored();
    }

    /** What overhangs by two widths or less is a matter for the walls. */
    private List<Polygon> wideAir() {
        if (here.outline().equalsExact(below.outline(), LayerAreas.COARSE_MM)) {
            return List.of();
        }
        Geometry core = Areas.roughOffset(airOver(Areas.nudged(below.outline())), -width);
        return core.isEmpty()
                ? List.of()
                : Outline.polygons(Areas.intersection(airOver(below.outline()), Areas.offset(core, 2 * width)));
    }

    private Geometry airOver(Geometry ground) {
        return Areas.filter(Areas.difference(here.outline(), ground), part -> part.getArea() > 4 * width * width);
    }

    private void layOut(List<Polygon> wideAir) {
        List<Coordinate> loose = here.walls().stream()
                .filter(wall -> wall.bead() > 0)
                .flatMap(wall -> footing.loosePlaces(wall).stream())
                .toList();
        SpanLayout withinWalls = new SpanLayout(footing, here.interior(), width);
        SpanLayout overWalls = null;
        for (Polygon air : wideAir) {
            List<SpanLayout.Span> spans = spans(withinWalls, air, here.interior());
            boolean wallsFail =
                    loose.stream().map(Outline.FACTORY::createPoint).anyMatch(air::intersects) || isTight(air, spans);
            double toBeat = toBeat(SpanLayout.held(spans), wallsFail);
            List<SpanLayout.Span> wider = List.of();
            if (toBeat < 1) {
                overWalls = overWalls != null ? overWalls : new SpanLayout(footing, insideOuterWall(), width);
                wider = spans(overWalls, air, insideOuterWall());
            }
            boolean takesWalls = !wider.isEmpty() && SpanLayout.held(wider) >= toBeat;
            (takesWalls ? wider : spans).forEach(span -> file(span, takesWalls));
        }
    }

    /** The share of a bridge that must be held if it is to take the inner walls' place, given that held inside them. */
    private static double toBeat(double heldWithin, boolean wallsFail) {
        if (heldWithin < ADRIFT) {
            return heldWithin + RESCUED;
        }
        return wallsFail ? SOUND : Math.max(SOUND, heldWithin + WORTHWHILE);
    }

    /** Whether a span is broader than its walls, but by too little for lines to be fitted to. */
    private boolean isTight(Polygon air, List<SpanLayout.Span> withinWalls) {
        return withinWalls.stream()
                        .allMatch(span -> span.heading().extent(span.air()).getHeight() < FITTED_WIDTHS * width)
                && !Areas.offset(air, -here.wallsMm() - LayerAreas.COARSE_MM).isEmpty();
    }

    private List<SpanLayout.Span> spans(SpanLayout layout, Polygon air, Geometry room) {
        return Outline.polygons(Areas.intersection(air, room)).stream()
                .filter(part -> part.getArea() > width * width)
                .flatMap(part -> layout.layOut(part).stream())
                .toList();
    }

    private Geometry insideOuterWall() {
        if (insideOuterWall == null) {
            double length = 0;
            double area = 0;
            for (Toolpath wall : here.walls()) {
                length += wall.bead() == 0 ? wall.length() : 0;
                area += wall.bead() == 0 ? wall.area() : 0;
            }
            insideOuterWall = Areas.offset(here.outline(), length == 0 ? -width : -area / length);
        }
        return insideOuterWall;
    }

    private void file(SpanLayout.Span span, boolean takesWalls) {
        Coordinate direction = span.heading().point(1, 0);
        for (Group group : groups) {
            if (group.takesWalls == takesWalls && Math.abs(group.heading.across(direction)) < SAME_HEADING) {
                group.air.add(span.air());
                return;
            }
        }
        groups.add(new Group(span.heading(), takesWalls, new ArrayList<>(List.of(span.air()))));
    }

    /** Each group leaves the later ones their air and a width of their piers, so that none is left without a hold. */
    private Found anchored() {
        List<Geometry> air =
                groups.stream().map(group -> Areas.union(group.air)).toList();
        Geometry[] reserved = new Geometry[groups.size() + 1];
        reserved[groups.size()] = Areas.EMPTY;
        for (int i = groups.size() - 1; i > 0; i--) {
            reserved[i] = Areas.union(reserved[i + 1], Areas.offset(air.get(i), width));
        }
        List<Region> regions = new ArrayList<>();
        Geometry taken = Areas.EMPTY;
        Geometry overWalls = Areas.EMPTY;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            Geometry reach = Areas.difference(
                    Areas.offset(air.get(i), ANCHOR_WIDTHS * width),
                    Areas.difference(reserved[i + 1], Areas.offset(air.get(i), LayerAreas.COARSE_MM)));
            Geometry area = Areas.filter(
                    Areas.intersection(
                            Areas.difference(reach, taken), group.takesWalls ? insideOuterWall() : here.interior()),
                    air.get(i)::intersects);
            regions.add(new Region(Region.Role.BRIDGE, area, group.heading));
            taken = Areas.union(taken, area);
            overWalls = group.takesWalls ? Areas.union(overWalls, area) : overWalls;
        }
        return new Found(regions, overWalls);
    }
}
