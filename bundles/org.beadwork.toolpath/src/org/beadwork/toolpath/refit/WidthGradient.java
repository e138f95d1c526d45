package org.beadwork.toolpath.refit;

import java.util.Arrays;
import org.beadwork.toolpath.Toolpath;

/** Narrows a path wherever its width would change faster than a printer can follow. */
final class WidthGradient {
    private WidthGradient() {}

    /** @param maxGradient the most that the width may change for each unit of length */
    static Toolpath limit(Toolpath path, double maxGradient) {
        int site = nextSteep(path, 0, maxGradient);
        if (site == path.segmentCount()) {
            return path;
        }
        double[] widths = new double[path.size()];
        Arrays.setAll(widths, path::width);
        for (; site < path.segmentCount(); site = nextSteep(path, site + 1, maxGradient)) {
            narrowFrom(site, 1, path, widths, maxGradient);
            narrowFrom(path.after(site), -1, path, widths, maxGradient);
        }
        return path.withWidths(widths);
    }

    /** The first segment, from the given one on, that is too steep; or the number of segments. */
    private static int nextSteep(Toolpath path, int from, double maxGradient) {
        int site = from;
        for (int end = path.segmentCount(); site < end; site++) {
            int after = path.after(site);
            double dx = path.x(after) - path.x(site);
            double dy = path.y(after) - path.y(site);
            double change = path.width(after) - path.width(site);
            if (change * change > maxGradient * maxGradient * (dx * dx + dy * dy)) {
                break;
            }
        }
        return site;
    }

    private static void narrowFrom(int start, int step, Toolpath path, double[] widths, double maxGradient) {
        for (int site = start; path.isClosed() || (site + step >= 0 && site + step < widths.length); ) {
            int next = Math.floorMod(site + step, widths.length);
            double most = widths[site] + maxGradient * path.distance(site, next);
            if (widths[next] <= most) {
                return;
            }
            widths[next] = most;
            site = next;
        }
    }
}
