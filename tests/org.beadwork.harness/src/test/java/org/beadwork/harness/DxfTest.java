package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.job.model.Contents;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.store.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DxfTest extends Reading {
    private static final String SQUARE = "0 LWPOLYLINE 70 1 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10";
    private static final String BLOCKS =
            "0 BLOCK 2 Tab 10 1 20 1 0 LWPOLYLINE 70 1 10 1 20 1 10 3 20 1 42 1 10 3 20 3 10 1 20 3 0 ENDBLK 0 BLOCK 2 Two 0 INSERT 2 TAB 0 INSERT 2 tab 10 10 0 ENDBLK 0 BLOCK 2 Self 0 INSERT 2 Self 0 ENDBLK";
    private static final String NURBS_CIRCLE =
            "0 SPLINE 70 11 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 3 40 3 40 3 41 1 41 .5 41 1 41 .5 41 1 41 .5 41 1 10 0 20 -5 10 8.660254 20 -5 10 4.330127 20 2.5 10 0 20 10 10 -4.330127 20 2.5 10 -8.660254 20 -5 10 0 20 -5";

    /** Codes and values are given with spaces between them. */
    private static String dxf(int unit, String entities) {
        return ("0 SECTION 2 HEADER 9 $INSUNITS 70 " + unit
                        + " 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 Off 62 -7 0 LAYER 2 Cold 70 1 0 ENDSEC 0 SECTION 2 BLOCKS "
                        + BLOCKS + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
                .replace(' ', '\n');
    }

    private Contents read(String entities, String settings) throws IOException {
        return read("a.dxf", dxf(4, entities), settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 CIRCLE 40 0.5                                                              | 0.785398
        0 CIRCLE 40 10 0 CIRCLE 40 5 0 CIRCLE 40 2 0 CIRCLE 40 2                     | 248.1858
        0 ARC 40 4 50 270 51 90 0 LINE 10 0 20 -4 11 0 21 4.01                       | 25.13274
        0 ARC 10 3 40 4 50 270 51 90 230 -1 0 LINE 10 -3 20 -4 11 -3 21 4            | 25.13274
        0 ELLIPSE 11 6 21 8 40 0.5                                                   | 157.0796
        0 ELLIPSE 11 4 40 0.5 42 1.5707963 230 -1 0 LWPOLYLINE 10 4 20 0 10 0 20 0 10 0 20 -2 | 6.283185
        0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 4 20 0 42 1                              | 12.56637
        0 LWPOLYLINE 70 1 10 0 20 0 42 -0.41421356 10 9 20 0 10 9 20 9 10 0 20 9     | 69.44138
        0 POLYLINE 70 1 0 VERTEX 0 VERTEX 10 6 42 1 0 VERTEX 10 6 20 2 0 VERTEX 20 2 0 SEQEND | 13.57080
        0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 3 20 8 10 6 20 0 0 LINE 11 6 | 16
        0 INSERT 2 Tab 41 -2 42 3 50 30                                              | 33.42478
        0 INSERT 2 Two 70 2 71 3 44 20 45 5                                          | 66.84956
        0 CIRCLE 40 1 0 INSERT 8 Off 2 Absent                                        | 3.141593
        0 CIRCLE 40 1 0 CIRCLE 8 off 40 9 0 CIRCLE 8 COLD 40 8 0 CIRCLE 67 1 40 7    | 3.141593
        """)
    void areasAreThoseWorkedOutOnPaper(String entities, double area) throws IOException {
        Contents contents = read(entities, "");
        assertEquals(area, area(contents), 0.001 * area);
        assertEquals(List.of(), contents.warnings());
    }

    @Test
    void rationalSplineIsACircle() throws IOException {
        assertEquals(25 * Math.PI, area(read(NURBS_CIRCLE, "")), 0.07);
    }

    @Test
    void splineOfFitPointsPassesThroughThemWithAWarning() throws IOException {
        Contents contents = read("0 SPLINE 11 0 21 0 11 3 21 4 11 6 21 0 0 LINE 11 6", "");
        assertEquals(15, area(contents), 0.015);
        assertWarned("only fit points", contents);
    }

    @Test
    void mirroredInsertLiesOnTheOtherSide() throws IOException {
        assertEquals(
                new Box(-8, 0, 0, -5, 2, 0),
                read("0 INSERT 2 Tab 10 5 230 -1", "").project().merged().bounds());
    }

    @Test
    void unitsAreTakenFromTheFileOrTheSetting() throws IOException {
        assertEquals(254 * 254, area(read("a.dxf", dxf(1, SQUARE), "")), 1e-6);
        assertWarned("millimetres are assumed", read("a.dxf", dxf(0, SQUARE), ""));
        assertEquals(10_000, area(read("a.dxf", dxf(0, SQUARE), "dxf.unit=cm")), 1e-6);
    }

    @Test
    void layersCanBeChosen() throws IOException {
        String entities = SQUARE + " 0 CIRCLE 8 Holes 10 5 20 5 40 1 0 CIRCLE 8 Frame 40 90";
        assertEquals(100 - Math.PI, area(read(entities, "dxf.layers=0,holes")), 0.01);
        assertTrue(assertThrows(InputException.class, () -> read(entities, "dxf.layers=cut"))
                .getMessage()
                .contains("0, FRAME, HOLES"));
    }

    @Test
    void drawingWhoseLayersAreAllUnplottedIsRead() throws IOException {
        Contents contents = read("a.dxf", Installed.text(FILES.resolve("unplotted.dxf")), "");
        assertEquals(240 - 4 * Math.PI, area(contents), 0.02);
        assertEquals(List.of(), contents.warnings());
    }

    @Test
    void layersThatAreLeftOutAreNamedWithTheCause() throws IOException {
        String drawing = dxf(4, SQUARE + " 0 CIRCLE 8 Cold 10 5 20 5 40 1");
        Contents contents = read("a.dxf", drawing.replace("Cold\n70\n1", "Cold\n290\n0"), "");
        assertEquals(100, area(contents), 1e-9);
        assertWarned("the layer COLD was left out, as it is set not to plot", contents);
        assertRefused(
                "the layers COLD, OFF was left out, as it is frozen, off",
                "a.dxf",
                dxf(4, "0 CIRCLE 8 Cold 40 9 0 INSERT 8 Off 2 Tab"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        outline,mounting holes front,mounting holes rear,opening for the switch | 20.5
        all                                                                     | 20.5
        Visible                                                                 | 20.5
        Outline, opening for the switch,                                        | 16
        """)
    void listOfLayersMayBeLong(String layers, double holesOverPi) throws IOException {
        Map<String, String> values = Map.of("dxf.layers", layers);
        Contents contents = ModelFile.read(Installed.CATALOG, FILES.resolve("many-layers.dxf"), values)
                .contents(Installed.CATALOG, values);
        assertEquals(600 - holesOverPi * Math.PI, area(contents), 0.1);
    }

    @Test
    void allReadsHiddenLayersUnlessALayerHasThatName() throws IOException {
        String entities = SQUARE + " 0 CIRCLE 8 Off 10 5 20 5 40 1";
        assertEquals(100 - Math.PI, area(read(entities, "dxf.layers=all")), 0.01);
        assertEquals(4 * Math.PI, area(read(entities + " 0 CIRCLE 8 All 40 2", "dxf.layers=all")), 0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "Löcher, Löcher, UTF-8, ANSI_1252",
        "Löcher, Löcher, windows-1252, ANSI_1252",
        "a\uFFFD, a\uFFFD, UTF-16, ANSI_1252",
        "контур, Контур, windows-1251, ANSI_1251",
        "外形, 外形, windows-31j, ANSI_932",
        "轮廓, 轮廓, GBK, ANSI_936",
        "轮廓, \\U+8F6E\\U+5ED3, US-ASCII, ANSI_1252"
    })
    void layerIsChosenByItsNameInAnyScript(String typed, String written, String charset, String codePage)
            throws IOException {
        String text = dxf(4, SQUARE + " 0 CIRCLE 8 " + written + " 40 1")
                .replace("HEADER\n", "HEADER\n9\n$DWGCODEPAGE\n3\n" + codePage + "\n");
        Path file = Files.writeString(folder.resolve("a.dxf"), text, Charset.forName(charset));
        Map<String, String> values = Map.of("dxf.layers", typed);
        assertEquals(
                Math.PI,
                area(ModelFile.read(Installed.CATALOG, file, values).contents(Installed.CATALOG, values)),
                0.01);
    }

    @Test
    void aGapInTheOuterContourIsRefusedWithItsPlaceUntilItIsJoined() throws IOException {
        String entities =
                "0 LINE 11 10 0 LINE 10 10 11 10 21 10 0 LINE 10 10 20 10 21 10 0 LINE 20 10 21 0.3 0 CIRCLE 10 5 20 5 40 1";
        assertRefused("a gap of 0.3 mm at (0, 0)", "a.dxf", dxf(4, entities));
        assertEquals(100 - Math.PI, area(read(entities, "dxf.gap=0.5")), 0.01);
    }

    @Test
    void whatIsLeftOutGetsOneWarningForEachKind() throws IOException {
        Contents contents = read(SQUARE + " 0 TEXT 1 a 0 MTEXT 0 DIMENSION 0 HATCH 0 LINE 10 -5 20 5 11 15 21 5", "");
        assertEquals(100, area(contents), 1e-9);
        assertWarned("text and dimensions", contents);
        assertWarned("HATCH", contents);
        assertWarned("close no outline", contents);
    }

    @Test
    void aLineThatDividesAShapeLeavesItWhole() throws IOException {
        Contents contents =
                read("0 LINE 11 4 0 LINE 10 4 11 4 21 4 0 LINE 10 4 20 4 21 4 0 LINE 21 4 0 LINE 11 4 21 4", "");
        assertEquals(16, area(contents), 1e-9);
        assertWarned("fork", contents);
    }

    @Test
    void brokenAndHostileFilesAreRefused() {
        assertRefused("cut short", "a.dxf", dxf(4, SQUARE).replaceFirst("0\nENDSEC\n0\nEOF", ""));
        assertRefused("save it as ASCII DXF", "a.dxf", "AutoCAD Binary DXF\r\n");
        assertRefused("inserts itself", "a.dxf", dxf(4, "0 INSERT 2 Self"));
        assertRefused("the limit of", "a.dxf", dxf(4, "0 INSERT 2 Two 70 30000 71 30000"));
        assertRefused("outline vertices", "a.dxf", dxf(4, "0 CIRCLE 40 1e15"));
        assertRefused("not a finite number", "a.dxf", dxf(4, "0 CIRCLE 40 wide"));
    }

    @Test
    void mutationsGiveResultsOrClearErrors() throws IOException {
        assertSurvivesMutation(
                "a.dxf",
                dxf(
                        4,
                        SQUARE + " " + NURBS_CIRCLE
                                + " 0 INSERT 2 Two 10 20 41 2 50 30 0 ELLIPSE 10 40 11 6 40 0.5 0 SPLINE 70 1 11 0 21 30 11 3 21 34 11 6 21 30 0 ARC 20 50 40 4 50 270 51 90 0 LINE 20 46 21 54"),
                "\n",
                400);
    }

    @Test
    void aChangeOfTheSettingReadsASavedJobsFileAgain() throws IOException {
        ModelFile file =
                ModelFile.keep(Installed.CATALOG, Files.writeString(folder.resolve("a.dxf"), dxf(0, SQUARE)), Map.of());
        JobFile.save(Installed.job(file, "dxf.unit=cm height=1"), folder.resolve("a.beadwork"));
        Job job = JobFile.load(folder.resolve("a.beadwork"));
        assertEquals(100, Slicer.onBed(Installed.CATALOG, job).bounds().sizeX(), 1e-9);
        assertEquals(
                10,
                Slicer.onBed(Installed.CATALOG, job.with(job.settings().without("dxf.unit")))
                        .bounds()
                        .sizeX(),
                1e-9);
    }
}
