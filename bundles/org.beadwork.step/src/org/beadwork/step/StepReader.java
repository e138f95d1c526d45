package org.beadwork.step;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.io.spi.ReadException;
import org.beadwork.io.spi.ShapeReader;
import org.beadwork.io.spi.ShapeSink;
import org.osgi.service.component.annotations.Component;

/** Has a converter mesh each distinct part of a STEP file, in a folder of its own, and reads the meshes back. */
@Component
public final class StepReader implements ShapeReader {
    private static final Parameter TOLERANCE = Parameter.number(
            "step.tolerance", "mm", 0.001, 1, 0.01, "How far a STEP part's mesh may stray from its true surface.");
    private static final Parameter TIME_LIMIT = Parameter.integer(
            "step.time-limit", "s", 1, 86_400, 300, "A conversion of STEP that takes longer is stopped.");

    private static final long MOST_FILE_BYTES = 500_000_000;

    /** The corners of this many triangles take 150 MB. */
    private static final int MOST_TRIANGLES = 2_000_000;

    private static final int SNIFFED_BYTES = 4096;
    private static final int STL_HEADER_BYTES = 84;
    private static final int STL_TRIANGLE_BYTES = 50;

    private final Map<String, String> environment;

    public StepReader() {
        this(System.getenv());
    }

    /** The converter is looked for by the given environment. */
    public StepReader(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public String id() {
        return "step";
    }

    @Override
    public String description() {
        return "STEP solids and assemblies";
    }

    @Override
    public List<String> extensions() {
        return List.of("step", "stp");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TOLERANCE, TIME_LIMIT);
    }

    @Override
    public boolean isKeptInJobs() {
        return true;
    }

    @Override
    public void read(Path file, Values values, ShapeSink sink) throws IOException {
        if (Files.size(file) > MOST_FILE_BYTES) {
            throw new ReadException("it has more than the limit of 500,000,000 bytes; export the parts one by one");
        }
        try (Conversion conversion = new Conversion(Converter.find(environment))) {
            copyFromHeader(file, conversion.folder().resolve("in.step"));
            conversion.run(values.number(TOLERANCE), values.integer(TIME_LIMIT));
            readParts(conversion.folder(), sink);
        }
    }

    /** The converters know no byte-order mark. */
    private static void copyFromHeader(Path file, Path copy) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] head = in.readNBytes(SNIFFED_BYTES);
            int start = new String(head, StandardCharsets.ISO_8859_1).indexOf("ISO-10303-21");
            if (start < 0) {
                throw new ReadException(
                        "it does not start with ISO-10303-21, as STEP does; export it as plain STEP, AP203, AP214 or AP242");
            }
            out.write(head, start, head.length - start);
            in.transferTo(out);
        }
    }

    /** Each line of the list has the number of copies, a space and the name; line N is of the file N.stl. */
    private static void readParts(Path folder, ShapeSink sink) throws IOException {
        List<String> lines = new String(Files.readAllBytes(folder.resolve("parts.txt")), StandardCharsets.UTF_8)
                .lines()
                .toList();
        long triangles = 0;
        for (int part = 0; part < lines.size(); part++) {
            String[] fields = lines.get(part).split(" ", 2);
            Gaps.read(folder.resolve(part + ".gaps"))
                    .report(lines.size() == 1 || fields[1].isBlank() ? "it" : "the part '" + fields[1] + "'", sink);
            Path mesh = folder.resolve(part + ".stl");
            long own = Files.exists(mesh) ? (Files.size(mesh) - STL_HEADER_BYTES) / STL_TRIANGLE_BYTES : 0;
            triangles += Math.max(0, own);
            if (triangles > MOST_TRIANGLES) {
                throw new ReadException(
                        "its mesh has more than the limit of 2,000,000 triangles; raise step.tolerance");
            }
            if (own > 0) {
                sink.solid(lines.size() == 1 ? "" : fields[1], corners(mesh, (int) own), Integer.parseInt(fields[0]));
            } else {
                sink.warn("the part '" + fields[1]
                        + "' was left out, as it has no faces; if it is in a file of its own, open that");
            }
        }
        if (triangles == 0) {
            throw new ReadException(
                    "it holds no solid; export the bodies themselves, not sketches or references to other files");
        }
    }

    private static double[] corners(Path stl, int triangles) throws IOException {
        double[] corners = new double[9 * triangles];
        try (InputStream in = new BufferedInputStream(Files.newInputStream(stl))) {
            in.skipNBytes(STL_HEADER_BYTES);
            for (int triangle = 0; triangle < triangles; triangle++) {
                ByteBuffer record =
                        ByteBuffer.wrap(in.readNBytes(STL_TRIANGLE_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
                // The normal comes first.
                for (int i = 0; i < 9; i++) {
                    corners[9 * triangle + i] = record.getFloat((3 + i) * Float.BYTES);
                }
            }
        }
        return corners;
    }
}
