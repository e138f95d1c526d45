package org.beadwork.toolpath.api;

import org.beadwork.toolpath.Toolpath;

/** One path: a run of sites, between which place and width change linearly. Lengths are millimetres. */
public final class Bead {
    private final Toolpath path;

    Bead(Toolpath path) {
        this.path = path;
    }

    /** Counts inward from 0 at the outline. */
    public int index() {
        return path.bead();
    }

    /** A closed path does not repeat its first site. */
    public boolean isClosed() {
        return path.isClosed();
    }

    /** A path of one site is a dot, whose width is its diameter. */
    public int siteCount() {
        return path.size();
    }

    public double x(int site) {
        return path.x(site);
    }

    public double y(int site) {
        return path.y(site);
    }

    public double width(int site) {
        return path.width(site);
    }
}
