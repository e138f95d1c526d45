package org.beadwork.gcode.thumbnail;

import java.util.Arrays;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Segments;
import org.beadwork.geometry.util.Text;
import org.beadwork.moves.Move;
import org.locationtech.jts.geom.Coordinate;

/** Draws a print's beads as its layers come in, seen from the front right and above, and writes the pictures as comments. */
public final class Thumbnails {
    /** All thumbnails are made from one square drawing, this many pixels wide. */
    private static final int SIDE = 400;

    private static final int MOST_PICTURES = 8;
    private static final Heading RIGHT = Heading.ofDegrees(30);
    private static final Heading TILT = Heading.ofDegrees(30);
    private static final Heading LIGHT = Heading.ofDegrees(-10);
    private static final Set<Kind> UNSEEN = EnumSet.of(Kind.SKIRT, Kind.SPARSE, Kind.SOLID);
    private static final int LINE_LENGTH = 78;
    private static final int[] PART = {255, 150, 50};
    private static final int[] SUPPORT = {150, 190, 150};

    private final List<Double> pngSizes;
    private final List<Double> qoiSizes;
    private final Box bounds;
    private final double pixelsPerMm;
    private final int[] pixels = new int[SIDE * SIDE];
    private final float[] nearness = new float[SIDE * SIDE];

    public Thumbnails(Values values, Box bounds) {
        this.bounds = bounds;
        pngSizes = sizes(values, Firmware.THUMBNAILS);
        qoiSizes = sizes(values, Firmware.QOI_THUMBNAILS);
        double across = bounds.sizeX() * RIGHT.cos() + bounds.sizeY() * RIGHT.sin();
        double deep = bounds.sizeX() * RIGHT.sin() + bounds.sizeY() * RIGHT.cos();
        pixelsPerMm = 0.9 * SIDE / Math.max(1, Math.max(across, deep * TILT.sin() + bounds.sizeZ() * TILT.cos()));
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    private static List<Double> sizes(Values values, Parameter setting) {
        List<Double> sizes = values.numbers(setting);
        if (sizes.size() % 2 != 0 || sizes.size() > 2 * MOST_PICTURES) {
            throw new InputException(setting.key() + " has " + Text.count(sizes.size(), "number")
                    + "; give a width and a height for each of up to " + MOST_PICTURES + " pictures");
        }
        return sizes;
    }

    public void draw(List<Move> moves) {
        for (int i = 1; i < moves.size() && pngSizes.size() + qoiSizes.size() > 0; i++) {
            Move move = moves.get(i);
            if (move.extrudes() && !UNSEEN.contains(move.kind())) {
                Coordinate from = moves.get(i - 1).end();
                for (Coordinate to : move.trace(from, 1 / pixelsPerMm)) {
                    drawBead(from, to, move);
                    from = to;
                }
            }
        }
    }

    /** As a row of squares. An outer wall is shaded by the way that it faces, and all else is taken to face up. */
    private void drawBead(Coordinate from, Coordinate to, Move move) {
        double length = Segments.distance(from, to);
        boolean isSide = move.kind() == Kind.OUTER_WALL || move.kind().isSupport();
        double light = isSide ? 0.45 + 0.4 * Math.abs(LIGHT.along(to) - LIGHT.along(from)) / length : 1;
        int[] base = move.kind().isSupport() ? SUPPORT : PART;
        int colour = Picture.colour((int) (light * base[0]), (int) (light * base[1]), (int) (light * base[2]));
        int size = (int) Math.ceil(move.width() * pixelsPerMm);
        int steps = 1 + (int) (length * pixelsPerMm / (size > 2 ? size / 2.0 : 1));
        double up = move.z() - (bounds.minZ() + bounds.maxZ()) / 2;
        double x = from.x - bounds.centreX();
        double y = from.y - bounds.centreY();
        double right = x * RIGHT.cos() + y * RIGHT.sin();
        double away = y * RIGHT.cos() - x * RIGHT.sin();
        double rightStep = (RIGHT.along(to) - RIGHT.along(from)) / steps;
        double awayStep = (RIGHT.across(to) - RIGHT.across(from)) / steps;
        double middle = (SIDE - size + 1) / 2.0;
        for (int step = 0; step <= steps; step++, right += rightStep, away += awayStep) {
            square(
                    (int) (middle + pixelsPerMm * right),
                    (int) (middle - pixelsPerMm * (away * TILT.sin() + up * TILT.cos())),
                    size,
                    (float) (up * TILT.sin() - away * TILT.cos()),
                    colour);
        }
    }

    private void square(int left, int top, int size, float near, int colour) {
        int first = Math.max(0, left);
        int end = Math.min(SIDE, left + size);
        for (int y = Math.max(0, top), bottom = Math.min(SIDE, top + size); y < bottom; y++) {
            for (int at = y * SIDE + first; at < y * SIDE + end; at++) {
                if (near > nearness[at]) {
                    nearness[at] = near;
                    pixels[at] = colour;
                }
            }
        }
    }

    public String comments() {
        return comments("thumbnail_QOI", qoiSizes, ImageFormats::qoi)
                + comments("thumbnail", pngSizes, ImageFormats::png);
    }

    private String comments(String tag, List<Double> sizes, Function<Picture, byte[]> format) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sizes.size(); i += 2) {
            Picture picture = new Picture(SIDE, SIDE, pixels)
                    .fitted(sizes.get(i).intValue(), sizes.get(i + 1).intValue());
            String data = Base64.getEncoder().encodeToString(format.apply(picture));
            text.append(
                    ";\n; " + tag + " begin " + picture.width() + "x" + picture.height() + " " + data.length() + "\n");
            for (int at = 0; at < data.length(); at += LINE_LENGTH) {
                text.append("; ")
                        .append(data, at, Math.min(data.length(), at + LINE_LENGTH))
                        .append('\n');
            }
            text.append("; " + tag + " end\n");
        }
        return text.toString();
    }
}
