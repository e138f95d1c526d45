package org.beadwork.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.toolpath.Toolpath;

/** Counts paths, and sums their length by width and their sites by angle. */
public final class PathStatistics {
    private static final double WIDTH_BIN_MM = 0.01;
    private static final int ANGLE_BIN_DEGREES = 5;

    /** Length by width; bin i is centred on i bin widths. */
    private final SortedMap<Integer, Double> widths = new TreeMap<>();

    private final long[] angles = new long[180 / ANGLE_BIN_DEGREES];
    private long open;
    private long closed;
    private long sites;
    private double length;
    private double widthSum;
    private double widthSquares;

    public void add(Toolpath path) {
        open += path.isClosed() ? 0 : 1;
        closed += path.isClosed() ? 1 : 0;
        sites += path.size();
        for (int i = 0; i < path.segmentCount(); i++) {
            int j = path.after(i);
            addSegment(path.distance(i, j), path.width(i), path.width(j));
            if (path.isClosed() || j < path.size() - 1) {
                addAngle(path, i, j, path.after(j));
            }
        }
    }

    private void addSegment(double distance, double from, double to) {
        length += distance;
        widthSum += distance * (from + to) / 2;
        widthSquares += distance * (from * from + from * to + to * to) / 3;
        double low = Math.min(from, to) / WIDTH_BIN_MM + 0.5;
        double high = Math.max(from, to) / WIDTH_BIN_MM + 0.5;
        for (int bin = (int) low; bin <= (int) high; bin++) {
            double share = low == high ? 1 : (Math.min(high, bin + 1) - Math.max(low, bin)) / (high - low);
            widths.merge(bin, share * distance, Double::sum);
        }
    }

    private void addAngle(Toolpath path, int before, int site, int after) {
        double ax = path.x(before) - path.x(site);
        double ay = path.y(before) - path.y(site);
        double bx = path.x(after) - path.x(site);
        double by = path.y(after) - path.y(site);
        // Rounded first, so that right angles all land in one bin.
        double degrees = Decimals.round(Math.toDegrees(Math.atan2(Math.abs(ax * by - ay * bx), ax * bx + ay * by)), 1);
        angles[Math.min(angles.length - 1, (int) (degrees / ANGLE_BIN_DEGREES))]++;
    }

    public void add(PathStatistics other) {
        other.widths.forEach((bin, binLength) -> widths.merge(bin, binLength, Double::sum));
        Arrays.setAll(angles, bin -> angles[bin] + other.angles[bin]);
        open += other.open;
        closed += other.closed;
        sites += other.sites;
        length += other.length;
        widthSum += other.widthSum;
        widthSquares += other.widthSquares;
    }

    public long open() {
        return open;
    }

    public long closed() {
        return closed;
    }

    public long sites() {
        return sites;
    }

    public double length() {
        return length;
    }

    public double meanWidth() {
        return length == 0 ? 0 : widthSum / length;
    }

    public double widthDeviation() {
        return length == 0 ? 0 : Math.sqrt(Math.max(0, widthSquares / length - meanWidth() * meanWidth()));
    }

    /** From the histogram, as in the paper. */
    public double meanAbsoluteDeviation() {
        double sum = 0;
        for (Map.Entry<Integer, Double> bin : widths.entrySet()) {
            sum += bin.getValue() * Math.abs(bin.getKey() * WIDTH_BIN_MM - meanWidth());
        }
        return length == 0 ? 0 : sum / length;
    }

    /** Pairs of a bin's middle width and the length of path in it, for the bins that hold any. */
    public List<double[]> widthHistogram() {
        return widths.entrySet().stream()
                .filter(bin -> bin.getValue() > 0)
                .map(bin -> new double[] {bin.getKey() * WIDTH_BIN_MM, bin.getValue()})
                .toList();
    }

    /** Pairs of a bin's least angle and its number of sites. A path that runs straight on has 180°. */
    public List<double[]> angleHistogram() {
        return IntStream.range(0, angles.length)
                .mapToObj(bin -> new double[] {bin * ANGLE_BIN_DEGREES, (double) angles[bin]})
                .toList();
    }
}
