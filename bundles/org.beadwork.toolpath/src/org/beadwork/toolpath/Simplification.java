package org.beadwork.toolpath;

import org.beadwork.geometry.Grid;

/**
 * Drops the sites that a path does not need, in one pass. From the last site kept, it narrows the range of directions
 * and of width gradients that pass all later sites within the bounds, and keeps a site when the next falls outside.
 */
final class Simplification {
    private final double positionMm;
    private final double widthMm;
    private final Toolpath.Builder kept = new Toolpath.Builder();

    // The directions that remain, from right to left; both are zero while all do.
    private double rightX;
    private double rightY;
    private double leftX;
    private double leftY;
    private double minGradient;
    private double maxGradient;
    private double reach;

    /** Every dropped site stays within positionMm of the result, and within widthMm of its width there. */
    Simplification(double positionMm, double widthMm) {
        this.positionMm = positionMm;
        this.widthMm = widthMm;
    }

    Toolpath simplify(Toolpath path) {
        kept.clear();
        kept.add(path, 0);
        int anchor = 0;
        reset();
        for (int previous = 0; previous < path.segmentCount(); previous++) {
            int site = path.after(previous);
            if (!extend(path, anchor, site)) {
                anchor = previous;
                kept.add(path, anchor);
                reset();
                extend(path, anchor, site);
            }
        }
        if (!path.isClosed() && (reach > 0 || kept.size() == 1) && !path.isShorterThan(positionMm)) {
            kept.add(path, path.size() - 1);
        }
        return kept.build(path.isClosed() && kept.size() > 2, path.bead());
    }

    private void reset() {
        rightX = 0;
        rightY = 0;
        leftX = 0;
        leftY = 0;
        minGradient = Double.NEGATIVE_INFINITY;
        maxGradient = Double.POSITIVE_INFINITY;
        reach = 0;
    }

    /** Whether one segment from the anchor to the site would do. If so, later ones must pass this site too. */
    private boolean extend(Toolpath path, int anchor, int site) {
        double dx = path.x(site) - path.x(anchor);
        double dy = path.y(site) - path.y(anchor);
        double squared = dx * dx + dy * dy;
        double distance = Math.sqrt(squared);
        double change = path.width(site) - path.width(anchor);
        boolean turnsBack = distance < reach - Grid.STEP_MM / 1000;
        if (turnsBack || isOutsideDirections(dx, dy) || isOutsideGradients(change, distance)) {
            return false;
        }
        reach = Math.max(reach, distance);
        if (distance > 0) {
            minGradient = Math.max(minGradient, (change - widthMm) / distance);
            maxGradient = Math.min(maxGradient, (change + widthMm) / distance);
        }
        if (distance > positionMm) {
            narrowDirections(dx, dy, Math.sqrt(squared - positionMm * positionMm));
        }
        return true;
    }

    private boolean isOutsideDirections(double dx, double dy) {
        return rightX * dy - rightY * dx < 0 || leftX * dy - leftY * dx > 0;
    }

    private boolean isOutsideGradients(double change, double distance) {
        return change < minGradient * distance || change > maxGradient * distance;
    }

    /** To the tangents from the anchor to the circle of the tolerance round the site. */
    private void narrowDirections(double dx, double dy, double tangent) {
        double x = dx * tangent + dy * positionMm;
        double y = dy * tangent - dx * positionMm;
        if (rightX * y - rightY * x >= 0) {
            rightX = x;
            rightY = y;
        }
        x = dx * tangent - dy * positionMm;
        y = dy * tangent + dx * positionMm;
        if (leftX * y - leftY * x <= 0) {
            leftX = x;
            leftY = y;
        }
    }
}
