package org.beadwork.analysis;

import org.beadwork.toolpath.Toolpath;

/** What one segment sweeps: a disc at each end, and the two sides that touch both. */
final class Stroke implements Scan.Shape {
    private final double startU;
    private final double startV;
    private final double startRadius;
    private final double endU;
    private final double endV;
    private final double endRadius;

    /** The last segment of an open path keeps its last disc, as no other starts from it. */
    private final boolean last;

    /** For the sides towards −u and +u, the outward unit normal; NaN if one disc holds the other. */
    private final double[] normals = new double[4];

    Stroke(Toolpath path, int segment) {
        int end = path.after(segment);
        startU = Scan.u(path.x(segment), path.y(segment));
        startV = Scan.v(path.x(segment), path.y(segment));
        startRadius = path.width(segment) / 2;
        endU = Scan.u(path.x(end), path.y(end));
        endV = Scan.v(path.x(end), path.y(end));
        endRadius = path.width(end) / 2;
        last = !path.isClosed() && end == path.size() - 1;
        double length = path.distance(segment, end);
        double ahead = (startRadius - endRadius) / length;
        double aside = Math.sqrt(1 - ahead * ahead);
        for (int side = 0; side < 2; side++) {
            double sign = 2 * side - 1;
            normals[2 * side] = (ahead * (endU - startU) + sign * aside * (endV - startV)) / length;
            normals[2 * side + 1] = (ahead * (endV - startV) - sign * aside * (endU - startU)) / length;
        }
    }

    @Override
    public double low() {
        return Math.min(startV - startRadius, endV - endRadius);
    }

    @Override
    public double high() {
        return Math.max(startV + startRadius, endV + endRadius);
    }

    @Override
    public void cross(double v, ScanLine line) {
        line.beginStroke();
        double startHalf = Math.sqrt(startRadius * startRadius - (v - startV) * (v - startV));
        double endHalf = Math.sqrt(endRadius * endRadius - (v - endV) * (v - endV));
        line.extendStroke(startU - startHalf, startHalf / startRadius);
        line.extendStroke(startU + startHalf, startHalf / startRadius);
        line.extendStroke(endU - endHalf, endHalf / endRadius);
        line.extendStroke(endU + endHalf, endHalf / endRadius);
        for (int i = 0; i < 4; i += 2) {
            double from = startV + startRadius * normals[i + 1];
            double to = endV + endRadius * normals[i + 1];
            if ((from < v && v <= to) || (to < v && v <= from)) {
                line.extendStroke(startU + (startRadius - (v - startV) * normals[i + 1]) / normals[i], normals[i]);
            }
        }
        line.endStroke();
        if (!last && endHalf > 0) {
            line.add(endU - endHalf, endHalf / endRadius, ScanLine.Border.SHARED_START);
            line.add(endU + endHalf, endHalf / endRadius, ScanLine.Border.SHARED_END);
        }
    }
}
