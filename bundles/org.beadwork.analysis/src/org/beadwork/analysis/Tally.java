package org.beadwork.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The sums of one scheme over many layers. Shares are of the summed area; an average of layers would be biased. */
public final class Tally {
    private static final int WORST_KEPT = 2;

    /** One figure, as the table, the JSON and the report all show it. */
    public record Figure(String key, String label, int places, ToDoubleFunction<Tally> value) {
        public String of(Tally tally) {
            return String.format(Locale.ROOT, "%." + places + "f", value.applyAsDouble(tally));
        }
    }

    public static final List<Figure> FIGURES = List.of(
            new Figure("layers", "layers", 0, Tally::layerCount),
            new Figure("area_mm2", "area, mm2", 1, t -> t.area),
            new Figure("overfill_percent", "overfill, %", 3, Tally::overfillPercent),
            new Figure("underfill_percent", "underfill, %", 3, Tally::underfillPercent),
            new Figure("width_mean_mm", "width mean, mm", 4, t -> t.paths.meanWidth()),
            new Figure("width_sd_mm", "width sd, mm", 4, t -> t.paths.widthDeviation()),
            new Figure("width_mad_mm", "width mean abs. dev., mm", 4, t -> t.paths.meanAbsoluteDeviation()),
            new Figure("open_paths", "open paths", 0, t -> (double) t.paths.open()),
            new Figure("closed_paths", "closed paths", 0, t -> (double) t.paths.closed()),
            new Figure("sites", "sites", 0, t -> (double) t.paths.sites()),
            new Figure("length_mm", "length, mm", 1, t -> t.paths.length()),
            new Figure("print_seconds", "print time, s", 0, t -> t.printSeconds),
            new Figure("constant_speed_seconds", "at constant speed, s", 0, t -> t.constantSpeedSeconds),
            new Figure("filament_mm", "filament, mm", 1, t -> t.filamentMm),
            new Figure("support_mm3", "support, mm3", 1, t -> t.supportMm3),
            new Figure("support_seconds", "support time, s", 0, t -> t.supportSeconds),
            new Figure("compute_seconds", "computation, s", 3, Tally::computeSeconds));

    private final String scheme;
    private final PathStatistics paths = new PathStatistics();
    private final List<double[]> timings = new ArrayList<>();
    private final List<Sample> worst = new ArrayList<>();
    private double area;
    private double overfill;
    private double underfill;
    private double printSeconds;
    private double constantSpeedSeconds;
    private double filamentMm;
    private double supportMm3;
    private double supportSeconds;

    public Tally(String scheme) {
        this.scheme = scheme;
    }

    public void add(Sample sample) {
        area += sample.areaMm2();
        overfill += sample.coverage().overfillMm2();
        underfill += sample.coverage().underfillMm2();
        paths.add(sample.paths());
        timings.add(new double[] {sample.vertexCount(), sample.seconds()});
        keepIfAmongWorst(sample);
    }

    public void addPrint(double seconds, double secondsAtConstantSpeed, double filament) {
        printSeconds += seconds;
        constantSpeedSeconds += secondsAtConstantSpeed;
        filamentMm += filament;
    }

    public void addSupport(double volumeMm3, double seconds) {
        supportMm3 += volumeMm3;
        supportSeconds += seconds;
    }

    public void add(Tally other) {
        area += other.area;
        overfill += other.overfill;
        underfill += other.underfill;
        paths.add(other.paths);
        timings.addAll(other.timings);
        other.worst.forEach(this::keepIfAmongWorst);
        addPrint(other.printSeconds, other.constantSpeedSeconds, other.filamentMm);
        addSupport(other.supportMm3, other.supportSeconds);
    }

    private void keepIfAmongWorst(Sample sample) {
        if (!sample.fill().paths().isEmpty()) {
            worst.add(sample);
            worst.sort(Comparator.comparingDouble(s -> -s.overfillPercent() - s.underfillPercent()));
            worst.subList(Math.min(WORST_KEPT, worst.size()), worst.size()).clear();
        }
    }

    public String scheme() {
        return scheme;
    }

    public int layerCount() {
        return timings.size();
    }

    public double overfillPercent() {
        return Sample.percent(overfill, area);
    }

    public double underfillPercent() {
        return Sample.percent(underfill, area);
    }

    private double computeSeconds() {
        return timings.stream().mapToDouble(timing -> timing[1]).sum();
    }

    public PathStatistics paths() {
        return paths;
    }

    /** For each layer, its number of vertices and the seconds that its toolpaths took. */
    public List<double[]> timings() {
        return Collections.unmodifiableList(timings);
    }

    /** The layers with the largest share of error, the worst first. */
    public List<Sample> worst() {
        return Collections.unmodifiableList(worst);
    }
}
