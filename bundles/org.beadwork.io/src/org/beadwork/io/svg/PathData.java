package org.beadwork.io.svg;

import org.apache.batik.parser.DefaultPathHandler;

/** Takes path commands from Batik's parser to a pen. Batik's own shapes flatten arcs too coarsely for toolpaths. */
final class PathData extends DefaultPathHandler {
    private final Pen pen;

    /** The last control point, which a smooth curve mirrors if the curve before it was of the same degree. */
    private double controlX;

    private double controlY;
    private int degree;
    private long drawnAt = -1;

    PathData(Pen pen) {
        this.pen = pen;
    }

    @Override
    public void movetoAbs(float x, float y) {
        pen.moveTo(x, y);
    }

    @Override
    public void movetoRel(float x, float y) {
        pen.moveTo(pen.x + x, pen.y + y);
    }

    @Override
    public void closePath() {
        pen.close();
    }

    @Override
    public void linetoAbs(float x, float y) {
        pen.lineTo(x, y);
    }

    @Override
    public void linetoRel(float x, float y) {
        pen.lineTo(pen.x + x, pen.y + y);
    }

    @Override
    public void linetoHorizontalAbs(float x) {
        pen.lineTo(x, pen.y);
    }

    @Override
    public void linetoHorizontalRel(float x) {
        linetoRel(x, 0);
    }

    @Override
    public void linetoVerticalAbs(float y) {
        pen.lineTo(pen.x, y);
    }

    @Override
    public void linetoVerticalRel(float y) {
        linetoRel(0, y);
    }

    @Override
    public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(x1, y1, x2, y2, x, y);
    }

    @Override
    public void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
        cubic(pen.x + x1, pen.y + y1, pen.x + x2, pen.y + y2, pen.x + x, pen.y + y);
    }

    @Override
    public void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
        cubic(mirrored(3, pen.x, controlX), mirrored(3, pen.y, controlY), x2, y2, x, y);
    }

    @Override
    public void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
        cubic(mirrored(3, pen.x, controlX), mirrored(3, pen.y, controlY), pen.x + x2, pen.y + y2, pen.x + x, pen.y + y);
    }

    @Override
    public void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
        quadratic(x1, y1, x, y);
    }

    @Override
    public void curvetoQuadraticRel(float x1, float y1, float x, float y) {
        quadratic(pen.x + x1, pen.y + y1, pen.x + x, pen.y + y);
    }

    @Override
    public void curvetoQuadraticSmoothAbs(float x, float y) {
        quadratic(mirrored(2, pen.x, controlX), mirrored(2, pen.y, controlY), x, y);
    }

    @Override
    public void curvetoQuadraticSmoothRel(float x, float y) {
        quadratic(mirrored(2, pen.x, controlX), mirrored(2, pen.y, controlY), pen.x + x, pen.y + y);
    }

    @Override
    public void arcAbs(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        pen.arcTo(rx, ry, degrees, large, sweep, x, y);
    }

    @Override
    public void arcRel(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        pen.arcTo(rx, ry, degrees, large, sweep, pen.x + x, pen.y + y);
    }

    private double mirrored(int wantedDegree, double current, double control) {
        return degree == wantedDegree && drawnAt == pen.vertexCount() ? 2 * current - control : current;
    }

    private void cubic(double x1, double y1, double x2, double y2, double x, double y) {
        pen.cubicTo(x1, y1, x2, y2, x, y);
        remember(3, x2, y2);
    }

    private void quadratic(double x1, double y1, double x, double y) {
        pen.cubicTo((pen.x + 2 * x1) / 3, (pen.y + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
        remember(2, x1, y1);
    }

    private void remember(int curveDegree, double x, double y) {
        degree = curveDegree;
        controlX = x;
        controlY = y;
        drawnAt = pen.vertexCount();
    }
}
