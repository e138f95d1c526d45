package org.beadwork.io;

import java.util.List;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** Draws outlines and beads as SVG elements, in millimetres. The caller flips y. */
public final class SvgDrawing {
    /** A segment whose width varies is drawn in pieces that each keep within this of their stroke. */
    private static final double WIDTH_STEP_MM = 0.01;

    private static final int MOST_PIECES = 12;
    private static final int PLACES = 3;

    private SvgDrawing() {}

    /** Fills rings by the even-odd rule. */
    public static void region(StringBuilder out, List<Coordinate[]> rings, String attributes) {
        if (rings.isEmpty()) {
            return;
        }
        out.append("<path fill-rule=\"evenodd\" ").append(attributes).append(" d=\"");
        for (Coordinate[] ring : rings) {
            for (int i = 0; i < ring.length; i++) {
                point(out.append(i == 0 ? 'M' : ' '), ring[i].x, ring[i].y);
            }
            out.append('Z');
        }
        out.append("\"/>\n");
    }

    /** Beads at their true width and in its colour, each with a fine line along its middle. */
    public static void beads(StringBuilder out, List<Toolpath> paths, double preferredWidth) {
        out.append("<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        paths.forEach(path -> bead(out, path, preferredWidth));
        out.append("<path stroke=\"#333\" stroke-width=\"");
        Decimals.append(out, preferredWidth / 20, PLACES).append("\" d=\"");
        for (Toolpath path : paths) {
            for (int i = 0; i < path.size(); i++) {
                point(out.append(i == 0 ? 'M' : ' '), path.x(i), path.y(i));
            }
            out.append(path.isClosed() || path.size() == 1 ? "Z" : "");
        }
        out.append("\"/>\n</g>\n");
    }

    private static void bead(StringBuilder out, Toolpath path, double preferredWidth) {
        double stroke = Double.NaN;
        for (int i = 0; i < Math.max(1, path.segmentCount()); i++) {
            int j = path.after(i);
            double dx = path.x(j) - path.x(i);
            double dy = path.y(j) - path.y(i);
            double change = path.width(j) - path.width(i);
            int pieces = Math.min(MOST_PIECES, 1 + (int) (Math.abs(change) / WIDTH_STEP_MM));
            for (int k = 0; k < pieces; k++) {
                double width = path.width(i) + change * (k + 0.5) / pieces;
                if (!(Math.abs(width - stroke) <= WIDTH_STEP_MM / 2)) {
                    out.append(Double.isNaN(stroke) ? "" : "\"/>\n");
                    out.append("<path stroke=\"").append(WidthColour.css(width, preferredWidth));
                    Decimals.append(out.append("\" stroke-width=\""), width, PLACES);
                    point(out.append("\" d=\"M"), path.x(i) + dx * k / pieces, path.y(i) + dy * k / pieces);
                    stroke = width;
                }
                point(out.append(' '), path.x(i) + dx * (k + 1) / pieces, path.y(i) + dy * (k + 1) / pieces);
            }
        }
        out.append("\"/>\n");
    }

    private static void point(StringBuilder out, double x, double y) {
        Decimals.append(Decimals.append(out, x, PLACES).append(','), y, PLACES);
    }
}
