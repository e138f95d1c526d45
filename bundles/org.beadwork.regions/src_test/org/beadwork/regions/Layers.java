package org.beadwork.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A part given by its outlines, with three plain walls, 0.4 mm wide, and infill lines along X. */
record Layers(IntFunction<Geometry> outlines, int count, double ribSpacing) implements Regions.Stack {
    static Geometry box(double minX, double minY, double maxX, double maxY) {
        return Outline.FACTORY.toGeometry(new Envelope(minX, maxX, minY, maxY));
    }

    static Geometry disc(double radius) {
        return Outline.FACTORY.createPoint(new Coordinate(0, 0)).buffer(radius, 12);
    }

    /** Five layers of one outline, and then ten of another. */
    static Layers of(Geometry lower, Geometry upper) {
        return new Layers(layer -> layer < 5 ? lower : upper, 15, 2);
    }

    Outline outline(int layer) {
        return layer < 0 || layer >= count ? Outline.EMPTY : Outline.of(outlines.apply(layer));
    }

    Geometry area(int layer, Region.Role role) {
        return Areas.union(Regions.of(layer, this).regions().stream()
                .filter(region -> region.role() == role)
                .map(Region::area)
                .toList());
    }

    @Override
    public LayerAreas areas(int layer) {
        Geometry outline = outline(layer).geometry();
        List<Toolpath> walls = new ArrayList<>();
        for (int bead = 0; bead < 3; bead++) {
            for (Coordinate[] ring : Outline.rings(Areas.offset(outline, -0.2 - 0.4 * bead))) {
                walls.add(Extrusion.along(Kind.INNER_WALL, List.of(ring).subList(1, ring.length), 0.4, true)
                        .path()
                        .withBead(bead));
            }
        }
        return new LayerAreas(outline(layer), new Fill(walls, Outline.of(Areas.offset(outline, -1.2))), 0.4);
    }

    @Override
    public Geometry skinCover(int layer) {
        return new Skins(Parameter::defaultText).cover(layer, this::areas);
    }

    @Override
    public List<Regions.Infill> infill(int layer) {
        return List.of(
                new Regions.Infill(areas(layer).interior(), new Ribs.Parallel(Heading.ofDegrees(0), ribSpacing, 0)));
    }

    @Override
    public Footing footing(int layer) {
        return Footing.of(outline(layer - 1), 0.4);
    }
}
