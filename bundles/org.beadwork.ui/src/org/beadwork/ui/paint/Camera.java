package org.beadwork.ui.paint;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.Box;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Which part of the plane a view shows. Views that share one are linked. Sizes on screen are in points. */
public final class Camera {
    private static final double MIN_POINTS_PER_MM = 0.05;
    private static final double MAX_POINTS_PER_MM = 5000;

    /** The share of the view that a fitted part takes up. */
    private static final double FILL = 0.88;

    private final List<Runnable> listeners = new ArrayList<>();
    private double centreX;
    private double centreY;
    private double pointsPerMm = 4;

    /** While set, the view keeps this in sight as it is resized. */
    private @Nullable Box fitted;

    public void onMove(Runnable listener) {
        listeners.add(listener);
    }

    public void fit(Box box) {
        fitted = box.isEmpty() ? null : box;
        listeners.forEach(Runnable::run);
    }

    /** The map for a view of the given size. */
    public Plan plan(int width, int height) {
        if (fitted != null) {
            centreX = fitted.centreX();
            centreY = fitted.centreY();
            pointsPerMm = bounded(FILL * Math.min(width / fitted.sizeX(), height / fitted.sizeY()));
        }
        return new Plan(pointsPerMm, width / 2.0 - centreX * pointsPerMm, height / 2.0 + centreY * pointsPerMm);
    }

    public void pan(double rightPoints, double downPoints) {
        look(centreX - rightPoints / pointsPerMm, centreY + downPoints / pointsPerMm, pointsPerMm);
    }

    /** The given place stays where it is on screen. */
    public void zoom(Coordinate about, double factor) {
        double shrink = pointsPerMm / bounded(pointsPerMm * factor);
        look(about.x + (centreX - about.x) * shrink, about.y + (centreY - about.y) * shrink, pointsPerMm / shrink);
    }

    public void show(Coordinate place, double leastPointsPerMm) {
        look(place.x, place.y, Math.max(pointsPerMm, leastPointsPerMm));
    }

    private void look(double x, double y, double scale) {
        fitted = null;
        centreX = x;
        centreY = y;
        pointsPerMm = scale;
        listeners.forEach(Runnable::run);
    }

    private static double bounded(double scale) {
        return Math.max(MIN_POINTS_PER_MM, Math.min(MAX_POINTS_PER_MM, scale));
    }
}
