package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beadwork.io.FileNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presets become profiles, with their scripts. */
class ImportTest extends Importing {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [first_layer_temperature] [temperature_0] {bed_temperature[initial_tool]}  | 215 205 55
            {7/2} {7.0/2} {-7/2} {temperature[0]/2} {max_print_height/4} {round(7.2)/2} | 3 3.5 -3 102 37.5 3
            {if printer_notes=~/.*BOWDEN/}a{else}{nonsense}{endif}{(printer_notes=~/FAST/ ? "b" : "c")} | ac
            {if layer_height<0.1}a{elsif nozzle_diameter[0]==0.4 && !spiral_vase}b{endif} | b
            {print_bed_min[0]} {print_bed_size[1]} {total_layer_count} [input_filename_base] | -100 200 20 boxes
            {local t = temperature[0] - 50}{t/2} {digits(3.14159, 5, 2)} {is_nil(idle_temperature[0]) ? 70 : 0} | 77 3.14 70
            {interpolate_table(extruded_weight_total, (0,4000), (1400,2500))} {one_of(filament_type[0], "ABS", /P.A/)} | 4000 true
            a ; [no_such_thing]                                                        | a ; ?
            """)
    void placeholdersExpandAsInTheirOwnSlicer(String theirs, String expected) {
        assertTrue(
                run(write("a.ini", PRINTER + "start_gcode = M190 S60\\nM109 S200\\nM117 " + theirs)), said::toString);
        assertEquals(
                List.of("M190 S60", "M109 S200", "M117 " + expected.replace("boxes", FileNames.stem(CUBE.name()))),
                script(lines("my-printer", ""), "start"));
    }

    @Test
    void heatingIsAddedAsTheOtherSlicerWouldAndFollowsTheJob() {
        assertTrue(run(write("a.ini", PRINTER + "start_gcode = G28\\nG1 X-105 Y0 Z1 F600")), said::toString);
        assertEquals(
                List.of("M190 S65", "M104 S215", "G28", "G1 X-105 Y0 Z1 F600", "M109 S215"),
                script(lines("my-printer", ""), "start"));
        List<String> petg = lines("my-printer", "material=petg");
        assertTrue(script(petg, "start").containsAll(List.of("M190 S80", "M109 S240")));
        assertEquals(List.of("M104 S0", "G1 Z9 F600"), script(petg, "end"));
        String profile = Installed.text(files.resolve("out/my-printer.toml"));
        assertTrue(
                profile.contains("travel.min-x = -105\n")
                        && profile.contains("# Not carried over: ironing, printer_notes, printhost_apikey."),
                profile);
        assertFalse((profile + said).contains("s3cret"));
        assertSaid("ironing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            start_gcode = G1 X{random(1, 5)}                 | there is no 'random'
            start_gcode = M117 [timestamp]                   | nothing for the placeholder 'timestamp'
            start_gcode = M117 [printhost_apikey]            | nothing for the placeholder
            start_gcode = {if true}G28                       | is not closed
            start_gcode = M117 {input_filename=~/a/}         | only for a preset's own text
            start_gcode = G1 X{(layer_z>1 ? 1 : 1.5)/2}      | drops its remainder
            start_gcode = M117 {"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"=~/(.*a){20}b/} | steps to match
            start_gcode = G20                                | inches
            retract_lift = 0,4                               | write it with a decimal point
            travel_speed = fast                              | where a number must be
            use_volumetric_e = 1                             | use_volumetric_e
            nozzle_diameter = 0.6                            | line 18: nozzle_diameter is set twice
            G28                                              | line 18: it is not of the form
            """)
    void printerIsRefusedAndTheRestGoOn(String line, String words) {
        assertFalse(run(write("bad.ini", PRINTER + line), write("good.ini", PRINTER.replace("My Printer", "Other"))));
        assertSaid("bad.ini");
        assertSaid(words);
        assertEquals(List.of(files.resolve("out/other.toml")), Installed.list(files.resolve("out"), ""));
    }

    @Test
    void bundleIsResolvedAndEachPrinterGetsItsFilaments() {
        assertFalse(run(write("vendor.ini", """
                [vendor]
                name = Made up
                [printer:*common*]
                bed_shape = 0x0,100x0,100x100,0x100
                start_gcode = M190 S[first_layer_bed_temperature]\\nM109 S[first_layer_temperature]\\n{if filament_type[0]=="FLEX"}M117 soft{endif}
                default_filament_profile = Shiny PLA
                [printer:*wide*]
                nozzle_diameter = 0.6
                [printer:One]
                inherits = *common*
                [printer:One Wide]
                inherits = *common*; *wide*
                [printer:Loop]
                inherits = Loop 2
                [printer:Loop 2]
                inherits = Loop
                [printer:Two heads]
                nozzle_diameter = 0.4,0.4
                [filament:*base*]
                temperature = 200
                first_layer_temperature = 200
                bed_temperature = 50
                [filament:A PLA]
                inherits = *base*
                [filament:Shiny PLA @One]
                inherits = *base*
                first_layer_temperature = 222
                [filament:Rubber]
                inherits = *base*
                filament_type = FLEX
                filament_retract_length = 0.5
                start_filament_gcode = "M900 K{nozzle_diameter[0]}"
                compatible_printers_condition = nozzle_diameter[0] > 0.5
                """)));
        assertSaid("inherits in a circle");
        assertSaid("'Two heads': it is left out");
        assertTrue(lines("one", "").contains("M109 S222")
                && lines("one", "material=pla").contains("M109 S222"));
        assertTrue(lines("one-wide", "material=tpu")
                .containsAll(List.of("M117 soft", "M900 K0.6", "G1 E-0.5 F2400", "; layer_height = 0.3", "M82")));
        assertTrue(lines("one", "material=tpu").containsAll(List.of("M117 soft", "M109 S230")));
        assertFalse(Installed.text(files.resolve("out/one.toml")).contains("rubber"));
    }

    @Test
    void orcaPresetFindsItsParentsInOrcasOwnFolders() {
        write("system/Vendor/machine/base.json", """
                {"type": "machine", "name": "base", "instantiation": "false", "gcode_flavor": "klipper", "nozzle_diameter": ["0.4"],
                 "printable_area": ["0x0", "120x0", "120x120", "0x120"], "printable_height": "120", "bed_exclude_area": ["0x0", "20x0", "20x20", "0x20"],
                 "default_filament_profile": ["Vendor ABS"], "thumbnails": "48x48/PNG, 64x64/BTT_TFT", "retraction_length": ["0.7"],
                 "machine_start_gcode": "GO NOZZLE=[nozzle_temperature_initial_layer] BED=[bed_temperature_initial_layer_single]", "machine_end_gcode": "DONE"}""");
        write("system/Vendor/filament/Vendor ABS.json", """
                {"type": "filament", "name": "Vendor ABS", "filament_type": ["ABS"], "nozzle_temperature": ["265"], "nozzle_temperature_initial_layer": ["270"],
                 "hot_plate_temp": ["105"], "hot_plate_temp_initial_layer": ["105"], "filament_retraction_length": ["nil"],
                 "enable_pressure_advance": ["1"], "pressure_advance": ["0.03"]}""");
        String mine =
                "{\"name\": \"Mine ../x\", \"inherits\": \"base\", \"printer_settings_id\": \"Mine\", \"z_hop\": [\"0.3\"]}";
        assertTrue(run(write("user/default/machine/Mine.json", mine)), said::toString);
        assertSaid("'BTT_TFT' are left out");
        assertTrue(lines("mine-..-x", "")
                .containsAll(List.of(
                        "GO NOZZLE=270 BED=105",
                        "SET_PRESSURE_ADVANCE ADVANCE=0.03",
                        "G1 E-0.7 F2400",
                        "G0 Z0.5 F720",
                        "M104 S265",
                        "DONE",
                        "; setting bed.keep-out = 0 0 20 0 20 20 0 20")));
        assertFalse(run(
                write("user/default/machine/Orphan.json", mine.replace("base", "gone")),
                write("cut.json", mine.substring(0, 30))));
        assertSaid("it inherits from 'gone', which is not among the files");
        assertSaid("cut.json: it is not valid JSON, at line 1");
    }

    @Test
    void editedProfileIsNotReplaced() {
        Path preset = write("a.ini", PRINTER);
        assertTrue(run(preset) && run(preset));
        write("out/my-printer.toml", "edited");
        assertFalse(run(preset));
        assertEquals("edited", Installed.text(files.resolve("out/my-printer.toml")));
    }

    @ParameterizedTest
    @CsvSource({"Anycubic, 4", "FLSun, 4", "LulzBot, 2", "RatRig, 4", "TriLAB, 9", "Creality, 80"})
    void vendorsScriptsExpandToPrusaSlicersCommands(String vendor, int stride) {
        assumeTrue(Files.isDirectory(VendorBundle.FOLDER), "needs prusa-slicer");
        ImportTrial trial = new ImportTrial(files);
        trial.run(VendorBundle.FOLDER.resolve(vendor + ".ini"), stride);
        assertEquals(List.of(), trial.faults);
        assertTrue(trial.equal > 0 && trial.equal == trial.printers);
    }
}
