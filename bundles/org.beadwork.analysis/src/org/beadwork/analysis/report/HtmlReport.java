package org.beadwork.analysis.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.beadwork.analysis.Coverage;
import org.beadwork.analysis.Sample;
import org.beadwork.analysis.Tally;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.SvgDrawing;
import org.beadwork.io.WidthColour;

/** One web page that needs no other file: the table, the paper's charts, and each scheme's worst layers. */
public final class HtmlReport {
    private static final String ORANGE = "#ff8400";
    private static final String AZURE = "#00b7ff";
    private static final List<String> COLOURS =
            List.of("#7f7f7f", "#cc79a7", "#e69f00", "#56b4e9", "#009e73", "#0b3d91", "#d55e00", "#000000");

    /** The width chart stops at this many preferred widths; the constant scheme's beads have no bound. */
    private static final double WIDEST_SHOWN = 2.5;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>Beadwork analysis</title>
            <style>
            body{font:15px/1.45 system-ui,sans-serif;color:#222;background:#fff;max-width:1150px;margin:2em auto;padding:0 1em}
            table{border-collapse:collapse;font-variant-numeric:tabular-nums}
            td,th{padding:.2em .9em;text-align:right;border-bottom:1px solid #ddd}
            tr>:first-child{text-align:left;font-weight:normal;padding-left:0}
            section{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(460px,100%),1fr));gap:1.5em}
            figure{margin:0}figcaption{overflow-wrap:anywhere;margin-bottom:.3em}
            svg{width:100%;max-height:520px;font-size:12px}.grid{stroke:#e4e4e4}
            i{display:inline-block;width:.8em;height:.8em;margin:0 .3em 0 .8em}
            </style>
            <h1>Beadwork analysis</h1>
            """;

    private final List<Tally> tallies;
    private final double preferredWidth;
    private final StringBuilder page = new StringBuilder(HEAD);

    private HtmlReport(List<Tally> tallies, double preferredWidth) {
        this.tallies = tallies;
        this.preferredWidth = preferredWidth;
    }

    /**
     * Returns the page.
     *
     * @param subject what was analysed, as plain text
     */
    public static String of(String subject, List<Tally> tallies, double preferredWidth) {
        HtmlReport report = new HtmlReport(tallies, preferredWidth);
        report.page.append("<p>").append(Text.markup(subject)).append("</p>\n");
        report.table();
        report.charts();
        report.worstLayers();
        return report.page.append("</html>\n").toString();
    }

    private void table() {
        page.append("<table><tr><th>");
        for (int i = 0; i < tallies.size(); i++) {
            page.append("<th>").append(key(colour(i), tallies.get(i).scheme()));
        }
        for (Tally.Figure figure : Tally.FIGURES) {
            page.append("\n<tr><th>")
                    .append(figure.label().replace("mm2", "mm²").replace("mm3", "mm³"));
            tallies.forEach(tally -> page.append("<td>").append(figure.of(tally)));
        }
        page.append("</table>\n");
    }

    private void charts() {
        page.append("<h2>Charts</h2><p>");
        for (int i = 0; i < tallies.size(); i++) {
            page.append(key(colour(i), tallies.get(i).scheme()));
        }
        page.append("</p><section>\n");
        bars(
                "Error",
                "% of the area",
                key(ORANGE, "overfill") + key(AZURE, "underfill"),
                List.of(ORANGE, AZURE),
                t -> List.of(t.overfillPercent(), t.underfillPercent()));
        bars(
                "Paths",
                "paths",
                key("#444", "open") + key("#aaa", "closed"),
                List.of("#444", "#aaa"),
                t -> List.of((double) t.paths().open(), (double) t.paths().closed()));
        Axis widths = Axis.linear("width, mm", 0, WIDEST_SHOWN * preferredWidth);
        lines(
                "Widths, in bins of 0.01 mm",
                widths,
                "length, mm",
                t -> t.paths().widthHistogram().stream()
                        .filter(bin -> bin[0] <= widths.max())
                        .toList());
        lines(
                "Angles at sites; 180° is straight on",
                Axis.linear("angle, °", 0, 180),
                "sites",
                t -> t.paths().angleHistogram());
        SvgChart time = new SvgChart(decades("vertices", Tally::timings, 0), decades("seconds", Tally::timings, 1));
        for (int i = 0; i < tallies.size(); i++) {
            time.dots(tallies.get(i).timings(), colour(i));
        }
        page.append(time.figure("<b>Computation time of each layer</b>")).append("</section>\n");
    }

    private void bars(
            String title, String unit, String legend, List<String> colours, Function<Tally, List<Double>> of) {
        double top = tallies.stream().flatMap(t -> of.apply(t).stream()).reduce(0.0, Math::max);
        double least = tallies.stream()
                .flatMap(t -> of.apply(t).stream())
                .filter(v -> v > 0)
                .reduce(top, Math::min);
        // One wild scheme would flatten all the others on a linear axis.
        Axis y = top > 50 * least ? Axis.decades(unit, least, top) : Axis.linear(unit, 0, 1.05 * top);
        SvgChart chart = new SvgChart(Axis.linear("", 0, tallies.size()), y);
        for (int i = 0; i < tallies.size(); i++) {
            chart.label(i + 0.5, tallies.get(i).scheme());
            chart.bar(i + 0.15, i + 0.5, of.apply(tallies.get(i)).get(0), colours.get(0));
            chart.bar(i + 0.5, i + 0.85, of.apply(tallies.get(i)).get(1), colours.get(1));
        }
        page.append(chart.figure("<b>" + title + "</b>" + legend));
    }

    private void lines(String title, Axis x, String unit, Function<Tally, List<double[]>> of) {
        SvgChart chart = new SvgChart(x, decades(unit, of, 1));
        for (int i = 0; i < tallies.size(); i++) {
            chart.line(of.apply(tallies.get(i)), colour(i));
            chart.dots(of.apply(tallies.get(i)), colour(i));
        }
        page.append(chart.figure("<b>" + title + "</b>"));
    }

    private Axis decades(String title, Function<Tally, List<double[]>> of, int column) {
        var range = tallies.stream()
                .flatMap(tally -> of.apply(tally).stream())
                .mapToDouble(point -> point[column])
                .filter(value -> value > 0)
                .summaryStatistics();
        return range.getCount() == 0 ? Axis.decades(title, 1, 10) : Axis.decades(title, range.getMin(), range.getMax());
    }

    private void worstLayers() {
        page.append("<h2>Worst layers</h2><p>" + key(ORANGE, "overfill") + key(AZURE, "underfill")
                + key(WidthColour.css(0, 1), "narrow bead") + key(WidthColour.css(1, 1), "preferred width")
                + key(WidthColour.css(2, 1), "wide bead") + "</p><section>\n");
        for (Tally tally : tallies) {
            for (Sample sample : tally.worst()) {
                page.append("<figure><figcaption><b>" + Text.markup(tally.scheme()) + "</b>: "
                        + Decimals.of(sample.overfillPercent(), 2) + " % over, "
                        + Decimals.of(sample.underfillPercent(), 2) + " % under<br><small>"
                        + Text.markup(sample.name()) + "</small></figcaption>");
                page.append(drawing(sample, preferredWidth)).append("</figure>\n");
            }
        }
        page.append("</section>\n");
    }

    /** A layer with its beads and its errors, as an SVG document or element. */
    public static String drawing(Sample sample, double preferredWidth) {
        Box box = sample.outline().bounds();
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='%.3f %.3f %.3f %.3f'><g transform='scale(1 -1)'>%n",
                box.minX() - preferredWidth,
                -box.maxY() - preferredWidth,
                box.sizeX() + 2 * preferredWidth,
                box.sizeY() + 2 * preferredWidth));
        SvgDrawing.region(svg, Outline.rings(sample.outline().geometry()), "fill='#f1ecdc'");
        SvgDrawing.beads(svg, sample.laid().paths(), preferredWidth);
        Coverage.Regions errors = Coverage.regions(sample.outline(), sample.laid());
        SvgDrawing.region(svg, errors.overfill(), "fill='" + ORANGE + "'");
        SvgDrawing.region(svg, errors.underfill(), "fill='" + AZURE + "'");
        return svg.append("</g></svg>\n").toString();
    }

    private static String key(String colour, String label) {
        return "<i style='background:" + colour + "'></i>" + Text.markup(label);
    }

    private static String colour(int scheme) {
        return COLOURS.get(scheme % COLOURS.size());
    }
}
