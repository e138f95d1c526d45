package org.beadwork.analysis;

import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;

/** The measures of one layer, with the layer itself, to draw if it is among the worst. */
public record Sample(
        String name,
        Outline outline,
        Fill fill,
        double areaMm2,
        Coverage coverage,
        PathStatistics paths,
        double seconds) {
    public static Sample of(String name, Outline outline, Fill fill, double seconds) {
        PathStatistics paths = new PathStatistics();
        fill.paths().forEach(paths::add);
        return new Sample(
                name, outline, fill, outline.geometry().getArea(), Coverage.of(outline, fill), paths, seconds);
    }

    public double overfillPercent() {
        return percent(coverage.overfillMm2(), areaMm2);
    }

    public double underfillPercent() {
        return percent(coverage.underfillMm2(), areaMm2);
    }

    static double percent(double part, double whole) {
        return whole == 0 ? 0 : 100 * part / whole;
    }

    int vertexCount() {
        return Outline.rings(outline.geometry()).stream()
                .mapToInt(ring -> ring.length - 1)
                .sum();
    }
}
