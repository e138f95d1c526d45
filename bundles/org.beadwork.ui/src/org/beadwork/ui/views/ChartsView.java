package org.beadwork.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beadwork.analysis.PathStatistics;
import org.beadwork.analysis.report.Axis;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.moves.SpeedPlanner;
import org.beadwork.ui.Theme;
import org.beadwork.ui.paint.Palette;
import org.beadwork.ui.session.LayerResult;
import org.beadwork.ui.session.Session;
import org.beadwork.ui.widgets.Chart;
import org.beadwork.ui.widgets.Widgets;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** The walls' widths, fill and print time by layer, and the printer's speed for each width. */
public final class ChartsView {
    private static final int CURVE_POINTS = 60;

    private final Session session;
    private final Theme theme;
    private final Chart widths;
    private final Chart fill;
    private final Chart time;
    private final Chart speed;

    @Inject
    public ChartsView(Composite parent, Session session, Theme theme) {
        this.session = session;
        this.theme = theme;
        FillLayout row = new FillLayout();
        row.spacing = 2;
        parent.setLayout(row);
        widths = new Chart(parent, theme);
        fill = new Chart(parent, theme);
        time = new Chart(parent, theme);
        speed = new Chart(parent, theme);
        for (Chart chart : List.of(fill, time)) {
            chart.onClick(layer -> session.slicing().showLayer((int) Math.round(layer)));
            Widgets.follow(chart, session, () -> chart.mark(session.slicing().layerIndex()), Session.Change.LAYER);
        }
        Widgets.follow(
                parent, session, this::showResults, Session.Change.RESULTS, Session.Change.JOB, Session.Change.THEME);
        Widgets.follow(
                parent, session, this::showSpeed, Session.Change.RECIPE, Session.Change.CATALOG, Session.Change.THEME);
    }

    private void showResults() {
        List<LayerResult> layers =
                session.slicing().results().layers(session.slicing().partIndex());
        PathStatistics all = new PathStatistics();
        layers.forEach(layer -> all.add(layer.sample().paths()));
        List<double[]> histogram = all.widthHistogram();
        double longest = Math.max(10, top(histogram, 1));
        widths.show(
                "Wall length by width, mm",
                Axis.linear("", 0, Math.max(0.8, top(histogram, 0))),
                Axis.decades("", 1, longest),
                List.of(series("", histogram)));
        Axis byLayer = Axis.linear("", 0, session.slicing().layerCount() - 1.0);
        List<double[]> over = points(layers, layer -> layer.sample().overfillPercent());
        List<double[]> under = points(layers, layer -> layer.sample().underfillPercent());
        fill.show(
                "Fill by layer, %",
                byLayer,
                Axis.linear("", 0, Math.max(top(over, 1), top(under, 1))),
                List.of(
                        new Chart.Series("over", Palette.OVERFILL, over),
                        new Chart.Series("under", Palette.UNDERFILL, under)));
        List<double[]> seconds =
                points(layers, layer -> layer.planned().motion().seconds());
        time.show("Print time by layer, s", byLayer, Axis.linear("", 0, top(seconds, 1)), List.of(series("", seconds)));
    }

    private void showSpeed() {
        session.setup(session.settings()).ifPresent(setup -> {
            double preferred = Widths.preferred(setup);
            SpeedPlanner planner = new SpeedPlanner(setup.printer());
            List<double[]> curve = IntStream.rangeClosed(0, CURVE_POINTS)
                    .mapToDouble(i -> preferred * (0.5 + 1.75 * i / CURVE_POINTS))
                    .mapToObj(width ->
                            new double[] {width, planner.wallSpeed(width, setup.number(PartSettings.LAYER_HEIGHT))})
                    .toList();
            speed.show(
                    "v(w), mm/s by mm",
                    Axis.linear("", curve.get(0)[0], top(curve, 0)),
                    Axis.linear("", 0, top(curve, 1)),
                    List.of(series("k = " + setup.text(BackPressure.K), curve)));
            speed.mark(preferred);
        });
    }

    private Chart.Series series(String name, List<double[]> points) {
        return new Chart.Series(name, theme.palette().accent(), points);
    }

    private static List<double[]> points(List<LayerResult> layers, ToDoubleFunction<LayerResult> value) {
        return layers.stream()
                .map(layer -> new double[] {layer.layer().index(), value.applyAsDouble(layer)})
                .toList();
    }

    private static double top(List<double[]> points, int column) {
        return points.stream().mapToDouble(point -> point[column]).max().orElse(0);
    }
}
