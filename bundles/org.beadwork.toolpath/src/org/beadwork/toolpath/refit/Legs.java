package org.beadwork.toolpath.refit;

import java.util.List;
import org.beadwork.toolpath.Toolpath;

/** Lays the profiles of a path's corners along its legs, which may be curved and may change in width. */
final class Legs {
    /** Sites closer than this to each other, or to a corner's disc, are left out. In preferred widths. */
    static final double CROWDED_WIDTHS = 0.11;

    /** Where a leg starts or stops: at a corner, or at the end of an open path. */
    private record End(int site, int side, CornerProfile profile) {}

    private final Refit.Bounds bounds;
    private final double crowdedMm;
    private final Toolpath.Builder out = new Toolpath.Builder();

    /** For each site of the path in hand, the distance along it; one more for the way back to the seam. */
    private double[] along = new double[0];

    // Along the leg in hand: its first site that has not been passed, and the distances between which a site has room.
    private int site;
    private double freeFrom;
    private double freeTo;

    Legs(Refit.Bounds bounds) {
        this.bounds = bounds;
        crowdedMm = CROWDED_WIDTHS * bounds.preferred();
    }

    /** Takes all the corners of one path, with a profile for each. A closed path will start at its first corner. */
    Toolpath reshape(List<BeadCorner> corners, List<CornerProfile> profiles) {
        Toolpath given = corners.get(0).path();
        int seam = given.isClosed() ? corners.get(0).site() : 0;
        Toolpath path = seam == 0 ? given : given.startingAt(seam);
        measure(path);
        out.clear();
        End behind = new End(0, 0, CornerProfile.POINTED);
        if (!path.isClosed()) {
            out.add(path, 0);
        }
        for (int i = 0; i < corners.size(); i++) {
            End corner = new End(corners.get(i).site() - seam, corners.get(i).side(), profiles.get(i));
            if (corner.site > 0) {
                addLeg(path, behind, corner);
            }
            double middle = corner.profile.distance(0);
            add(path, corner.site, along[corner.site] + middle, corner, middle);
            behind = corner;
        }
        if (path.isClosed()) {
            addLeg(path, behind, new End(path.size(), corners.get(0).side(), profiles.get(0)));
        } else {
            addLeg(path, behind, new End(path.size() - 1, 0, CornerProfile.POINTED));
            out.add(path, path.size() - 1);
        }
        return out.build(path.isClosed(), path.bead());
    }

    private void measure(Toolpath path) {
        along = along.length > path.size() ? along : new double[2 * path.size()];
        for (int i = 0, end = path.segmentCount(); i < end; i++) {
            along[i + 1] = along[i] + path.distance(i, path.after(i));
        }
    }

    /** Adds all that lies between two ends: the samples of both profiles, and the path's own sites among them. */
    private void addLeg(Toolpath path, End behind, End ahead) {
        site = behind.site + 1;
        freeFrom = along[behind.site] + clearOf(behind.profile);
        freeTo = along[ahead.site] - clearOf(ahead.profile);
        for (int i = 1; i < behind.profile.count(); i++) {
            double at = along[behind.site] + behind.profile.distance(i);
            passSites(path, at, behind, ahead);
            addIfFree(path, at, behind, behind.profile.distance(i));
        }
        copySites(path, along[ahead.site] - ahead.profile.reach(), ahead.site);
        for (int i = ahead.profile.count() - 1; i > 0; i--) {
            double at = along[ahead.site] - ahead.profile.distance(i);
            passSites(path, at, behind, ahead);
            addIfFree(path, at, ahead, ahead.profile.distance(i));
        }
        passSites(path, freeTo, behind, ahead);
    }

    private double clearOf(CornerProfile profile) {
        return profile == CornerProfile.POINTED ? 0 : profile.distance(0) + crowdedMm;
    }

    /** Adds the path's own sites up to a distance, each changed as the samples on either side of it are. */
    private void passSites(Toolpath path, double upTo, End behind, End ahead) {
        while (site < ahead.site && along[site] <= upTo) {
            double at = along[site++];
            End near = at - along[behind.site] <= behind.profile.reach() ? behind : ahead;
            addIfFree(path, at, near, Math.abs(at - along[near.site]));
        }
    }

    /** Copies the sites that neither profile reaches. */
    private void copySites(Toolpath path, double upTo, int endSite) {
        while (site < endSite && along[site] <= Math.min(freeFrom, upTo)) {
            site++;
        }
        int from = site;
        while (site < endSite && along[site] < upTo) {
            site++;
        }
        if (site > from) {
            out.addAll(path, from, site);
            freeFrom = along[site - 1] + crowdedMm;
        }
    }

    private void addIfFree(Toolpath path, double at, End corner, double fromCorner) {
        if (at > freeFrom && at < freeTo) {
            add(path, site - 1, at, corner, fromCorner);
            freeFrom = at + crowdedMm;
        }
    }

    /** Adds a site beside a segment, or beside the line that carries it on, as a corner's profile has it there. */
    private void add(Toolpath path, int segment, double at, End corner, double fromCorner) {
        double growth = corner.profile.growthAt(fromCorner);
        int after = path.after(segment);
        double length = along[segment + 1] - along[segment];
        double t = (at - along[segment]) / length;
        double dx = path.x(after) - path.x(segment);
        double dy = path.y(after) - path.y(segment);
        double width = path.width(segment) + Math.max(0, Math.min(1, t)) * (path.width(after) - path.width(segment));
        double changed = Math.max(
                Math.min(width, bounds.minWidth()), Math.min(Math.max(width, bounds.maxWidth()), width + 2 * growth));
        // Where a width limit binds, the outer edge stays where the profile has it.
        double shift = corner.side * (corner.profile.shiftAt(fromCorner) + (changed - width) / 2 - growth) / length;
        out.add(path.x(segment) + t * dx - shift * dy, path.y(segment) + t * dy + shift * dx, changed);
    }
}
