package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Segments;
import org.beadwork.job.settings.Setup;
import org.beadwork.settings.BeadSettings;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Takes from an outline the features that are too thin to get a bead, such as the first layers of a point or of a knife's
 * edge. Support must reach up to the first beads that are really laid, and not just to the model's lowest point.
 *
 * <p>Making beads is slow, so they are made only for the islands in which a walk along the edge has found something thin.
 */
final class ThinFeatures {
    /** A feature surely gets a bead if it is this many times as thick as the thinnest one that is printed. */
    private static final double SURE_FEATURES = 2;

    /** An island that is under this many widths across is always given to the method, which alone can tell if it gets a bead. */
    private static final double SPECK_WIDTHS = 2.5;

    /** What lies within this many widths of thicker material or of a bead is taken to be printed. */
    private static final double REACH_WIDTHS = 1.5;

    private final Setup setup;
    private final double width;
    private final double thickMm;

    ThinFeatures(Setup setup) {
        this.setup = setup;
        width = Widths.preferred(setup);
        thickMm = SURE_FEATURES * BeadSettings.minFeature(setup);
    }

    /**
     * Returns the outline less what gets no bead, or nothing if it is plainly thick everywhere.
     *
     * @param area tells which points lie within the outline
     */
    Optional<Outline> removedFrom(Outline outline, Footing area) {
        Outline.Sorted sorted = outline.sorted(island -> isSpeck(island) || hasThinStretch(island, area));
        if (sorted.passed().isEmpty()) {
            return Optional.empty();
        }
        Geometry doubtful = sorted.passed().geometry();
        List<Geometry> printed = new ArrayList<>(List.of(Areas.offset(
                Areas.offset(Areas.filter(doubtful, island -> !isSpeck(island)), -thickMm / 2), REACH_WIDTHS * width)));
        for (Toolpath wall : setup.generator().fill(sorted.passed()).paths()) {
            if (wall.bead() == 0) {
                Geometry middle = wall.size() == 1
                        ? Outline.FACTORY.createPoint(wall.position(0))
                        : Outline.FACTORY.createLineString(wall.points().toArray(Coordinate[]::new));
                printed.add(middle.buffer(width, 2));
            }
        }
        Geometry left = Areas.intersection(doubtful, Areas.union(printed));
        return Optional.of(Outline.union(List.of(sorted.failed(), Outline.of(left))));
    }

    private boolean isSpeck(Polygon island) {
        return island.getEnvelopeInternal().maxExtent() < SPECK_WIDTHS * width;
    }

    /** One thin point may be a sharp corner, whose bead is near. Two in a row are a feature of their own. */
    private boolean hasThinStretch(Polygon island, Footing area) {
        for (Coordinate[] ring : Outline.rings(island)) {
            double aheadMm = 0;
            boolean wasThin = false;
            for (int i = 1; i < ring.length; i++) {
                Heading along = Heading.of(ring[i - 1], ring[i]);
                double length = Segments.distance(ring[i - 1], ring[i]);
                for (; aheadMm < length; aheadMm += REACH_WIDTHS * width) {
                    // The material is on the left of every ring.
                    boolean isThin = !area.holds(along.turned().ahead(along.ahead(ring[i - 1], aheadMm), thickMm));
                    if (isThin && wasThin) {
                        return true;
                    }
                    wasThin = isThin;
                }
                aheadMm -= length;
            }
        }
        return false;
    }
}
