package org.beadwork.analysis.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.beadwork.analysis.Tally;

/** Schemes side by side, for a terminal. */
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
}
