package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.toolpath.Toolpath;

/**
 * A site at which a bead turns by φ, with the straight or gently curved legs before and after it. Its outer edges are
 * those outside the turn. Lengths are in millimetres.
 *
 * @param side 1 for a left turn, −1 for a right one
 * @param cosHalf cos(φ / 2)
 * @param tanHalf tan(φ / 2)
 * @param room how much of each leg it may reshape, without meeting the next corner's share
 * @param reachX from the site to the point where the bead's inner edges meet; the outer ones meet as far the other way
 */
record BeadCorner(
        Toolpath path, int site, int side, double cosHalf, double tanHalf, double room, double reachX, double reachY) {
    /** A blunter corner is out by less than a three-hundredth of a square width. */
    private static final double LEAST_TURN_COSINE = Math.cos(Math.toRadians(35));

    /** The swelling is at its limit from 96°. Past this turn, it falls far short. */
    private static final double SHARP_COS_HALF = Math.cos(Math.toRadians(110 / 2));

    /** A path that all but turns back counts as turning by about 169°, so that its edges meet within ten widths. */
    private static final double LEAST_COS_HALF = 0.1;

    /** A corner whose room is not yet known, at a distance along its path. */
    private record Turn(int site, double at, double cosine, int side) {}

    /** The corners of a path, in order. */
    static List<BeadCorner> of(Toolpath path) {
        List<Turn> turns = new ArrayList<>();
        double at = 0;
        // An open path starts with no direction, and so with no corner.
        int last = path.isClosed() ? path.size() - 1 : 0;
        double inX = path.x(0) - path.x(last);
        double inY = path.y(0) - path.y(last);
        double in = path.distance(last, 0);
        for (int site = 0, end = path.segmentCount(); site < end; site++) {
            double outX = path.x(path.after(site)) - path.x(site);
            double outY = path.y(path.after(site)) - path.y(site);
            double out = Math.sqrt(outX * outX + outY * outY);
            double dot = inX * outX + inY * outY;
            if (dot < LEAST_TURN_COSINE * in * out) {
                turns.add(new Turn(site, at, dot / (in * out), inX * outY > inY * outX ? 1 : -1));
            }
            at += out;
            inX = outX;
            inY = outY;
            in = out;
        }
        return withRoom(path, turns, at);
    }

    private static List<BeadCorner> withRoom(Toolpath path, List<Turn> turns, double length) {
        List<BeadCorner> corners = new ArrayList<>(turns.size());
        int last = turns.size() - 1;
        for (int i = 0; i <= last; i++) {
            Turn turn = turns.get(i);
            double before = i > 0 ? turns.get(i - 1).at : path.isClosed() ? turns.get(last).at - length : 0;
            double after = i < last ? turns.get(i + 1).at : length + (path.isClosed() ? turns.get(0).at : 0);
            corners.add(at(path, turn, Math.min(turn.at - before, after - turn.at) / 2));
        }
        return corners;
    }

    private static BeadCorner at(Toolpath path, Turn turn, double room) {
        double cos = Math.sqrt(Math.max(LEAST_COS_HALF * LEAST_COS_HALF, (1 + turn.cosine) / 2));
        double tan = Math.sqrt(1 - cos * cos) / cos;
        int after = path.after(turn.site);
        double scale = path.width(turn.site) / 2 / path.distance(turn.site, after);
        double alongX = scale * (path.x(after) - path.x(turn.site));
        double alongY = scale * (path.y(after) - path.y(turn.site));
        return new BeadCorner(
                path,
                turn.site,
                turn.side,
                cos,
                tan,
                room,
                tan * alongX - turn.side * alongY,
                tan * alongY + turn.side * alongX);
    }

    static boolean isAt(Toolpath path, int site) {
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

    /** Whether it is too sharp for rounding alone, so that relaxation has to finish the job. */
    boolean isSharp() {
        return cosHalf < SHARP_COS_HALF;
    }

    double width() {
        return path.width(site);
    }

    double innerApexX() {
        return path.x(site) + reachX;
    }

    double innerApexY() {
        return path.y(site) + reachY;
    }

    double outerApexX() {
        return path.x(site) - reachX;
    }

    double outerApexY() {
        return path.y(site) - reachY;
    }

    /** How far along a leg the outer edges meet behind the site, and the inner ones ahead of it. */
    double apexOffset() {
        return width() / 2 * tanHalf;
    }
}
