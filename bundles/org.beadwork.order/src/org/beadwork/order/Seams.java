package org.beadwork.order;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.util.PointIndex;
import org.beadwork.toolpath.Toolpath;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Chooses where closed walls start. No seam lies over air while its wall has a firmer place.
 *
 * <p>An aligned seam follows the one below, and the corner that it is in. It leaves that line only for an inside
 * corner, which hides it. A wall with no seam below takes an inside corner, or else an outside one, toward the rear and clear of any overhang to come.
 */
final class Seams {
    static final Parameter SEAM = Parameter.choice(
            "seam",
            List.of("aligned", "nearest", "rear"),
            "Where closed walls start: in a line and in a corner, near the head, or behind.");

    /** A seam that is further from a wall than this belongs to some other wall. */
    private static final double ALIGN_REACH_MM = 3;

    /** A corner this near to the seam's line takes the seam. */
    private static final double CORNER_PULL_MM = 0.4;

    /** A wall is searched for a place at this spacing. */
    private static final double SEARCH_STEP_MM = 1;

    /** A bead that overhangs by more than this share of its width is no place to start. */
    private static final double FIRM_OVERHANG = 0.45;

    /** Where a whole wall overhangs, places within this share of the least overhang will do. */
    private static final double OVERHANG_SLACK = 0.1;

    /** The slight tilt picks the same end of a level back face on every layer. */
    private static final Comparator<Coordinate> TO_THE_REAR = Comparator.comparingDouble(p -> p.y + p.x / 1000);

    private final String mode;
    private final Footing footing;
    private final List<Coordinate> guides;
    private final PointIndex index;

    /** The guides are the seams to line up with. */
    Seams(String mode, Footing footing, List<Coordinate> guides) {
        this.mode = mode;
        this.footing = footing;
        this.guides = guides;
        index = PointIndex.allOn(guides);
    }

    static boolean isFirm(Footing footing, Toolpath path, int site) {
        return footing.overhang(path.x(site), path.y(site), path.width(site)) <= FIRM_OVERHANG;
    }

    /** Pins a closed wall to its seam. One that may start wherever the head is comes back as it was. */
    Extrusion place(Extrusion wall, List<Corner> corners) {
        Toolpath path = wall.path();
        if (wall.pinned() || !path.isClosed() || mode.equals("nearest")) {
            return wall;
        }
        Loop loop = new Loop(path);
        Coordinate guide = mode.equals("rear") ? null : loop.nearestGuide();
        if (guide == null && mode.equals("aligned") && wall.kind() == Kind.INNER_WALL) {
            return wall;
        }
        List<Corner> firm = mode.equals("rear")
                ? List.of()
                : corners.stream().filter(corner -> loop.isFirm(corner.place())).toList();
        Coordinate seam = guide == null ? fresh(loop, firm) : following(guide, loop, firm);
        return new Extrusion(wall.kind(), path.startingNear(seam.x, seam.y), true);
    }

    private static Coordinate fresh(Loop loop, List<Corner> corners) {
        return corners.stream()
                .max(Comparator.comparing(Corner::lasts)
                        .thenComparing(Corner::hidden)
                        .thenComparing(Corner::place, TO_THE_REAR))
                .map(Corner::place)
                .or(() -> loop.firmPlaces().max(TO_THE_REAR))
                .orElseThrow();
    }

    private static Coordinate following(Coordinate guide, Loop loop, List<Corner> corners) {
        Coordinate inLine = loop.path.startingNear(guide.x, guide.y).position(0);
        Comparator<Coordinate> byDistance = Comparator.comparingDouble(inLine::distance);
        return corners.stream()
                .filter(corner ->
                        (corner.hidden() && corner.lasts()) || corner.place().distance(inLine) <= CORNER_PULL_MM)
                .min(Comparator.comparing((Corner corner) -> !corner.hidden()).thenComparing(Corner::place, byDistance))
                .map(Corner::place)
                .or(() -> loop.isFirm(inLine)
                        ? Optional.of(inLine)
                        : loop.firmPlaces().min(byDistance))
                .orElseThrow();
    }

    /** A closed wall, with places along it. */
    private final class Loop {
        final Toolpath path;
        private final Toolpath places;
        private double firmOverhang = Double.NaN;

        Loop(Toolpath path) {
            this.path = path;
            places = path.subdivided(SEARCH_STEP_MM);
        }

        @Nullable
        Coordinate nearestGuide() {
            Coordinate best = null;
            double nearest = ALIGN_REACH_MM;
            for (int i = 0; i < places.size() && !guides.isEmpty(); ) {
                Coordinate guide = guides.get(index.nearest(places.x(i), places.y(i)));
                double distance = places.distanceTo(i, guide.x, guide.y);
                if (distance < nearest) {
                    nearest = distance;
                    best = guide;
                }
                // No guide can be nearer to any of the places that are passed over.
                i += Math.max(1, (int) ((distance - nearest) / SEARCH_STEP_MM) - 1);
            }
            return best;
        }

        boolean isFirm(Coordinate place) {
            double overhang = overhang(place);
            if (overhang > FIRM_OVERHANG && Double.isNaN(firmOverhang)) {
                firmOverhang = all().mapToDouble(this::overhang).min().orElseThrow() + OVERHANG_SLACK;
            }
            return overhang <= FIRM_OVERHANG || overhang <= firmOverhang;
        }

        /** Never empty. */
        Stream<Coordinate> firmPlaces() {
            return all().filter(this::isFirm);
        }

        private Stream<Coordinate> all() {
            return IntStream.range(0, places.size()).mapToObj(places::position);
        }

        private double overhang(Coordinate place) {
            return footing.overhang(place.x, place.y, path.width(0));
        }
    }
}
