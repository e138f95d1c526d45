package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.toolpath.Toolpath;

/**
 * Rounds the corners of inner beads. A bead that turns by φ overlaps itself inside the turn and leaves a gap outside.
 * Here it keeps its outer edges, but its disc in the corner grows to w / cos(φ / 2), which is the distance between
 * neighbouring corners. Before and after, the width follows the parabola that touches the next bead's disc.
 */
final class CornerRounding {
    /** A blunter corner is out by less than a five-hundredth of a square width. */
    private static final double LEAST_TURN_COSINE = Math.cos(Math.toRadians(30));

    /** The swelling is sampled at most this many times on each side. */
    private static final int MOST_SAMPLES = 3;
    /** The swelling is at its limit from 96°. Past this turn, about 107°, it falls so far short that relaxation has to finish the job. */
    private static final double ZONE_COSINE = -0.3;

    /** The most that a bead swells, as a multiple of its width. */
    private static final double MOST_SWELLING = 1.5;

    /** A loop that is shorter than this many of its widths has no room for another inside it. */
    private static final double INNERMOST_LOOP_WIDTHS = 6;

    /** Bounds how far the corners of such a loop are cut. */
    private static final double MOST_LOST_GROWTH = 1.5;

    /** Sites closer than this to each other, or to a corner's disc, are left out. In preferred widths. */
    private static final double CROWDED_WIDTHS = 0.11;

    /**
     * @param at the distance along the path
     * @param side 1 for a left turn, −1 for a right one
     * @param growth of the radius, in the corner
     * @param skip the length on each side that the larger disc takes the place of
     * @param run the length after that over which the radius falls back
     * @param samples how many sites follow the fall
     * @param lostGrowth what the innermost loop had no room for, as a multiple of the growth that is left
     */
    private record Corner(
            int site, double at, int side, double growth, double skip, double run, int samples, double lostGrowth) {
        /** The distance from the corner of a sample, counted from 1. */
        double sample(int index) {
            return skip + run * index / samples;
        }

        Corner shifted(double byMm) {
            return new Corner(site, at + byMm, side, growth, skip, run, samples, lostGrowth);
        }

        double growthAt(double distance) {
            double share = distance >= skip + run ? 0 : 1 - Math.max(0, distance - skip) / run;
            return growth * share * share;
        }
    }

    private final Refit.Bounds bounds;
    private final double crowdedMm;
    private final DoubleList zones;
    private final Toolpath.Builder out = new Toolpath.Builder();

    /** For each site of the path in hand, the distance along it; one more for the way back to the seam. */
    private double[] along = new double[0];

    CornerRounding(Refit.Bounds bounds, DoubleList zones) {
        this.bounds = bounds;
        crowdedMm = CROWDED_WIDTHS * bounds.preferred();
        this.zones = zones;
    }

    static boolean isCorner(Toolpath path, int site) {
        return turnCosine(path, site) < LEAST_TURN_COSINE;
    }

    static double turnCosine(Toolpath path, int site) {
        if (!path.isClosed() && (site == 0 || site == path.size() - 1)) {
            return 1;
        }
        int before = (site == 0 ? path.size() : site) - 1;
        int after = path.after(site);
        double dot = (path.x(site) - path.x(before)) * (path.x(after) - path.x(site))
                + (path.y(site) - path.y(before)) * (path.y(after) - path.y(site));
        return dot / (path.distance(before, site) * path.distance(site, after));
    }

    /** Also notes the sharpest corners as zones. */
    Toolpath round(Toolpath path) {
        if (path.bead() < Math.max(1, bounds.fixedBeads())) {
            return path;
        }
        List<Corner> corners = new ArrayList<>();
        along = along.length > path.size() ? along : new double[2 * path.size()];
        double at = 0;
        // An open path starts with no direction, and so with no corner.
        int last = path.isClosed() ? path.size() - 1 : 0;
        double inX = path.x(0) - path.x(last);
        double inY = path.y(0) - path.y(last);
        double in = path.distance(last, 0);
        for (int site = 0; site < path.segmentCount(); site++) {
            double outX = path.x(path.after(site)) - path.x(site);
            double outY = path.y(path.after(site)) - path.y(site);
            double length = Math.sqrt(outX * outX + outY * outY);
            double dot = inX * outX + inY * outY;
            if (dot < LEAST_TURN_COSINE * in * length) {
                corners.add(corner(path, site, at, dot / (in * length), inX * outY > inY * outX ? 1 : -1));
            }
            at += length;
            along[site + 1] = at;
            inX = outX;
            inY = outY;
            in = length;
        }
        return corners.isEmpty() ? path : reshape(path, fitted(corners, path, at), at);
    }

    private Corner corner(Toolpath path, int site, double at, double cosine, int side) {
        if (cosine < ZONE_COSINE) {
            Refit.note(path, site, zones);
        }
        double cosHalf = Math.sqrt(Math.max(0.01, (1 + cosine) / 2));
        double width = path.width(site);
        double swollen = Math.max(width, Math.min(Math.min(MOST_SWELLING * width, bounds.maxWidth()), width / cosHalf));
        double growth = (swollen - width) / 2;
        double run = Math.max(Grid.STEP_MM, Math.sqrt(2 * (width + swollen) * growth));
        return new Corner(
                site, at, side, growth, growth * Math.sqrt(1 - cosHalf * cosHalf) / cosHalf, run, samples(growth), 0);
    }

    /** With n samples, the chords stray from the parabola by growth / 4n². */
    private int samples(double growth) {
        return Math.min(MOST_SAMPLES, 1 + (int) Math.sqrt(growth / (4 * bounds.toleranceMm())));
    }

    /** Shrinks each corner to the room that the corners and ends beside it leave. */
    private List<Corner> fitted(List<Corner> corners, Toolpath path, double length) {
        boolean innermost = path.isClosed() && length < INNERMOST_LOOP_WIDTHS * path.width(0);
        List<Corner> fitted = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            double before =
                    i > 0 ? corners.get(i - 1).at : path.isClosed() ? corners.get(corners.size() - 1).at - length : 0;
            double after =
                    i + 1 < corners.size() ? corners.get(i + 1).at : length + (path.isClosed() ? corners.get(0).at : 0);
            double room = Math.min(corner.at - before, after - corner.at) / 2;
            double scale = Math.min(1, room / (corner.skip + corner.run));
            fitted.add(new Corner(
                    corner.site,
                    corner.at,
                    corner.side,
                    scale * corner.growth,
                    scale * corner.skip,
                    scale * corner.run,
                    samples(scale * corner.growth),
                    innermost ? Math.min(MOST_LOST_GROWTH, 1 / scale - 1) : 0));
        }
        return fitted;
    }

    private Toolpath reshape(Toolpath path, List<Corner> corners, double length) {
        out.clear();
        Corner first = corners.get(0);
        Corner last = corners.get(corners.size() - 1);
        double lap = path.isClosed() ? length : Double.POSITIVE_INFINITY;
        addSegments(path, 0, first.site, last.shifted(-lap), first);
        for (int i = 0; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            addCorner(path, corner);
            if (i + 1 < corners.size()) {
                addSegments(path, corner.site, corners.get(i + 1).site, corner, corners.get(i + 1));
            }
        }
        addSegments(path, last.site, path.segmentCount(), last, first.shifted(lap));
        return out.addAll(path, path.segmentCount(), path.size()).build(path.isClosed(), path.bead());
    }

    /** Adds the segments between two corners. Those that neither swelling reaches are copied. */
    private void addSegments(Toolpath path, int from, int to, Corner behind, Corner ahead) {
        int plainFrom = from;
        while (plainFrom < to && along[plainFrom] <= behind.at + behind.skip + behind.run + crowdedMm) {
            addSegment(path, plainFrom++, behind, ahead);
        }
        int plainTo = to;
        while (plainTo > plainFrom && along[plainTo] >= ahead.at - ahead.skip - ahead.run) {
            plainTo--;
        }
        out.addAll(path, plainFrom, plainTo);
        for (int site = plainTo; site < to; site++) {
            addSegment(path, site, behind, ahead);
        }
    }

    private void addCorner(Toolpath path, Corner corner) {
        int site = corner.site;
        int after = path.after(site);
        double alongX = (path.x(after) - path.x(site)) / path.distance(site, after);
        double alongY = (path.y(after) - path.y(site)) / path.distance(site, after);
        // The bead round the innermost loop has made way for a full swelling. So a smaller disc moves on along the
        // bisector until its edge is where that one's would be.
        double distance = Math.sqrt(corner.skip * corner.skip + corner.growth * corner.growth);
        double further = distance == 0 ? 1 : 1 + corner.lostGrowth * (1 - corner.growth / distance);
        double ahead = further * corner.skip;
        double inward = further * corner.side * corner.growth;
        out.add(
                path.x(site) + ahead * alongX - inward * alongY,
                path.y(site) + ahead * alongY + inward * alongX,
                path.width(site) + 2 * corner.growth);
    }

    /** Adds the segment's start, and the samples of both swellings that fall on it. */
    private void addSegment(Toolpath path, int site, Corner behind, Corner ahead) {
        double start = along[site];
        double end = along[site + 1];
        double taken = behind.at + behind.skip;
        for (int i = 0; i <= behind.samples + ahead.samples; i++) {
            double at = i == 0 ? start : sample(i, behind, ahead);
            if (at >= start && at < end && Math.min(at - taken, ahead.at - ahead.skip - at) > crowdedMm) {
                double one = behind.growthAt(at - behind.at);
                double other = ahead.growthAt(ahead.at - at);
                addSwollen(
                        path,
                        site,
                        (at - start) / (end - start),
                        Math.max(one, other),
                        one > other ? behind.side : ahead.side);
                taken = at;
            }
        }
    }

    /** Where along the path a sample lies. They count from 1, down one swelling and then up the next. */
    private static double sample(int index, Corner behind, Corner ahead) {
        return index <= behind.samples
                ? behind.at + behind.sample(index)
                : ahead.at - ahead.sample(behind.samples + ahead.samples + 1 - index);
    }

    private void addSwollen(Toolpath path, int site, double t, double growth, int side) {
        int after = path.after(site);
        double dx = path.x(after) - path.x(site);
        double dy = path.y(after) - path.y(site);
        double width = path.width(site) + t * (path.width(after) - path.width(site));
        double allowed = Math.max(0, Math.min(growth, (bounds.maxWidth() - width) / 2));
        double inward = side * allowed / (along[site + 1] - along[site]);
        out.add(path.x(site) + t * dx - inward * dy, path.y(site) + t * dy + inward * dx, width + 2 * allowed);
    }
}
