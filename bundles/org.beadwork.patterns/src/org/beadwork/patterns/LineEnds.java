package org.beadwork.patterns;

import java.util.List;
import java.util.Optional;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Shapes a skin's zigzags where they meet the walls. The lines' ends press into the wall, and each link is just wide
 * enough to lie against it. Where the wall is at a slant, a link cannot reach the tip of the wedge at its sharp corner;
 * so the link beside it runs on into that tip, and hooks back to its own line.
 *
 * <pre>
 *   wall ───────────────────────────
 *          ,────────────,  ,───────     links
 *         /           ,' ↖/             the hook, in the wedge of the next link
 *        /       ,──'    /
 *       /       /       /               lines
 * </pre>
 *
 * The hook's measures were found by a search for the least overfill and underfill in the moves of whole parts.
 */
final class LineEnds {
    /** A link presses this far into the wall, as the region's edge is known no more finely. */
    private static final double LINK_PRESS_MM = 0.01;

    /** A link gets a hook if its two lines end further apart than this, in spacings: from a slant of about 35°. */
    private static final double LEAST_STAGGER = 0.7;

    /** How far a hook runs on along the wall, for each unit of stagger and at most. In spacings, as are the next two. */
    private static final double OVERSHOOT = 0.4;

    private static final double MOST_OVERSHOOT = 0.7;

    /** How far from the link, at right angles to the wall, a hook is back on its line. */
    private static final double HOOK_DEPTH = 0.62;

    private static final double LONGEST_HOOK = 1.6;

    /** In line widths. */
    private static final double HOOK_WIDTH = 1.1;

    /** No line swells past this many widths. */
    private static final double WIDEST = 1.5;

    /** The width steps from one stroke to the next within this length, which is too short to become a move. */
    private static final double STEP_MM = 0.004;

    /** The tip of a hook, and where it is back on its line. */
    private record Hook(List<Coordinate> alongWall, Coordinate root) {}

    private final Hatch hatch;
    private final double lineWidth;
    private final double linkWidth;
    private final double hookWidth;

    private final Wedges wedges;
    private final Toolpath.Builder path = new Toolpath.Builder();
    private Coordinate head = new Coordinate();
    private double headWidth;

    /** @param insetMm how far from the walls the hatched region ends */
    LineEnds(Hatch hatch, double lineWidth, double insetMm, Values values) {
        this.hatch = hatch;
        this.lineWidth = lineWidth;

        double widest = Math.max(lineWidth, Math.min(Widths.max(values), WIDEST * Widths.preferred(values)));
        linkWidth = Math.min(lineWidth, Math.max(Widths.min(values), 2 * (insetMm + LINK_PRESS_MM)));
        hookWidth = Math.min(widest, HOOK_WIDTH * lineWidth);
        wedges = new Wedges(
                hatch,
                lineWidth / 2 - insetMm,
                linkWidth,
                Math.min(0, Widths.min(values) - lineWidth),
                widest - lineWidth);
    }

    Toolpath shape(Zigzag zigzag) {
        path.clear();
        int start = zigzag.starts().get(0);
        List<Coordinate> tail = Zigzag.reversed(wedges.tail(start));
        siteAt(tail.isEmpty() ? hatch.point(start) : tail.get(0), tail.isEmpty() ? lineWidth : linkWidth);
        linkAlong(tail);
        strokeTo(hatch.point(start), linkWidth);
        int last = zigzag.starts().size() - 1;
        for (int line = 0; line < last; line++) {
            turn(zigzag.end(line), zigzag.stepAfter(line));
        }
        lineTo(hatch.point(zigzag.end(last)), hatch.line(zigzag.end(last)));
        linkAlong(wedges.tail(zigzag.end(last)));
        return path.build(false, 0);
    }

    /** Lays a line up to its end, and the link from there to the next line. */
    private void turn(int end, int step) {
        int next = hatch.neighbour(end, step);
        Optional<Hook> before = hook(end, next, -step);
        lineTo(before.map(Hook::root).orElse(hatch.point(end)), hatch.line(end));
        before.map(hook -> Zigzag.reversed(hook.alongWall)).ifPresent(back -> {
            strokeTo(back.get(0), hookWidth);
            linkAlong(back);
        });
        linkAlong(hatch.boundaryToNeighbour(end, step));
        hook(next, end, step).ifPresent(hook -> {
            linkAlong(hook.alongWall);
            strokeTo(hook.root, hookWidth);
        });
    }

    /**
     * The hook at one end of a link, if that is the link's blunt corner and there is a wedge beyond it.
     *
     * @param away the way along the ring that leads away from the link
     */
    private Optional<Hook> hook(int corner, int otherCorner, int away) {
        LineSegment line = new LineSegment(hatch.point(corner), hatch.point(hatch.otherEnd(corner)));
        double spacing = hatch.spacingMm();
        double stagger = -line.projectionFactor(hatch.point(otherCorner)) * line.getLength() / spacing;
        double length = spacing * Math.min(LONGEST_HOOK, HOOK_DEPTH * Math.sqrt(1 + stagger * stagger));
        // The line must have room for a hook at each end.
        if (!(stagger > LEAST_STAGGER)
                || line.getLength() < 2 * length + spacing
                || !Zigzag.canLink(hatch, corner, away)) {
            return Optional.empty();
        }
        double nextStagger =
                line.projectionFactor(hatch.point(hatch.neighbour(corner, away))) * line.getLength() / spacing;
        if (nextStagger < LEAST_STAGGER) {
            return Optional.empty();
        }
        double overshoot = spacing * Math.min(MOST_OVERSHOOT, OVERSHOOT * nextStagger);
        Toolpath wall = Extrusion.along(Kind.SOLID, hatch.boundaryToNeighbour(corner, away), 0, false)
                .path()
                .between(0, overshoot);
        return Optional.of(new Hook(wall.points(), line.pointAlong(length / line.getLength())));
    }

    private void linkAlong(List<Coordinate> points) {
        points.forEach(point -> strokeTo(point, linkWidth));
    }

    private void lineTo(Coordinate end, int line) {
        Heading heading = hatch.heading();
        for (Wedges.Swelling at : wedges.swellings(line, heading.along(head), heading.along(end))) {
            Coordinate middle = heading.point(at.along(), heading.across(end) + at.wallSide() * at.growthMm() / 2);
            if (head.distance(middle) > STEP_MM) {
                siteAt(middle, lineWidth + at.growthMm());
            }
        }
        strokeTo(end, lineWidth);
    }

    /** A straight stroke of one width. */
    private void strokeTo(Coordinate end, double width) {
        double length = head.distance(end);
        if (length > 2 * STEP_MM) {
            if (width != headWidth) {
                siteAt(new LineSegment(head, end).pointAlong(STEP_MM / length), width);
            }
            siteAt(end, width);
        }
    }

    private void siteAt(Coordinate place, double width) {
        path.add(place.x, place.y, width);
        head = place;
        headWidth = width;
    }
}
