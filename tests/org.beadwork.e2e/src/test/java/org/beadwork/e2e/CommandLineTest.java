package org.beadwork.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CommandLineTest extends Product {
    @Test
    void thousandsOfWallsAreOrderedInASmallHeap() throws IOException {
        environment.put("BEADWORK_JAVA_OPTS", "-Xmx256m");
        Files.writeString(work.resolve("square.wkt"), "POLYGON ((0 0, 200 0, 200 200, 0 200, 0 0))");
        assertTrue(beadwork("slice square.wkt --height 0.01 --layer-height 0.01 --walls all --width 0.05 -o a.gcode")
                .succeeded()
                .out()
                .contains("(400 mm3)"));
    }

    @Test
    void toolpathsInEachFormat() throws IOException {
        Files.writeString(work.resolve("a<b>\".wkt"), "POLYGON ((10 20, 20 20, 20 20.5, 10 20.5, 10 20))");
        for (String format : List.of("csv", "json", "svg")) {
            beadwork("toolpaths a<b>\".wkt --width 0.5 -o out." + format).succeeded();
        }
        assertEquals(
                List.of("0,0,0,0,0,10.25,20.25,0.5", "0,0,0,0,0,19.75,20.25,0.5", "layer,z,path,bead,closed,x,y,width"),
                read("out.csv").lines().sorted().toList());
        assertTrue(read("out.json").contains("\"name\":\"a<b>\\\".wkt\"")
                && read("out.json").contains("[10.25,20.25,0.5]"));
        assertTrue(read("out.svg").contains("<title>a&lt;b&gt;&quot;.wkt</title>")
                && read("out.svg").contains("stroke-width=\"0.5\""));
    }

    @Test
    void badFileGetsOneLineAndLeavesTheOutput() throws IOException {
        Files.writeString(work.resolve("part.gcode"), "kept");
        Files.write(work.resolve("empty.stl"), new byte[0]);
        Files.write(work.resolve("short.stl"), Arrays.copyOf(Files.readAllBytes(KNOB), 5000));
        beadwork("slice absent.stl -o part.gcode").refused("absent.stl: there is no such file");
        beadwork("slice empty.stl -o part.gcode").refused("empty.stl: it is empty");
        beadwork("slice short.stl -o part.gcode").refused("short.stl: it is cut short");
        assertEquals("kept", read("part.gcode"));
        assertEquals(List.of("empty.stl", "part.gcode", "short.stl"), files());
    }

    @Test
    void sliceSaysItsFiguresAndWarningsAsJson() {
        String json = beadwork(
                        "slice %s -o a\"b.gcode --json --layer-height 0.4 --scale 0.5",
                        ROOT.resolve("examples/tee.3mf"))
                .succeeded()
                .out();
        assertTrue(
                json.startsWith("{\"format\":\"beadwork-slice\",\"version\":1,\n \"output\":\"a\\\"b.gcode\"")
                        && json.endsWith("}]}\n"),
                json);
        Map<String, Double> figures = numbers(json.substring(0, json.indexOf("\"warnings")), "\"(\\w+)\":([\\d.]+)");
        assertEquals(40, figures.get("layers"));
        assertEquals(figures.get("volume_mm3") * 1.24e-3, figures.get("grams"), 1e-3);
        assertTrue(json.matches("(?s).*\"message\":\"an island starts in mid-air[^\"]*\",\"layer\":15,\"x\":.*"), json);
    }

    @Test
    void shellCompletesCommandsOptionsAndPrinters() throws IOException {
        Files.writeString(
                work.resolve("complete.sh"), beadwork("completion").succeeded().out() + """

        try() { COMP_WORDS=("$@"); COMP_LINE="$*"; COMP_CWORD=$(($# - 1)); _complete_beadwork; echo "${COMPREPLY[*]}"; }
        try beadwork sl
        try beadwork slice --supp
        try beadwork slice --printer prusa-mk4
        """);
        assertEquals(
                "slice\n--support\nprusa-mk4\n",
                run("bash", "complete.sh").out().replace("'", ""));
    }

    @Test
    void mistypedWordsGetASuggestion() {
        beadwork("slize").refused("did you mean 'slice'?");
        beadwork("slice %s -o a.gcode --printer prusa-mk3", KNOB).refused("did you mean 'prusa-mk");
        beadwork("slice %s -o a.gcode --set sem=rear", KNOB).refused("did you mean 'seam'?");
        beadwork("slice %s -o a.gcode --width NaN", KNOB).refused("must be a number from 0.05 to 20 mm");
    }

    @Test
    void oneBadInputDoesNotStopTheRest() throws IOException {
        Files.writeString(work.resolve("bad.wkt"), "POLYGON ((");
        beadwork("toolpaths bad.wkt %s -o out", BRACKET).refused("bad.wkt");
        assertArrayEquals(
                new String[] {"bracket.csv"}, work.resolve("out").toFile().list());
    }

    @Test
    void outputNeverReplacesAnInputUnderAnotherName() throws IOException {
        Path input = Files.copy(BRACKET, work.resolve("a.wkt"));
        Files.createLink(Files.createDirectory(work.resolve("out")).resolve("bracket.csv"), input);
        beadwork("toolpaths a.wkt %s -o out", BRACKET).refused("bracket.csv: it is also an input");
        assertEquals(Files.readString(BRACKET), read("a.wkt"));
    }

    @Test
    void fullDiskAndMissingFolderAreReported() {
        beadwork("toolpaths %s --format csv -o /dev/full", BRACKET).refused("cannot be written");
        beadwork("slice %s -o absent/a.gcode", KNOB).refused("its folder does not exist");
    }

    @Test
    void interruptLeavesNothing() throws InterruptedException {
        Process slicing =
                start(HOME.resolve("bin/beadwork"), "slice %s -o a.gcode --scale 6 --layer-height 0.01", KNOB);
        while (files().isEmpty() && slicing.isAlive()) {
            Thread.sleep(20);
        }
        slicing.destroy();
        assertNotEquals(0, finish(slicing).exit());
        assertEquals(List.of(), files());
    }

    @Test
    void hiddenFileOfAnExportStaysWhileItRunsAndGoesOnceItIsKilled() throws InterruptedException {
        Process slicing =
                start(HOME.resolve("bin/beadwork"), "slice %s -o a.gcode --scale 6 --layer-height 0.01", KNOB);
        try {
            while (files().isEmpty() && slicing.isAlive()) {
                Thread.sleep(20);
            }
            String hidden = files().get(0);
            beadwork("toolpaths %s -o b.csv", BRACKET).succeeded();
            assertTrue(slicing.isAlive());
            assertEquals(List.of(hidden, "b.csv"), files());
        } finally {
            slicing.destroyForcibly().waitFor();
        }
        assertEquals(2, files().size());
        beadwork("toolpaths %s -o b.csv", BRACKET).succeeded();
        assertEquals(List.of("b.csv"), files());
    }

    @Test
    void readOnlyOutputIsRefusedBeforeAnyOtherIsWritten() throws IOException {
        List<String> names = List.of("a.beadwork", "a.csv", "a.html", "a.svg");
        for (String name : names) {
            assertTrue(Files.writeString(work.resolve(name), "kept").toFile().setReadOnly());
        }
        beadwork("slice %s -o a.gcode --save-job a.beadwork", KNOB).refused("a.beadwork: it is read-only");
        beadwork("toolpaths %s -o a.csv", BRACKET).refused("a.csv: it is read-only");
        beadwork("analyze %s --report a.html", BRACKET).refused("a.html: it is read-only");
        beadwork("calibrate -o a.gcode").refused("a.svg: it is read-only");
        assertEquals(names, files());
        assertEquals("kept", read("a.svg"));
    }

    @Test
    void quotationMarksInValuesAreText() {
        Run run = beadwork("settings --set %s", "filament.type=A\"{b}=<i>").succeeded();
        assertTrue(run.out().contains("filament.type = A\"{b}=<i>") && run.err().isEmpty(), run::err);
        beadwork("settings --rotate %s", "1,\"2,3").refused("rotate-y is '\"2'");
    }

    @Test
    void sameBytesInAnyLocaleAndFromAnAccentedPath() throws IOException {
        beadwork("slice %s -o a.gcode", KNOB).succeeded();
        environment.put("LC_ALL", "C");
        environment.put("BEADWORK_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
        String script =
                "d=$(printf 'pi\\303\\250ce 1'); mkdir \"$d\"; cp \"$1\" \"$d\"; \"$0\" slice \"$d/knob.stl\" -o b.gcode; rm -r \"$d\"";
        run("sh", "-ec %s %s %s", script, HOME.resolve("bin/beadwork"), KNOB).succeeded();
        assertEquals(read("a.gcode"), read("b.gcode"));
    }

    @Test
    void analyzeComparesSchemesAndWritesAPage() throws IOException {
        String table = beadwork("analyze %s --scheme uniform,inward --walls all --report r.html", BRACKET)
                .succeeded()
                .out();
        String[] overfill = table.lines()
                .filter(line -> line.startsWith("overfill"))
                .findFirst()
                .orElseThrow()
                .split(" +");
        assertTrue(Double.parseDouble(overfill[2]) > 2 * Double.parseDouble(overfill[3]), table);
        assertTrue(read("r.html").contains("Worst layers") && !read("r.html").matches("(?s).*(src|href)=.*"));
    }

    @Test
    void listsAndCalibration() throws IOException {
        assertTrue(beadwork("schemes")
                .succeeded()
                .out()
                .matches("(?s).*inward .*\\[org.beadwork.scheme.inward].*inward.spread = 2.*shell.*"));
        assertEquals(
                6,
                beadwork("printers")
                        .succeeded()
                        .out()
                        .lines()
                        .filter(line -> line.contains("petg, pla, tpu ["))
                        .count());
        beadwork("calibrate --printer ultimaker-s5 -o test.gcode").succeeded();
        assertEquals(
                21,
                read("test.gcode")
                        .lines()
                        .filter(line -> line.startsWith("; k = "))
                        .count());
        assertTrue(read("test.svg").contains("k = 1.1"));
    }
}
