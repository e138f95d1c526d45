package org.beadwork.analysis.report;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import org.beadwork.geometry.util.Text;

/** One chart, as inline SVG. */
final class SvgChart {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 300;
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 22;
    private static final int TOP = 12;
    private static final int BOTTOM = HEIGHT - 42;

    private final StringBuilder svg = new StringBuilder();
    private final Axis x;
    private final Axis y;

    /** An x axis with no title gets no ticks: it is for bars. */
    SvgChart(Axis x, Axis y) {
        this.x = x;
        this.y = y;
        for (double tick : y.ticks()) {
            add("<path class='grid' d='M%d %.1fH%d'/>", LEFT, py(tick), RIGHT);
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 6, py(tick) + 4, Axis.label(tick));
        }
        for (double tick : x.title().isEmpty() ? new double[0] : x.ticks()) {
            add("<path class='grid' d='M%.1f %dV%d'/>", px(tick), TOP, BOTTOM);
            label(tick, Axis.label(tick));
        }
        add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 6, x.title());
        add("<text transform='translate(12 %d)rotate(-90)' text-anchor='middle'>%s</text>", BOTTOM / 2, y.title());
    }

    void label(double at, String text) {
        add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", px(at), BOTTOM + 16, Text.markup(text));
    }

    void line(List<double[]> points, String colour) {
        add("<polyline fill='none' stroke='%s' stroke-width='1.6' points='", colour);
        points.forEach(point -> add("%.1f,%.1f ", px(point[0]), py(point[1])));
        add("'/>");
    }

    void dots(List<double[]> points, String colour) {
        add("<path stroke='%s' stroke-width='4' stroke-linecap='round' opacity='.55' d='", colour);
        points.forEach(point -> add("M%.1f %.1fh0", px(point[0]), py(point[1])));
        add("'/>");
    }

    void bar(double from, double to, double value, String colour) {
        add("<path fill='%s' d='M%.1f %dV%.1fH%.1fV%dz'/>", colour, px(from), BOTTOM, py(value), px(to), BOTTOM);
    }

    String figure(String caption) {
        return "<figure><figcaption>" + caption + "</figcaption><svg role='img' viewBox='0 0 " + WIDTH + " " + HEIGHT
                + "'>" + svg + "</svg></figure>\n";
    }

    private double px(double value) {
        return LEFT + (RIGHT - LEFT) * x.share(value);
    }

    private double py(double value) {
        return BOTTOM - (BOTTOM - TOP) * y.share(value);
    }

    private void add(String template, Object... values) {
        svg.append(new Formatter(Locale.ROOT).format(template, values));
    }
}
