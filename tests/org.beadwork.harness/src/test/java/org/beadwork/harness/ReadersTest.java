package org.beadwork.harness;

import static org.beadwork.harness.ModelFiles.VOLUME;
import static org.beadwork.harness.ModelFiles.asciiStl;
import static org.beadwork.harness.ModelFiles.meshObject;
import static org.beadwork.harness.ModelFiles.model;
import static org.beadwork.harness.ModelFiles.svg;
import static org.beadwork.harness.ModelFiles.threeMf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.LayerCutter;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.MeshBuilder;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Source;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.job.store.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
    private static final String ITEM = "<item objectid='1'/>";

    @TempDir
    Path folder;

    private record Read(Model model, List<Warning> warnings) {
        static Read of(Path file) {
            ModelFile read = ModelFile.read(Installed.CATALOG, file, Map.of());
            return new Read(
                    Source.all(read).model(Installed.CATALOG),
                    read.contents(Installed.CATALOG, Map.of()).warnings());
        }
    }

    private Read read(String name, byte[] bytes) throws IOException {
        return Read.of(Files.write(folder.resolve(name), bytes));
    }

    private Read read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void assertVolume(double volume, Read part) {
        assertEquals(volume, ((Mesh) part.model()).volume(), 1e-6 * volume);
        assertEquals(List.of(), part.warnings());
    }

    private static double area(Read part) {
        return ((Outline) part.model()).geometry().getArea();
    }

    private static void assertRefused(String words, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF", "UTF-16LE, ''", "UTF-32BE, \uFEFF"
    })
    void textInAnyEncoding(String charset, String mark) throws IOException {
        Function<String, byte[]> encode =
                text -> (mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertVolume(VOLUME, read("a.STL", encode.apply(asciiStl(0))));
        assertVolume(VOLUME, read("a b.Obj", encode.apply(ModelFiles.obj())));
        assertEquals(6, area(read("a.svg", encode.apply(svg("<rect width='2' height='3'/>")))), 1e-9);
        assertEquals(
                6, area(read("a.WKT", encode.apply("srid=4326;polygon z((0 0 1,2 0 1,\n2 3 1,0 3 1,0 0 1))"))), 1e-9);
    }

    @Test
    void stlAsProgramsWriteIt() throws IOException {
        assertVolume(2 * VOLUME, read("a.stl", asciiStl(0) + asciiStl(50)));
        assertVolume(
                VOLUME,
                read(
                        "a.stl",
                        asciiStl(0).toUpperCase(Locale.ROOT).replace('.', ',').replace('\n', '\r')));
        assertVolume(VOLUME, read("a.stl", ModelFiles.binaryStl(0)));
        assertVolume(VOLUME, read("a.stl", ModelFiles.binaryStl(7)));
    }

    @Test
    void brokenStlIsRefused() {
        byte[] binary = ModelFiles.binaryStl(0);
        assertRefused("promises 4 triangles, but there is room for 3", () -> read("a.stl", Arrays.copyOf(binary, 283)));
        assertRefused("cut short", () -> read("a.stl", asciiStl(0).substring(0, 200)));

        assertRefused("line 4: 'NaN' is not a finite number", () -> read("a.stl", asciiStl(Double.NaN)));
        assertRefused(
                "promises 4294967295",
                () -> read(
                        "a.stl", ByteBuffer.wrap(binary.clone()).putInt(80, -1).array()));
        assertRefused(
                "NaN",
                () -> read(
                        "a.stl", ByteBuffer.wrap(binary.clone()).putInt(96, -1).array()));
    }

    @Test
    void stlWithNoLastLineIsReadWithAWarning() throws IOException {
        Read part = read("a.stl", asciiStl(0).replace("endsolid my part", ""));
        assertEquals(VOLUME, ((Mesh) part.model()).volume(), 1e-6);
        assertTrue(part.warnings().toString().contains("no 'endsolid'"));
    }

    @Test
    void objFacesMayComeBeforeTheirVertices() throws IOException {
        assertVolume(
                1,
                read("a.obj", "f 1 3 2\nf 1 2 4\nv 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf -3 -2 -1\nf 1 4 3\nv 9 9 9\n"));
    }

    @Test
    void membersOfAWktCollectionUnite() throws IOException {
        String both = "POLYGON((0 0,20 0,20 20,0 20,0 0)),POLYGON((5 5,15 5,15 15,5 15,5 5))";
        assertEquals(400, area(read("a.wkt", "GEOMETRYCOLLECTION(" + both + ")")), 1e-9);
        assertEquals(300, area(read("a.wkt", "MULTIPOLYGON(" + both.replace("POLYGON", "") + ")")), 1e-9);
    }

    /** A ring's hole lies within its bounds, but not within it. The box is inside out. */
    @ParameterizedTest
    @CsvSource({"6, -8", "4, 8", "0, 8"})
    void onlyAWhollyEnclosedShellIsACavity(double x, double added) {
        Mesh ring = (Mesh) Source.all(Solids.revolved(5, 0, 10, 0, 10, 6, 5, 6)).model(Installed.CATALOG);
        MeshBuilder mesh = new MeshBuilder();
        IntUnaryOperator copy = vertex -> mesh.vertex(ring.x(vertex), ring.y(vertex), ring.z(vertex));
        IntStream.range(0, ring.triangleCount())
                .forEach(t -> mesh.triangle(
                        copy.applyAsInt(ring.vertex(t, 0)),
                        copy.applyAsInt(ring.vertex(t, 1)),
                        copy.applyAsInt(ring.vertex(t, 2))));
        Samples.box(mesh, x + 2, -1, 2, -2, 2, 2);
        assertEquals(ring.volume() + added, mesh.build(warning -> {}).volume(), 1e-6);
    }

    @Test
    void objFaceMayBeConcave() throws IOException {
        String ell = "v 0 0 #\nv 2 0 #\nv 2 1 #\nv 1 1 #\nv 1 2 #\nv 0 2 #\n";
        String sides = IntStream.range(0, 6)
                .mapToObj(
                        i -> "f " + (i + 1) + " " + ((i + 1) % 6 + 1) + " " + ((i + 1) % 6 + 7) + " " + (i + 7) + "\n")
                .collect(Collectors.joining());
        Read part = read(
                "a.obj", ell.replace("#", "0") + ell.replace("#", "5") + sides + "f 3 2 1 6 5 4\nf 9 10 11 12 7 8\n");
        assertVolume(15, part);
        Mesh mesh = (Mesh) part.model();
        assertEquals(
                6,
                IntStream.range(0, 20)
                        .mapToDouble(t -> Math.abs(mesh.normal(t, 2)) / 2)
                        .sum(),
                1e-9);
        assertRefused("line 2: '7' is not one of its 1 vertices", () -> read("a.obj", "v 0 0 0\nf 1 7 1"));
    }

    @Test
    void threeMfUnitsComponentsAndMirrors() throws IOException {
        assertVolume(VOLUME * 1000, read("a.3mf", threeMf(model("unit='centimeter'", meshObject(1), ITEM))));
        String pair = "<object id='2'><components><component objectid='1'/>"
                + "<component objectid='1' transform='-1 0 0 0 1 0 0 0 1 -5 0 0'/></components></object>";
        Read part = read(
                "a.3mf",
                threeMf(model("", meshObject(1) + pair, "<item objectid='2' transform='0 2 0 -1 0 0 0 0 1 7 0 0'/>")));
        assertVolume(4 * VOLUME, part);
        assertEquals("20 x 90.04 x 15 mm", part.model().bounds().size());
    }

    @Test
    void projectFileWithSeparatePartsAndAModifier() throws IOException {
        String production =
                "xmlns:q='http://schemas.microsoft.com/3dmanufacturing/production/2015/06' requiredextensions='q'";
        String assembly =
                "<object id='1'><components><component q:path='/3D/Objects/%C3%89tau-pi%C3%A8ce.model' objectid='1'/>"
                        + "<component q:path='/3D/Objects/%C3%89tau-pi%C3%A8ce.model' objectid='2' transform='1 0 0 0 1 0 0 0 1 50 0 0'/></components></object>";
        Read part = read(
                "a.3mf",
                threeMf(
                        model(production, assembly, ITEM),
                        "3D/Objects/Étau-pièce.model",
                        model("", meshObject(1) + meshObject(2), ""),
                        "Metadata/model_settings.config",
                        "<config><object id='1'><part id='2' subtype='modifier_part'/></object></config>"));
        assertEquals(VOLUME, ((Mesh) part.model()).volume(), 1e-6);
        assertEquals(List.of(), part.warnings());
    }

    @Test
    void hostileThreeMfIsRefused() {
        IntFunction<String> uses = i -> "<object id='" + i + "'><components>"
                + ("<component objectid='" + (i + 1) + "'/>").repeat(10) + "</components></object>";
        String bomb = IntStream.range(1, 12).mapToObj(uses).collect(Collectors.joining()) + meshObject(12);
        assertRefused("limit of 250,000 objects", () -> read("a.3mf", threeMf(model("", bomb, ITEM))));
        assertRefused(
                "cycle", () -> read("a.3mf", threeMf(model("", uses.apply(1).replace("'2'", "'1'"), ITEM))));
        assertRefused(
                "urn:lattice",
                () -> read(
                        "a.3mf", threeMf(model("xmlns:b='urn:lattice' requiredextensions='b'", meshObject(1), ITEM))));
        assertRefused("DOCTYPE", () -> read("a.3mf", threeMf("<!DOCTYPE model [<!ENTITY e 'x'>]><model/>")));
        assertRefused("times its size", () -> read("a.3mf", threeMf(" ".repeat(30_000_000))));
        assertRefused("cut short", () -> read("a.3mf", Arrays.copyOf(threeMf(model("", meshObject(1), ITEM)), 200)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <circle r='10'/>                                                                   | 314.159
            <ellipse rx='10' ry='5' transform='rotate(30) scale(2 1)'/>                        | 314.159
            <rect width='20' height='10%' rx='5'/>                                             | 178.54
            <polygon points='0,0 10,0 0,10'/>                                                  | 50
            <path d='M0 0a5 5 0 0110 0z'/>                                                     | 39.27
            <path d='M0 0A1 1 0 0 1 10 0'/>                                                    | 39.27
            <path d='M10 0A10 10 0 1 1 0 -10L0 0'/>                                            | 235.62
            <path d='M0 0A10 5 90 0 0 0 20'/>                                                  | 78.54
            <path d='M0 0Q5 10 10 0T20 0'/>                                                    | 66.667
            <path d='m0 0c0 10 10 10 10 0s10-10 10 0'/>                                        | 120
            <path d='M0 0h9v9H0zm3 3h3v3h-3z'/>                                                | 81
            <g style='fill-rule:evenodd'><path d='M0 0h9v9H0zm3 3h3v3h-3z'/></g>               | 72
            <rect width='4' height='4'/><rect x='2' width='4' height='4'/>                     | 24
            <defs><rect id='r' width='2' height='2'/></defs><use href='#r'/><use xlink:href='#r' x='5'/> | 8
            <symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#s' width='3' height='5'/> | 9
            <style><![CDATA[.a,.b{display:none}]]></style><circle class='b' r='9'/><rect width='1' height='1'/> | 1
            <g visibility='hidden'><circle r='9'/><rect visibility='visible' width='1' height='2'/></g> | 2
            """)
    void svgShapes(String body, double area) throws IOException {
        assertEquals(area, area(read("a.svg", svg(body))), 0.002 * area);
    }

    @Test
    void svgPageHasItsPhysicalSizeAndYUpward() throws IOException {
        assertEquals(
                new Box(1, 97, 0, 3, 100, 0),
                read("a.svg", svg("<rect x='1' width='2' height='3'/>")).model().bounds());
        assertEquals(25.4 * 25.4, area(read("a.svg", "<svg><rect width='96' height='1in'/></svg>")), 1e-6);
    }

    @Test
    void svgWarnsOfWhatItLeavesOutAndResolvesNoEntity() throws IOException {
        Read part = read(
                "a.svg", svg("<text>a</text><circle r='3' fill='none' stroke='red'/><rect width='2' height='3'/>"));
        assertTrue(part.warnings().toString().matches(".*text was ignored.*strokes were ignored.*"));
        Path secret = Files.writeString(folder.resolve("size.txt"), "7");
        String doctype =
                "<?xml version='1.0'?><!DOCTYPE svg SYSTEM 'absent.dtd' [<!ENTITY ns 'urn:x'><!ENTITY e SYSTEM '"
                        + secret.toUri() + "'>]>";
        assertEquals(6, area(read("a.svg", doctype + svg("<rect xmlns:x='&ns;' width='2' height='3'/>"))), 1e-9);
        assertRefused(
                "entities are never resolved", () -> read("a.svg", doctype + svg("<rect width='&e;' height='3'/>")));
        assertRefused("cycle", () -> read("a.svg", svg("<g id='g'><use href='#g'/></g>")));
        assertRefused("limit of 100 levels", () -> read("a.svg", svg("<g>".repeat(500) + "</g>".repeat(500))));
        assertRefused("outline vertices", () -> read("a.svg", svg("<circle r='1e15'/>")));
    }

    @Test
    void wktTakesSeveralGeometriesAndRefusesARest() throws IOException {
        assertEquals(2.5, area(read("a.wkt", "POLYGON ((0 0, 1 0, 0 1))\nPOLYGON ((5 0, 7 0, 5 2, 5 0))")), 1e-9);
        assertRefused("cut short", () -> read("a.wkt", "POLYGON ((0 0, 1 0, 0"));
        assertRefused("'oops' is not WKT", () -> read("a.wkt", "POLYGON ((0 0, 1 0, 0 1, 0 0)) oops"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ascii.stl", "binary.stl", "a.obj", "a.wkt", "a.svg", "a.3mf", "zip.3mf", "a.beadwork", "a.toml"
            })
    void mutatedInputGivesAResultOrAClearError(String name) throws IOException {
        SplittableRandom random = new SplittableRandom(name.hashCode());
        int refused = 0;
        for (int i = 0; i < 1200; i++) {
            Path file = Files.write(folder.resolve(name), mutant(name, text -> mutate(text, random)));
            try {
                if (name.endsWith(".toml")) {
                    new Setup(Installed.CATALOG, Settings.DEFAULT.withProfile(file));
                } else if (JobFile.isJobFile(file)) {
                    JobFile.load(file);
                } else if (Read.of(file).model() instanceof Mesh mesh
                        && mesh.bounds().longestSide() < 1000) {
                    LayerCutter cutter = new LayerCutter(mesh, 5);
                    IntStream.range(0, cutter.layerCount()).forEach(cutter::cut);
                }
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s).*(; |must be |no filled shape).*"), e::getMessage);
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 1200, "the mutations both break and spare files");
    }

    private static byte[] mutant(String name, UnaryOperator<String> mutation) {
        String model = model("unit='inch'", meshObject(1), "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 0'/>");
        if (name.equals("a.3mf")) {
            return threeMf(mutation.apply(model));
        }
        if (name.equals("a.beadwork")) {
            return ModelFiles.zip(
                    "model",
                    "x",
                    "job.xml",
                    mutation.apply(
                            "<job version='1' model='a.stl'><set key='a' value='b'/>"
                                    + "<override first='1' last='2'><set key='c' value='d'/></override><outline layer='1'><ring points='0 0 1 0 0 1'/></outline>"
                                    + "<paths layer='2'><path kind='top' bead='0' closed='true' sites='0 0 1 1 0 1'/></paths></job>"));
        }
        String text = switch (name) {
            case "ascii.stl" -> asciiStl(0);
            case "binary.stl" -> new String(ModelFiles.binaryStl(0), StandardCharsets.ISO_8859_1);
            case "zip.3mf" -> new String(threeMf(model), StandardCharsets.ISO_8859_1);
            case "a.obj" -> ModelFiles.obj();
            case "a.wkt" -> "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1)), EMPTY)";
            case "a.toml" ->
                "format = 1\nextends = 'generic-marlin'\n[bed]\nx = 200.5\n[material.pla]\ncooling.fan = 50\n";
            default ->
                svg(
                        "<style>.a{fill:red}</style><g transform='rotate(5) matrix(1 0 0 1 2 3)'><path id='p' class='a'"
                                + " d='M1 1h9a3 3 0 0 1 0 6c-1 1-2 2-9 0z'/></g><use href='#p' x='20'/><rect width='5mm' height='4' rx='1'/>");
        };
        return mutation.apply(text).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String mutate(String original, SplittableRandom random) {
        List<String> inserts =
                List.of("-", "1e30", "NaN", "99999999999", "\0", "\n", "<", "'", "(", ")", "0", ".", " ");
        StringBuilder text = new StringBuilder(original);
        for (int n = random.nextInt(1, 4); n > 0 && text.length() > 0; n--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(1, 12));
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(at, text.substring(at, end));
                case 4, 5 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.insert(at, inserts.get(random.nextInt(inserts.size())));
            }
        }
        return text.toString();
    }
}
