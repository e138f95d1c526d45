package org.beadwork.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** Sweeps scan lines over a layer, keeping only the shapes that the current line can meet. */
final class Scan {
    static final double STEP_MM = 0.02;

    /** The lines run at a slant that no drawn part has, so that no long edge lies along one. */
    private static final double COS = StrictMath.cos(0.3);

    private static final double SIN = StrictMath.sin(0.3);

    /** Something that scan lines cross, in the slanted frame: u along the lines, v across them. */
    interface Shape {
        double low();

        double high();

        void cross(double v, ScanLine line);
    }

    private record Edge(double lowU, double low, double high, double slope, double facing, ScanLine.Border kind)
            implements Shape {
        @Override
        public void cross(double v, ScanLine line) {
            line.add(lowU + slope * (v - low), facing, kind);
        }
    }

    private Scan() {}

    static double u(double x, double y) {
        return x * COS + y * SIN;
    }

    static double v(double x, double y) {
        return y * COS - x * SIN;
    }

    static Coordinate point(double u, double v) {
        return new Coordinate(u * COS - v * SIN, u * SIN + v * COS);
    }

    static void run(Outline outline, Fill fill, ScanLine.Runs over, ScanLine.Runs under) {
        List<Shape> shapes = new ArrayList<>();
        addEdges(outline, ScanLine.Border.OUTLINE, shapes);
        addEdges(fill.interior(), ScanLine.Border.INTERIOR, shapes);
        for (Toolpath path : fill.paths()) {
            for (int i = 0; i < Math.max(1, path.segmentCount()); i++) {
                shapes.add(new Stroke(path, i));
            }
        }
        shapes.sort(Comparator.comparingDouble(Shape::low));
        List<Shape> active = new ArrayList<>();
        ScanLine line = new ScanLine(over, under);
        int next = 0;
        for (long row = 0; next < shapes.size() || !active.isEmpty(); row++) {
            row = active.isEmpty() ? (long) Math.floor(shapes.get(next).low() / STEP_MM) + 1 : row;
            double v = row * STEP_MM;
            while (next < shapes.size() && (shapes.get(next).low() <= v || active.isEmpty())) {
                active.add(shapes.get(next++));
            }
            active.removeIf(shape -> shape.high() <= v);
            active.forEach(shape -> shape.cross(v, line));
            line.finish(row);
        }
    }

    private static void addEdges(Outline outline, ScanLine.Border kind, List<Shape> shapes) {
        for (Coordinate[] ring : Outline.rings(outline.geometry())) {
            for (int i = 1; i < ring.length; i++) {
                boolean rises = v(ring[i - 1].x, ring[i - 1].y) < v(ring[i].x, ring[i].y);
                Coordinate a = ring[rises ? i - 1 : i];
                Coordinate b = ring[rises ? i : i - 1];
                double rise = v(b.x, b.y) - v(a.x, a.y);
                double slope = (u(b.x, b.y) - u(a.x, a.y)) / rise;
                shapes.add(new Edge(u(a.x, a.y), v(a.x, a.y), v(b.x, b.y), slope, rise / a.distance(b), kind));
            }
        }
    }
}
