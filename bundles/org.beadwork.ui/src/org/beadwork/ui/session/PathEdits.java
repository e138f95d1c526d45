package org.beadwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** Changes to a layer's paths. Each returns a new list. */
public final class PathEdits {
    /**
     * What the user has pointed at.
     *
     * @param site one site of the path, or -1 for all of it
     * @param point on the path, where it was pointed at
     */
    public record Pick(int path, int site, Coordinate point) {
        boolean has(int other) {
            return site < 0 || site == other;
        }
    }

    private PathEdits() {}

    /** The path whose bead is under the point or within reach; with its nearest site, if sites are wanted. */
    public static Optional<Pick> pick(List<Extrusion> paths, Coordinate point, double reachMm, boolean site) {
        Pick best = null;
        double nearest = Double.POSITIVE_INFINITY;
        for (int p = 0; p < paths.size(); p++) {
            Toolpath path = paths.get(p).path();
            int i = path.nearestSegment(point.x, point.y);
            double distance = path.distanceTo(i, point.x, point.y);
            if (distance < nearest && distance <= Math.max(reachMm, path.width(i) / 2)) {
                nearest = distance;
                double t = path.fractionNearest(i, point.x, point.y);
                int end = t < 0.5 ? i : path.after(i);
                Toolpath on = new Toolpath.Builder()
                        .addBetween(path, i, path.after(i), site ? Math.rint(t) : t)
                        .build(false, 0);
                best = new Pick(p, site ? end : -1, on.position(0));
            }
        }
        return Optional.ofNullable(best);
    }

    public static double widthAt(Toolpath path, Coordinate point) {
        int i = path.nearestSegment(point.x, point.y);
        return path.width(i) + path.fractionNearest(i, point.x, point.y) * (path.width(path.after(i)) - path.width(i));
    }

    public static List<Extrusion> move(List<Extrusion> paths, Pick pick, double dx, double dy) {
        return rebuild(paths, pick, (path, i, out) -> out.add(path.x(i) + dx, path.y(i) + dy, path.width(i)));
    }

    public static List<Extrusion> setWidth(List<Extrusion> paths, Pick pick, double width) {
        return rebuild(paths, pick, (path, i, out) -> out.add(path.x(i), path.y(i), width));
    }

    public static List<Extrusion> delete(List<Extrusion> paths, Pick pick) {
        return rebuild(paths, pick, (path, i, out) -> {});
    }

    public static List<Extrusion> reverse(List<Extrusion> paths, Pick pick) {
        return pin(paths, pick, paths.get(pick.path).path().reversed());
    }

    /** An open path can only start at an end, and takes the nearer. */
    public static List<Extrusion> setSeam(List<Extrusion> paths, Pick pick) {
        Toolpath path = paths.get(pick.path).path();
        Coordinate at = pick.point;
        if (path.isClosed()) {
            return pin(paths, pick, path.startingNear(at.x, at.y));
        }
        int last = path.size() - 1;
        boolean startIsNearer = at.distance(path.position(0)) <= at.distance(path.position(last));
        return pin(paths, pick, startIsNearer ? path : path.reversed());
    }

    private static List<Extrusion> pin(List<Extrusion> paths, Pick pick, Toolpath path) {
        List<Extrusion> changed = new ArrayList<>(paths);
        changed.set(pick.path, new Extrusion(paths.get(pick.path).kind(), path, true));
        return changed;
    }

    private interface SiteEdit {
        void apply(Toolpath path, int site, Toolpath.Builder out);
    }

    private static List<Extrusion> rebuild(List<Extrusion> paths, Pick pick, SiteEdit edit) {
        Toolpath path = paths.get(pick.path).path();
        Toolpath.Builder out = new Toolpath.Builder();
        for (int i = 0; i < path.size(); i++) {
            if (pick.has(i)) {
                edit.apply(path, i, out);
            } else {
                out.add(path, i);
            }
        }
        List<Extrusion> changed = new ArrayList<>(paths);
        if (out.size() < 2) {
            changed.remove(pick.path);
        } else {
            changed.set(pick.path, paths.get(pick.path).with(out.build(path.isClosed(), path.bead())));
        }
        return changed;
    }
}
