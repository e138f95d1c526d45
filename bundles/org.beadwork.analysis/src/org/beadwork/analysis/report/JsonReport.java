package org.beadwork.analysis.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.beadwork.analysis.Tally;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;

/** Schemes side by side, for a script. The format is promised. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(List<Tally> tallies) {
        return tallies.stream()
                .map(JsonReport::json)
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
