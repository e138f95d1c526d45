package org.beadwork.io.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Warning;
import org.beadwork.io.ModelReader;
import org.beadwork.io.Project;
import org.beadwork.io.TextInput;
import org.osgi.service.component.annotations.Component;

/** Reads binary and ASCII STL. The content tells them apart: many binary files also start with "solid". */
@Component
public final class StlReader implements ModelReader {
    private static final int HEADER_BYTES = 84;
    private static final int TRIANGLE_BYTES = 50;
    private static final int NORMAL_BYTES = 12;
    private static final int SNIFFED_CHARS = 512;
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19]");

    @Override
    public String id() {
        return "stl";
    }

    @Override
    public String description() {
        return "STL mesh";
    }

    @Override
    public Project read(Path file, Consumer<Warning> warnings) throws IOException {
        MeshBuilder mesh = new MeshBuilder();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            byte[] header = in.readNBytes(HEADER_BYTES);
            long count = header.length < HEADER_BYTES
                    ? -1
                    : Integer.toUnsignedLong(littleEndian(header).getInt(HEADER_BYTES - Integer.BYTES));
            long spare = Files.size(file) - HEADER_BYTES - count * TRIANGLE_BYTES;
            if ((count < 0 || spare != 0) && isText(file)) {
                try (Reader text = TextInput.open(file)) {
                    new AsciiStl(new Words(text), mesh).read(warnings);
                }
            } else {
                checkSize(count, spare, warnings);
                readTriangles(in, count, mesh);
            }
        }
        return Project.of(mesh.build(warnings));
    }

    private static boolean isText(Path file) throws IOException {
        try (Reader text = TextInput.open(file)) {
            char[] head = new char[SNIFFED_CHARS];
            int length = Math.max(0, text.read(head));
            return !CONTROL.matcher(new String(head, 0, length)).find();
        }
    }

    private static void checkSize(long count, long spare, Consumer<Warning> warnings) {
        if (count < 0) {
            throw new InputException("it is cut short within its STL header; export or copy it again");
        }
        if (spare < 0) {
            throw new InputException("it is cut short, or is no STL: its header promises " + count
                    + " triangles, but there is room for " + (count + Math.floorDiv(spare, TRIANGLE_BYTES))
                    + "; export or copy it again");
        }
        Limits.requireTriangles(count);
        if (spare >= TRIANGLE_BYTES) {
            warnings.accept(new Warning(spare + " bytes after the last of its " + count + " triangles were ignored"));
        }
    }

    private static void readTriangles(InputStream in, long count, MeshBuilder mesh) throws IOException {
        byte[] bytes = new byte[TRIANGLE_BYTES];
        ByteBuffer record = littleEndian(bytes);
        for (long i = 0; i < count; i++) {
            if (in.readNBytes(bytes, 0, TRIANGLE_BYTES) < TRIANGLE_BYTES) {
                throw new InputException("it was cut short while it was being read; try again");
            }
            record.position(NORMAL_BYTES);
            mesh.triangle(vertex(record, mesh), vertex(record, mesh), vertex(record, mesh));
        }
    }

    private static int vertex(ByteBuffer record, MeshBuilder mesh) {
        return mesh.vertex(record.getFloat(), record.getFloat(), record.getFloat());
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
