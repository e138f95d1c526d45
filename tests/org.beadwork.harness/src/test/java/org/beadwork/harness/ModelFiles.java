package org.beadwork.harness;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One tetrahedron, of volume 1000.5 mm³, in each format. */
final class ModelFiles {
    static final double VOLUME = 1000.5;
    static final double[][] VERTICES = {{0, 0, 0}, {20.01, 0, 0}, {0, 20, 0}, {0, 0, 15}};
    static final int[][] FACES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}};

    private ModelFiles() {}

    static String asciiStl(double shift) {
        StringBuilder text = new StringBuilder("solid my part\n");
        for (int[] face : FACES) {
            text.append(" facet normal 0 0 0\n  outer loop\n");
            for (int v : face) {
                text.append(
                        "   vertex " + (VERTICES[v][0] + shift) + " " + VERTICES[v][1] + " " + VERTICES[v][2] + "\n");
            }
            text.append("  endloop\n endfacet\n");
        }
        return text + "endsolid my part\n";
    }

    static byte[] binaryStl(int trailing) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 4 * 50 + trailing).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(String.format("%-80s", "solid though binary").getBytes(StandardCharsets.US_ASCII))
                .putInt(4);
        for (int[] face : FACES) {
            bytes.put(new byte[12]);
            Arrays.stream(face).forEach(v -> Arrays.stream(VERTICES[v]).forEach(c -> bytes.putFloat((float) c)));
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    static String obj() {
        return "# part\nmtllib none.mtl\ng one\nv 0 0 0\nv 20.01 0 0 1 0 0\nv 0 20 0\nv 0 0 15\nvn 0 0 1\n"
                + "f 1 3 2\nf 1/1 2/1 4/1 # side\ng two\nf -3//1 -2//1 \\\n -1//1\nf 1 4 3\n";
    }

    static String meshObject(int id) {
        return "<object id='" + id + "' pid='9'><mesh><vertices>"
                + Arrays.stream(VERTICES)
                        .map(v -> "<vertex x='" + v[0] + "' y='" + v[1] + "' z='" + v[2] + "'/>")
                        .collect(Collectors.joining())
                + "</vertices><triangles>"
                + Arrays.stream(FACES)
                        .map(f -> "<triangle v1='" + f[0] + "' v2='" + f[1] + "' v3='" + f[2] + "'/>")
                        .collect(Collectors.joining())
                + "</triangles></mesh></object>";
    }

    static String model(String attributes, String resources, String build) {
        return "<?xml version='1.0'?><model xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02' "
                + attributes + "><metadata name='x'>y</metadata><resources>" + resources + "</resources><build>" + build
                + "</build></model>";
    }

    static byte[] threeMf(String model, String... namesAndTexts) {
        return zip(Stream.concat(Stream.of("3D/3dmodel.model", model), Stream.of(namesAndTexts))
                .toArray(String[]::new));
    }

    static byte[] zip(String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** One user unit is a millimetre. */
    static String svg(String body) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='10cm' height='100mm' viewBox='0 0 100 100'>" + body
                + "</svg>";
    }
}
