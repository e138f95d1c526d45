package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.Arrays;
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

    /** The swelling is sampled this many times on each side. */
    private static final int SAMPLES = 3;
    /** Past this turn, about 96°, the disc would be wider than a bead may be, so relaxation has to finish the job. */
    private static final double SPOT_COSINE = -0.1;

    /** The most that a bead swells, as a multiple of its width. */
    private static final double MOST_SWELLING = 1.5;

    /** Sites closer than this to each other, or to a corner's disc, are left out. */
    private static final double CROWDED_MM = 0.02;

    /**
     * @param at the distance along the path
     * @param side 1 for a left turn, −1 for a right one
     * @param growth of the radius, in the corner
     * @param skip the length on each side that the larger disc takes the place of
     * @param run the length after that over which the radius falls back
     */
    private record Corner(int site, double at, int side, double growth, double skip, double run) {
        double growthAt(double distance) {
            double share = distance >= skip + run ? 0 : 1 - Math.max(0, distance - skip) / run;
            return growth * share * share;
        }
    }

    private final Refit.Bounds bounds;
    private final DoubleList spots;
    private final Toolpath.Builder out = new Toolpath.Builder();

    CornerRounding(Refit.Bounds bounds, DoubleList spots) {
        this.bounds = bounds;
        this.spots = spots;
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

    /** Also notes the sharpest corners as spots. */
    Toolpath round(Toolpath path) {
        if (path.bead() < Math.max(1, bounds.fixedBeads())) {
            return path;
        }
        List<Corner> corners = new ArrayList<>();
        double at = 0;
        for (int site = 0; site < path.segmentCount(); site++) {
            if (isCorner(path, site)) {
                corners.add(corner(path, site, at));
                if (turnCosine(path, site) < SPOT_COSINE) {
                    Refit.note(path, site, spots);
                }
            }
            at += path.distance(site, path.after(site));
        }
        return corners.isEmpty() ? path : reshape(path, fitted(corners, path, at), at);
    }

    private Corner corner(Toolpath path, int site, double at) {
        int before = (site == 0 ? path.size() : site) - 1;
        int after = path.after(site);
        double cross = (path.x(site) - path.x(before)) * (path.y(after) - path.y(site))
                - (path.y(site) - path.y(before)) * (path.x(after) - path.x(site));
        double cosHalf = Math.sqrt(Math.max(0.01, (1 + turnCosine(path, site)) / 2));
        double width = path.width(site);
        double swollen = Math.max(width, Math.min(Math.min(MOST_SWELLING * width, bounds.maxWidth()), width / cosHalf));
        double growth = (swollen - width) / 2;
        double run = Math.max(Grid.STEP_MM, Math.sqrt(2 * (width + swollen) * growth));
        return new Corner(
                site, at, cross > 0 ? 1 : -1, growth, growth * Math.sqrt(1 - cosHalf * cosHalf) / cosHalf, run);
    }

    /** Shrinks each corner to the room that the corners and ends beside it leave. */
    private static List<Corner> fitted(List<Corner> corners, Toolpath path, double length) {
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
                    scale * corner.run));
        }
        return fitted;
    }

    private Toolpath reshape(Toolpath path, List<Corner> corners, double length) {
        out.clear();
        Corner last = corners.get(corners.size() - 1);
        Corner behind = last;
        double behindAt = path.isClosed() ? last.at - length : Double.NEGATIVE_INFINITY;
        int next = 0;
        double at = 0;
        for (int site = 0; site < path.segmentCount(); site++) {
            if (next < corners.size() && corners.get(next).site == site) {
                behind = corners.get(next++);
                behindAt = at;
                addCorner(path, behind);
            }
            Corner ahead = corners.get(next % corners.size());
            double aheadAt =
                    next < corners.size() ? ahead.at : path.isClosed() ? ahead.at + length : Double.POSITIVE_INFINITY;
            addSegment(path, site, behind, behindAt - at, ahead, aheadAt - at);
            at += path.distance(site, path.after(site));
        }
        if (!path.isClosed()) {
            out.add(path, path.size() - 1);
        }
        return out.build(path.isClosed(), path.bead());
    }

    private void addCorner(Toolpath path, Corner corner) {
        int site = corner.site;
        int after = path.after(site);
        double alongX = (path.x(after) - path.x(site)) / path.distance(site, after);
        double alongY = (path.y(after) - path.y(site)) / path.distance(site, after);
        double inward = corner.side * corner.growth;
        out.add(
                path.x(site) + corner.skip * alongX - inward * alongY,
                path.y(site) + corner.skip * alongY + inward * alongX,
                path.width(site) + 2 * corner.growth);
    }

    /** The corners' places are given from the segment's start. */
    private void addSegment(Toolpath path, int site, Corner behind, double behindAt, Corner ahead, double aheadAt) {
        double length = path.distance(site, path.after(site));
        if (-behindAt > behind.skip + behind.run + CROWDED_MM && aheadAt - length > ahead.skip + ahead.run) {
            out.add(path, site);
            return;
        }
        double previous = Double.NEGATIVE_INFINITY;
        for (double s : stops(behind, behindAt, ahead, aheadAt)) {
            double room = Math.min(s - previous, Math.min(s - behindAt - behind.skip, aheadAt - s - ahead.skip));
            if (s >= 0 && s < length && room > CROWDED_MM) {
                double one = behind.growthAt(s - behindAt);
                double other = ahead.growthAt(aheadAt - s);
                addSwollen(path, site, s / length, Math.max(one, other), one > other ? behind.side : ahead.side);
                previous = s;
            }
        }
    }

    /** The segment's start, and the samples of both swellings, in order. */
    private static double[] stops(Corner behind, double behindAt, Corner ahead, double aheadAt) {
        double[] stops = new double[2 * SAMPLES + 1];
        for (int i = 1; i <= SAMPLES; i++) {
            stops[2 * i - 1] = behindAt + behind.skip + behind.run * i / SAMPLES;
            stops[2 * i] = aheadAt - ahead.skip - ahead.run * i / SAMPLES;
        }
        Arrays.sort(stops);
        return stops;
    }

    private void addSwollen(Toolpath path, int site, double t, double growth, int side) {
        int after = path.after(site);
        double dx = path.x(after) - path.x(site);
        double dy = path.y(after) - path.y(site);
        double width = path.width(site) + t * (path.width(after) - path.width(site));
        double allowed = Math.max(0, Math.min(growth, (bounds.maxWidth() - width) / 2));
        double inward = side * allowed / path.distance(site, after);
        out.add(path.x(site) + t * dx - inward * dy, path.y(site) + t * dy + inward * dx, width + 2 * allowed);
    }
}
