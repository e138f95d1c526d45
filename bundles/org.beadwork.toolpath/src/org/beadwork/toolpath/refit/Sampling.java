package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.util.IntList;
import org.beadwork.toolpath.Toolpath;

/**
 * Turns the stretches of beads and borders that pass near a zone into chains of discs, and files them as
 * {@link Straights}. Inside a zone the discs lie close together and may move. Just outside it they stay where they are,
 * as neighbours for those to touch. Everything further off is passed over.
 */
final class Sampling {
    /** The most that movable discs are apart, in preferred widths. */
    private static final double SPACING_WIDTHS = 0.45;

    /** A movable site this close to another, in preferred widths, is left out: the two would move apart as a zigzag. */
    private static final double CROWDED_WIDTHS = 0.19;

    /** The outer bead's corners stay where they are if they turn by more than this, about 78°. */
    private static final double PINNED_COSINE = 0.2;

    private static final int NO_STRETCH = -1;

    /** The discs from first to last, which take the place of a path's sites from first to last. */
    record Stretch(int firstSite, int lastSite, int firstDisc, int lastDisc) {}

    private final Refit.Bounds bounds;
    private final double widestMm;
    private final Zones zones;
    private final Discs discs;
    private final Straights straights;
    private final IntList around = new IntList();

    // The stretch that is being added.
    private int firstSite = NO_STRETCH;
    private int firstDisc;
    private int movableBefore;

    Sampling(Refit.Bounds bounds, Zones zones, Discs discs, Straights straights) {
        this.bounds = bounds;
        widestMm = Refit.WIDEST_WIDTHS * bounds.preferred() + Grid.STEP_MM;
        this.zones = zones;
        this.discs = discs;
        this.straights = straights;
    }

    /** Returns the stretches in which something may move, in order. */
    List<Stretch> add(Toolpath path) {
        List<Stretch> stretches = new ArrayList<>();
        int seam = discs.count();
        boolean atSeam = false;
        for (int site = 0, end = Math.max(1, path.segmentCount()); site < end; site++) {
            if (!addSegment(path, site) && firstSite != NO_STRETCH) {
                endStretch(path, site, stretches);
            }
            atSeam |= firstSite == 0;
        }
        if (firstSite != NO_STRETCH && path.isClosed() && atSeam) {
            discs.endChain(firstDisc);
            discs.linkTo(seam);
            noteStretch(path.size() - 1, stretches);
        } else if (firstSite != NO_STRETCH) {
            endStretch(path, path.segmentCount(), stretches);
        }
        return stretches;
    }

    /** Returns whether the segment passes near any zone. If so, all of it but its end has been added. */
    private boolean addSegment(Toolpath path, int site) {
        int after = path.after(site);
        double x = path.x(site);
        double y = path.y(site);
        int pieces = zones.pieces(path.x(after) - x, path.y(after) - y);
        double share = pieces == 1 ? 1 : 1.0 / pieces;
        double dx = (path.x(after) - x) * share;
        double dy = (path.y(after) - y) * share;
        int lastAdded = -2;
        for (int piece = 0; piece < pieces; piece++) {
            zones.around(x + piece * dx, y + piece * dy, dx, dy, around);
            if (!around.isEmpty()) {
                if (lastAdded < 0) {
                    startSegment(path, site);
                }
                addPiece(path, site, piece * share, share, Math.sqrt(dx * dx + dy * dy));
                lastAdded = piece;
            } else if (lastAdded == piece - 1) {
                addBetween(path, site, piece * share, Zones.NONE);
            }
        }
        return lastAdded >= 0;
    }

    private void startSegment(Toolpath path, int site) {
        if (firstSite == NO_STRETCH) {
            firstSite = site;
            firstDisc = discs.count();
            movableBefore = movable();
            discs.startChain(path.bead());
        }
        addSite(path, site);
    }

    private void endStretch(Toolpath path, int site, List<Stretch> stretches) {
        if (path.size() > 1) {
            addSite(path, site % path.size());
        }
        discs.endChain(firstDisc);
        noteStretch(site, stretches);
    }

    private void noteStretch(int lastSite, List<Stretch> stretches) {
        if (movable() > movableBefore) {
            stretches.add(new Stretch(firstSite, lastSite, firstDisc, discs.count() - 1));
        }
        firstSite = NO_STRETCH;
    }

    private int movable() {
        return discs.movable.size() + discs.ends.size();
    }

    private boolean isFixed(Toolpath path) {
        return path.bead() < bounds.fixedBeads() || path.size() == 1;
    }

    private void addSite(Toolpath path, int site) {
        int zone = freeingZone(path, path.x(site), path.y(site), path.width(site));
        if (zone == Zones.NONE || admit(path, site)) {
            discs.add(path.x(site), path.y(site), path.width(site) / 2, zone);
        }
    }

    /** Decides what a site in a zone may do. Returns false if it is to be left out. */
    private boolean admit(Toolpath path, int site) {
        boolean end = !path.isClosed() && (site == 0 || site == path.size() - 1);
        if (end) {
            discs.ends.add(discs.count());
        } else if (discs.count() > firstDisc && isCrowded(path, site)) {
            return false;
        }
        if (path.bead() > 0 || !(end || BeadCorner.turnCosine(path, site) < PINNED_COSINE)) {
            discs.movable.add(discs.count());
        }
        return true;
    }

    private boolean isCrowded(Toolpath path, int site) {
        double limit = CROWDED_WIDTHS * bounds.preferred();
        double dx = discs.x(discs.count() - 1) - path.x(site);
        double dy = discs.y(discs.count() - 1) - path.y(site);
        int after = path.after(site);
        boolean crowded = dx * dx + dy * dy < limit * limit
                || (path.distance(site, after) < limit && BeadCorner.isAt(path, after));
        return crowded && !BeadCorner.isAt(path, site);
    }

    /** Adds the part of a segment that starts at one share of it and takes up another, all but its end. */
    private void addPiece(Toolpath path, int site, double start, double share, double lengthMm) {
        if (start > 0) {
            addBetween(path, site, start, freeingZone(path, site, start));
        }
        int first = discs.count() - 1;
        int steps = isFixed(path) ? 1 : 1 + (int) (lengthMm / (SPACING_WIDTHS * bounds.preferred()));
        if (steps > 1) {
            addSteps(path, site, start, share / steps, steps);
        }
        // A dot has no direction, and any will do.
        double scale = lengthMm == 0 ? 0 : share / lengthMm;
        double alongX = lengthMm == 0 ? 1 : (path.x(path.after(site)) - path.x(site)) * scale;
        double alongY = (path.y(path.after(site)) - path.y(site)) * scale;
        for (int i = 0; i < around.size(); i++) {
            straights.add(around.get(i), first, discs.count() - 1, alongX, alongY);
        }
    }

    /** Adds the movable discs within a piece, and a fixed one at each end of a row of them. */
    private void addSteps(Toolpath path, int site, double start, double step, int steps) {
        int before = discs.zone(discs.count() - 1);
        int here = freeingZone(path, site, start + step);
        for (int i = 1; i < steps; i++) {
            int after = freeingZone(path, site, start + (i + 1) * step);
            if (before != Zones.NONE || here != Zones.NONE || after != Zones.NONE) {
                addBetween(path, site, start + i * step, here);
            }
            before = here;
            here = after;
        }
    }

    private int freeingZone(Toolpath path, int site, double t) {
        int after = path.after(site);
        return freeingZone(
                path,
                path.x(site) + t * (path.x(after) - path.x(site)),
                path.y(site) + t * (path.y(after) - path.y(site)),
                Math.max(path.width(site), path.width(after)));
    }

    private int freeingZone(Toolpath path, double x, double y, double width) {
        return isFixed(path) || width > widestMm ? Zones.NONE : zones.freeingZone(x, y, path.bead() == 0, around);
    }

    private void addBetween(Toolpath path, int site, double t, int zone) {
        int after = path.after(site);
        if (zone != Zones.NONE) {
            discs.movable.add(discs.count());
        }
        discs.add(
                path.x(site) + t * (path.x(after) - path.x(site)),
                path.y(site) + t * (path.y(after) - path.y(site)),
                (path.width(site) + t * (path.width(after) - path.width(site))) / 2,
                zone);
    }
}
