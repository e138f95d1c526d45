package org.beadwork.step;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.beadwork.io.spi.ReadException;
import org.beadwork.io.spi.ShapeSink;

/**
 * What a converter could not put into the mesh of one part. Beadwork closes any opening in a mesh, which would plug a bore
 * whose wall is missing. So a part that lacks a large face is refused, and any other gap gets a warning.
 *
 * @param faces those that got no triangles
 * @param isOpen whether the part's faces leave an opening even before they are meshed
 */
record Gaps(List<Face> faces, boolean isOpen) {
    /** Closing an opening up to this size changes less than a few beads. */
    private static final double SMALL_FACE_MM2 = 1;

    private static final String REMEDY = "export it from its CAD program as 3MF or STL";

    /** A face's area, and the centre of its box in the part's own coordinates. */
    record Face(double areaMm2, double x, double y, double z) {}

    /** Each line of the file is "open" or "face AREA X Y Z". A part that has no faces may have no file. */
    static Gaps read(Path file) throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        return new Gaps(
                lines.stream()
                        .filter(line -> line.startsWith("face "))
                        .map(line -> line.split(" ", -1))
                        .map(words -> new Face(
                                Math.abs(number(words[1])), number(words[2]), number(words[3]), number(words[4])))
                        .toList(),
                lines.contains("open"));
    }

    /** A converter writes "nan" or "inf" for a face that it cannot even measure. */
    private static double number(String text) {
        return text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
    }

    /**
     * Warns of the gaps.
     *
     * @param part what the messages call the part
     * @throws ReadException if the missing faces are too large to be patched
     */
    void report(String part, ShapeSink sink) throws ReadException {
        if (!faces.isEmpty()) {
            Face largest = faces.stream()
                    .max(Comparator.comparingDouble(Face::areaMm2))
                    .orElseThrow();
            String cause = String.format(
                    Locale.ROOT,
                    "%s has %s that the converter cannot mesh, near (%.1f, %.1f, %.1f)",
                    part,
                    faces.size() == 1 ? "a face" : faces.size() + " faces",
                    largest.x,
                    largest.y,
                    largest.z);
            if (!(largest.areaMm2 <= SMALL_FACE_MM2)) {
                throw new ReadException(
                        cause + ", so its shape would be wrong there; try another step.tolerance, or " + REMEDY);
            }
            sink.warn(cause + ", and a hole there may be printed solid; check it in the preview, or " + REMEDY);
        }
        if (isOpen) {
            sink.warn(part + " lacks faces, which are missing from the file or cannot be read, so a hole in it may be"
                    + " printed solid; check it in the preview, or " + REMEDY);
        }
    }
}
