package org.beadwork.analysis.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beadwork.analysis.Tally;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;

/** Schemes side by side, for a terminal or a script. */
public final class TextReport {
    private TextReport() {}

    public static String table(List<Tally> tallies) {
        StringBuilder out = new StringBuilder();
        row(out, "", tallies, Tally::scheme);
        Tally.FIGURES.forEach(figure -> row(out, figure.label(), tallies, figure::of));
        return out.toString();
    }

    private static void row(StringBuilder out, String label, List<Tally> tallies, Function<Tally, String> cell) {
        out.append(String.format(Locale.ROOT, "%-25s", label));
        for (Tally tally : tallies) {
            int columns = Math.max(10, tally.scheme().length());
            out.append(String.format(Locale.ROOT, " %" + columns + "s", cell.apply(tally)));
        }
        out.append('\n');
    }

    public static String json(List<Tally> tallies) {
        return tallies.stream()
                .map(TextReport::json)
                .collect(Collectors.joining(
                        ",\n", "{\"format\":\"beadwork-analysis\",\"version\":1,\"schemes\":[\n", "\n]}\n"));
    }

    private static String json(Tally tally) {
        StringJoiner fields = new StringJoiner(",\n ", "{", "}");
        fields.add("\"scheme\":" + Text.json(tally.scheme()));
        Tally.FIGURES.forEach(figure -> fields.add("\"" + figure.key() + "\":" + figure.of(tally)));
        fields.add("\"width_histogram\":" + pairs(tally.paths().widthHistogram()));
        fields.add("\"angle_histogram\":" + pairs(tally.paths().angleHistogram()));
        return fields.add("\"seconds_by_vertices\":" + pairs(tally.timings())).toString();
    }

    private static String pairs(List<double[]> pairs) {
        return pairs.stream()
                .map(pair -> "[" + Decimals.of(pair[0], 6) + "," + Decimals.of(pair[1], 6) + "]")
                .collect(Collectors.joining(",", "[", "]"));
    }
}
