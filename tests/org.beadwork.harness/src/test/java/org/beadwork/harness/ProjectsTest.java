package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Place;
import org.beadwork.job.model.Range;
import org.beadwork.job.model.Volume;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.store.JobFile;
import org.beadwork.job.store.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 3MF projects of other slicers, rebuilt in the form that each saves. */
class ProjectsTest extends Slicing {
    private static final String PRUSA = "Metadata/Slic3r_PE_model.config";
    private static final String BAMBU = "Metadata/model_settings.config";
    private static final int[][] FACES = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    /** An object whose one mesh has a cube for each three numbers: its least x and y, which are the same, its least z, and its side. */
    private static String cubes(int id, String before, double... numbers) {
        StringBuilder vertices = new StringBuilder();
        StringBuilder triangles = new StringBuilder();
        for (int cube = 0; cube < numbers.length / 3; cube++) {
            double side = numbers[3 * cube + 2];
            for (int i = 0; i < 8; i++) {
                vertices.append("<vertex x='%s' y='%s' z='%s'/>"
                        .formatted(
                                numbers[3 * cube] + side * (i & 1),
                                numbers[3 * cube] + side * (i >> 1 & 1),
                                numbers[3 * cube + 1] + side * (i >> 2)));
            }
            for (int[] f : FACES) {
                for (int k = 1; k < 3; k++) {
                    triangles.append("<triangle v1='%s' v2='%s' v3='%s'/>"
                            .formatted(8 * cube + f[0], 8 * cube + f[k], 8 * cube + f[k + 1]));
                }
            }
        }
        return "<object id='" + id + "'>" + before + "<mesh><vertices>" + vertices + "</vertices><triangles>"
                + triangles + "</triangles></mesh></object>";
    }

    private static String use(String element, int id, double x, double z) {
        return "<" + element + " objectid='" + id + "' transform='1 0 0 0 1 0 0 0 1 " + x + " 0 " + z + "'/>";
    }

    private static String meta(String key, String value) {
        return "<metadata key='" + key + "' value='" + value + "'/>";
    }

    private static String volumes(String second) {
        return "<config><object id='1'><volume firstid='0' lastid='11'/><volume firstid='12' lastid='23'>" + second
                + "</volume></object></config>";
    }

    private Job open(int plate, String objects, String build, String... more) throws IOException {
        Path file =
                Files.write(folder.resolve("a.3mf"), ModelFiles.threeMf(ModelFiles.model("", objects, build), more));
        return Projects.open(
                ModelFile.keep(Installed.CATALOG, file, Map.of()), plate, true, Installed.CATALOG, this::warn);
    }

    private Slicer inPlace(Job job) {
        Slicer slicer = Slicer.inPlace(Installed.CATALOG, job);
        warnings.addAll(slicer.modelWarnings());
        return slicer;
    }

    @ParameterizedTest
    @CsvSource({"support_mesh, 0", "infill_mesh, 1", "cutting_mesh, 1"})
    void curaHelperMeshIsNotPrinted(String kind, int volumes) throws IOException {
        String group = "<metadatagroup><metadata name='cura:" + kind
                + "'>True</metadata><metadata name='cura:infill_sparse_density'>70</metadata></metadatagroup>";
        Job job = open(
                0, cubes(1, "", 0, 0, 10) + cubes(2, group, 5, 0, 20), use("item", 1, 0, 0) + use("item", 2, 0, 0));
        assertEquals("10 x 10 x 10 mm", inPlace(job).bounds().size());
        assertEquals(
                Collections.nCopies(volumes, Map.of("infill", "70")),
                job.parts().get(0).volumes().stream().map(Volume::values).toList());
        assertEquals(volumes == 0, warnings.toString().contains("left out 1 volume"));
    }

    @Test
    void blockersEnforcersAndTheSwitchForSupportAreTakenOver() throws IOException {
        String cura = "<metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata></metadatagroup>";
        Job blocked =
                open(0, cubes(1, "", 0, 0, 10) + cubes(2, cura, 5, 0, 20), use("item", 1, 0, 0) + use("item", 2, 0, 0));
        assertEquals("10 x 10 x 10 mm", inPlace(blocked).bounds().size());
        assertEquals(VolumeRole.BLOCKER, blocked.parts().get(0).volumes().get(0).role());
        Job enforced = open(
                0,
                cubes(1, "", 0, 0, 10, 5, 0, 20),
                use("item", 1, 0, 0),
                PRUSA,
                volumes(meta("volume_type", "SupportEnforcer")),
                "Metadata/Slic3r_PE.config",
                "; support_material = 1\n; support_material_style = organic\n; support_material_buildplate_only = 1\n");
        assertEquals(
                VolumeRole.ENFORCER, enforced.parts().get(0).volumes().get(0).role());
        assertEquals(
                Map.of("support", "tree", "support.from", "bed"),
                enforced.settings().values());
    }

    @Test
    void bambuVolumesThatShareAMeshGoByPosition() throws IOException {
        String parent = "<object id='3'><components>" + use("component", 1, 0, 0) + use("component", 1, 20, 0)
                + "</components></object>";
        Job job = open(
                0,
                cubes(1, "", 0, 0, 10) + parent,
                use("item", 3, 0, 0),
                BAMBU,
                "<config><object id='3'>" + meta("wall_loops", "5") + meta("ironing_type", "top")
                        + "<part id='1' subtype='normal_part'/><part id='1' subtype='modifier_part'>"
                        + meta("sparse_infill_density", "55%") + "</part></object></config>");
        assertEquals("10 x 10 x 10 mm", inPlace(job).bounds().size());
        assertEquals(Map.of("walls", "5"), job.parts().get(0).values());
        assertEquals(Map.of("infill", "55"), job.parts().get(0).volumes().get(0).values());
        assertEquals("[not taken over from 'a.3mf': ironing_type]", warnings.toString());
    }

    private List<String> warningsOf(String sample) {
        ModelFile file = ModelFile.read(Installed.CATALOG, Reading.FILES.resolve(sample), Map.of());
        Projects.open(file, 0, true, Installed.CATALOG, this::warn);
        return warnings.stream().map(Warning::message).toList();
    }

    @Test
    void metadataWithNoKeyAndAnEmptyListOfPausesAreNoLoss() {
        assertEquals(List.of("took over from the project: layer-height = 0.2"), warningsOf("bambu-face-count.3mf"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        custom_gcode_per_layer.xml                # <a><plate><layer top_z="2" type="1"/></plate></a> # pauses and colour changes
        Prusa_Slicer_custom_gcode_per_print_z.xml # <a><code print_z="2" type="1"/></a>               # pauses and colour changes
        Prusa_Slicer_custom_gcode_per_print_z.xml # <a><mode value="SingleExtruder"/></a>             #
        layer_heights_profile.txt                 # object_id=1|0;0.2;10;0.1                          # variable layer heights
        Slic3r_PE_layer_heights_profile.txt       # ''                                                #
        """)
    void dataThatIsNotReadIsNamedOnlyIfThereIsSome(String file, String text, String words) throws IOException {
        open(0, cubes(1, "", 0, 0, 10), use("item", 1, 0, 0), "Metadata/" + file, text);
        assertEquals(words == null ? "[]" : "[not taken over from the project: " + words + "]", warnings.toString());
    }

    @Test
    void settingThatOnlySuperSlicerKnowsIsNamed() {
        assertEquals(
                List.of("not taken over from 'superslicer-flow.3mf': print_extrusion_multiplier"),
                warningsOf("superslicer-flow.3mf"));
    }

    @Test
    void superSlicersOwnFilesAddToThoseThatItWritesForPrusaSlicer() throws IOException {
        String modifier = meta("volume_type", "ParameterModifier");
        String range = "<objects><object id='1'><range min_z='1' max_z='2'><option opt_key='perimeters'>4</option>";
        Job job = open(
                0,
                cubes(1, "", 0, 0, 10, 2, 2, 4),
                use("item", 1, 0, 0),
                PRUSA,
                volumes(modifier),
                "Metadata/SuperSlicer_model.config",
                volumes(modifier + meta("fill_density", "70%"))
                        .replace("lastid='11'/>", "lastid='11'>" + meta("fuzzy_skin", "all") + "</volume>"),
                "Metadata/Prusa_Slicer_layer_config_ranges.xml",
                range + "</range></object></objects>",
                "Metadata/SuperSlicer_layer_config_ranges.xml",
                range + "<option opt_key='wall_thickness'>2</option></range></object></objects>",
                "Metadata/SuperSlicer.config",
                "; perimeters = 5\n");
        assertEquals(Map.of("walls", "5"), job.settings().values());
        assertEquals(
                List.of(new Range(1, 2, Map.of("walls", "4"))),
                job.parts().get(0).ranges());
        assertEquals(
                List.of(Map.of("infill", "70")),
                job.parts().get(0).volumes().stream().map(Volume::values).toList());
        assertTrue(warnings.toString().matches(".*wall_thickness.*fuzzy_skin in a volume.*"), warnings::toString);
    }

    @Test
    void eachPlateIsAPrintOfItsOwn() throws IOException {
        IntFunction<String> plate = n -> "<plate>" + meta("plater_id", "" + n) + "<model_instance>"
                + meta("object_id", "" + n) + meta("instance_id", "0") + "</model_instance></plate>";
        String objects = cubes(1, "", 0, 0, 10) + cubes(2, "", 0, 0, 6);
        String build = use("item", 1, 85, 0) + use("item", 2, 301, 0);
        String config = "<config>" + plate.apply(1) + plate.apply(2) + "</config>";
        assertEquals(
                6,
                Slicer.onBed(Installed.CATALOG, open(2, objects, build, BAMBU, config))
                        .bounds()
                        .maxZ());
        assertEquals(List.of(), warnings);
        assertEquals(
                10, inPlace(open(0, objects, build, BAMBU, config)).bounds().sizeX());
        assertTrue(warnings.toString().contains("plates 1, 2, and only plate 1"));
        assertThrows(InputException.class, () -> open(3, objects, build, BAMBU, config));
    }

    @Test
    void onlyInASlicersProjectIsAnObjectSunk() throws IOException {
        assertEquals(
                6,
                inPlace(open(0, cubes(1, "", 0, 0, 10), use("item", 1, 0, -4), PRUSA, "<config/>"))
                        .bounds()
                        .sizeZ(),
                1e-9);
        assertEquals(
                10,
                inPlace(open(0, cubes(1, "", 0, 0, 10), use("item", 1, 0, -4)))
                        .bounds()
                        .sizeZ(),
                1e-9);
    }

    @Test
    void prusaModifierIsNoPlasticAndANegativeIsAHole() throws IOException {
        String item = use("item", 1, 0, 0);
        assertEquals(
                10,
                inPlace(open(0, cubes(1, "", 0, 0, 10, 20, 0, 10), item, PRUSA, volumes(meta("modifier", "1"))))
                        .bounds()
                        .sizeX());
        Job job =
                open(0, cubes(1, "", 0, 0, 20, 5, -1, 10), item, PRUSA, volumes(meta("volume_type", "NegativeVolume")));
        JobFile.save(job, folder.resolve("a.beadwork"));
        assertEquals(
                300,
                inPlace(JobFile.load(folder.resolve("a.beadwork")))
                        .parts()
                        .get(0)
                        .stack()
                        .outline(3)
                        .geometry()
                        .getArea(),
                1e-9);
        assertEquals(List.of(), warnings);
    }

    @Test
    void prusaInstancesAreCopiesWithTheObjectsRangesAndTheProjectsSettings() throws IOException {
        String alias = "<object id='2'><components><component objectid='1'/></components></object>";
        Job job = open(
                0,
                cubes(1, "", 0, 0, 10) + alias,
                use("item", 1, 0, 0) + use("item", 2, 30, 0),
                PRUSA,
                "<config><object id='1'><volume firstid='0' lastid='11'/></object></config>",
                "Metadata/Prusa_Slicer_layer_config_ranges.xml",
                "<objects><object id='1'><range min_z='2' max_z='4'><option opt_key='layer_height'>0.1</option></range></object></objects>",
                "Metadata/Slic3r_PE.config",
                "; fill_density = 35%\n; perimeters = 0\n; perimeter_speed = 170\n");
        assertEquals(
                List.of(new Place(-15, 0), new Place(15, 0)), job.parts().get(0).places());
        assertEquals(
                List.of(new Range(2, 4, Map.of("layer-height", "0.1"))),
                job.parts().get(0).ranges());
        assertEquals(Map.of("infill", "35"), job.settings().values());
        assertTrue(
                warnings.toString().contains("not taken over from the project: perimeter_speed, perimeters"),
                warnings::toString);
    }

    @Test
    void plainBodiesThatTouchAreOneAndSoundAndThoseApartAreParts() throws IOException {
        String objects = cubes(1, "", 0, 0, 10) + cubes(2, "", 0, 0, 5);
        Job touching = open(0, objects, use("item", 1, 0, 0) + use("item", 2, 0, 0) + use("item", 1, 10, 0));
        assertEquals(
                200,
                inPlace(touching).parts().get(0).stack().outline(3).geometry().getArea(),
                0.01);
        assertEquals(List.of(), warnings);
        assertEquals(
                2,
                open(0, objects, use("item", 1, 0, 0) + use("item", 2, 20, 0))
                        .parts()
                        .size());
        assertEquals(
                1,
                open(0, objects, use("item", 1, 0, 0) + use("item", 2, 20, 3))
                        .parts()
                        .size());
    }
}
