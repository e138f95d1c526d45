package org.beadwork.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PluginTest extends Product {
    private Path plugins;

    @BeforeEach
    void makeFolder() throws IOException {
        plugins = Files.createDirectories(scratch.resolve("data/beadwork/plugins"));
    }

    private Path build(String example, String jar) throws IOException {
        copy(example);
        return install(example, jar);
    }

    private void copy(String example) {
        run("cp", "-r %s .", ROOT.resolve("examples").resolve(example)).succeeded();
    }

    private Path install(String example, String jar) throws IOException {
        run("sh", "%s %s", example + "/build.sh", HOME).succeeded();
        return Files.copy(work.resolve(example).resolve("target").resolve(jar), plugins.resolve(jar));
    }

    @Test
    void sampleSchemeIsBuiltUsedAndRemovedDuringAJob() throws IOException {
        Path jar = build("scheme", "pairs.jar");
        assertTrue(beadwork("schemes").succeeded().out().contains("[pairs.jar]"));
        assertTrue(beadwork("schemes --check pairs").succeeded().out().contains("keeps the contract"));
        assertTrue(read("pairs-wedge.svg").startsWith("<svg"));
        beadwork("toolpaths %s --scheme pairs --set pairs.stretch=0.8 -o before.csv", KNOB)
                .succeeded();

        // The job cannot get past a pipe that nobody reads, so it is still running when its jar goes.
        run("mkfifo", "pipe.csv").succeeded();
        Process job = start(
                HOME.resolve("bin/beadwork"), "toolpaths %s --scheme pairs --set pairs.stretch=0.8 -o pipe.csv", KNOB);
        try (InputStream pipe =
                new java.io.FileInputStream(work.resolve("pipe.csv").toFile())) {
            Files.delete(jar);
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            pipe.transferTo(text);
            assertEquals(read("before.csv"), text.toString(StandardCharsets.UTF_8));
        }
        finish(job).succeeded();
        beadwork("toolpaths %s --scheme pairs -o after.csv", KNOB).refused("there is no scheme 'pairs'");
    }

    @Test
    void schemeThatFailsOnOneInputSparesTheOthers() throws IOException {
        copy("scheme");
        String source = "scheme/src/example/Pairs.java";
        Files.writeString(
                work.resolve(source),
                read(source)
                        .replace("return diameter / count;", "return diameter > 4 ? Double.NaN : diameter / count;"));
        install("scheme", "pairs.jar");
        Files.writeString(work.resolve("thick.wkt"), "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))");
        Files.writeString(work.resolve("thin.wkt"), "POLYGON ((0 0, 9 0, 9 2, 0 2, 0 0))");
        // An empty variable means the usual folder, not the current one.
        environment.put("BEADWORK_PLUGINS", "");

        beadwork("toolpaths thick.wkt thin.wkt --scheme pairs --walls all -o out")
                .refused("thick.wkt: the scheme 'pairs' failed");
        assertEquals(List.of("thin.csv"), List.of(work.resolve("out").toFile().list()));
    }

    @Test
    void badJarsAreReportedByNameAndTheRestWork() throws IOException {
        build("scheme", "pairs.jar");
        Files.writeString(plugins.resolve("corrupt.jar"), "not a jar");
        String manifest = read("scheme/MANIFEST.MF");
        repack("second.jar", manifest.replace("example.pairs", "example.second"));
        try (FileSystem jar = FileSystems.newFileSystem(plugins.resolve("second.jar"))) {
            // A multi-release jar may hold classes for a later Java; this one's version is 99.
            Files.write(
                    Files.createDirectories(jar.getPath("META-INF/versions/55")).resolve("Later.class"),
                    HexFormat.of().parseHex("cafebabe000000630001"));
        }
        repack("future.jar", manifest.replace("example.pairs", "example.future").replace("[1.0,2)", "[9,10)"));
        repack("hollow.jar", manifest.replace("example.pairs", "example.hollow").replace("pairs.xml", "absent.xml"));
        Run run = beadwork("toolpaths %s --scheme pairs -o a.csv --plugins %s", BRACKET, plugins)
                .succeeded();
        for (String report : List.of(
                "corrupt.jar: it is corrupt",
                "second.jar: the scheme id 'pairs' is taken by pairs.jar",
                "future.jar: it does not resolve, for want of Import-Package: org.beadwork.beading",
                "hollow.jar: it offers nothing")) {
            assertTrue(run.err().contains(report), run.err());
        }
        assertEquals(4, run.err().lines().count(), run.err());
    }

    private void repack(String name, String manifest) throws IOException {
        Files.writeString(work.resolve("manifest"), manifest);
        run("jar", "-c -f %s -m manifest -C scheme/target/classes . -C scheme OSGI-INF", plugins.resolve(name))
                .succeeded();
    }

    @Test
    void sampleDialectAndFlowModelAreBuiltAndUsed() throws IOException {
        build("dialect", "smoothie.jar");
        Files.writeString(work.resolve("wall.wkt"), "POLYGON ((0 0, 60 0, 60 0.5, 0 0.5, 0 0))");
        beadwork("slice wall.wkt --height 0.6 --printer example-smoothie --set cooling.min-layer-time=0 -o a.gcode")
                .succeeded();
        assertTrue(read("a.gcode").lines().toList().containsAll(List.of("M205 X0.03", "M117 Layer 3 of 3")));
        assertTrue(read("a.gcode").contains(" F2146.6\n"), "40 mm/s times the root of 0.4 / 0.5");
    }

    @Test
    void samplePatternIsBuiltAndUsed() throws IOException {
        build("pattern", "honeycomb.jar");
        Files.writeString(work.resolve("block.wkt"), "POLYGON ((0 0, 60 0, 60 60, 0 60, 0 0))");
        String summary = beadwork(
                        "slice block.wkt --height 1 --set infill-pattern=honeycomb --set top-layers=0 --set bottom-layers=0 --set adhesion=none -o a.gcode")
                .succeeded()
                .out();
        // Three walls are 282 mm³, and a fifth of the rest is 664 mm³.
        assertEquals(282 + 664, numbers(summary, "(filament) \\((\\d+) mm3").get("filament"), 66);
    }

    /** The style is one straight column under all overhangs. */
    @Test
    void supportStyleIsPluggedInAndOut() throws IOException {
        Files.writeString(work.resolve("Column.java"), """
        package column;
        import org.beadwork.geometry.Areas;
        import org.beadwork.support.*;
        public class Column implements SupportStyle {
          public String id() { return "column"; }
          public String description() { return "A column."; }
          public java.util.function.IntFunction<SupportLayer> build(Site site) {
            var top = site.overhang(site.layerCount() - 1).contact().getEnvelope();
            return layer -> SupportLayer.of(new SupportFill(site.values()).fill(site.free(top, layer), Areas.EMPTY));
          }
        }""");
        Files.writeString(work.resolve("manifest"), """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: column
        Import-Package: org.beadwork.support,org.beadwork.geometry,org.beadwork.beading,org.locationtech.jts.geom
        Service-Component: column.xml
        """);
        Files.writeString(work.resolve("column.xml"), """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0"><implementation class="column.Column"/>
        <service><provide interface="org.beadwork.support.SupportStyle"/></service></scr:component>""");
        run("javac", "-proc:none -cp %s -d . Column.java", HOME + "/plugins/*").succeeded();
        run("jar", "-c -f %s -m manifest column column.xml", plugins.resolve("column.jar"))
                .succeeded();
        String slice = "slice %s --scale 0.5 --layer-height 0.4 --support column -o a.gcode";
        assertTrue(beadwork(slice, ROOT.resolve("examples/tee.3mf"))
                .succeeded()
                .out()
                .contains("of which support is"));
        Files.delete(plugins.resolve("column.jar"));
        beadwork(slice, ROOT.resolve("examples/tee.3mf")).refused("'column'");
    }

    @Test
    void importedPrinterIsInstalledAndItsPrintIsSent() throws IOException {
        Files.writeString(work.resolve("My Printer.json"), """
        {"printable_area": ["0x0", "99x0", "99x99", "0x99"], "machine_start_gcode": "GO HEAT=[nozzle_temperature]",
         "machine_end_gcode": "DONE", "gcode_flavor": "klipper"}""");
        beadwork("printers --import %s", "My Printer.json").succeeded();
        beadwork("slice %s --height 0.4 --printer my-printer -o a.gcode", BRACKET)
                .succeeded();
        List<String> received = new CopyOnWriteArrayList<>();
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            received.add(exchange.getRequestHeaders().getFirst("X-Api-Key")
                    + new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            byte[] answer = "{\"result\": {}}".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, answer.length);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        host.start();
        try {
            environment.put("BEADWORK_API_KEY", "secret");
            assertTrue(beadwork("send a.gcode --to http://127.0.0.1:"
                            + host.getAddress().getPort())
                    .succeeded()
                    .out()
                    .contains("sent to moonraker"));
        } finally {
            host.stop(0);
        }
        String upload = received.get(received.size() - 1);
        assertTrue(upload.startsWith("secret--")
                && upload.contains(read("a.gcode"))
                && upload.contains("\nGO HEAT=210\n"));
    }

    @Test
    void vendorBundleAndAUsersProfileThatExtendsIt() throws IOException {
        build("printer", "example-printers.jar");
        Files.writeString(
                work.resolve("mine.toml"), "\uFEFFformat = 1\r\nextends = 'example-mini'\r\ntemperature.bed = 47\r\n");
        beadwork("slice %s --printer mine.toml --material petg -o a.gcode", KNOB)
                .succeeded();
        assertTrue(read("a.gcode").lines().toList().containsAll(List.of("M190 S47", "M109 S235", "M572 D0 S0.07")));
    }
}
