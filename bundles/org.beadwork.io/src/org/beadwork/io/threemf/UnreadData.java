package org.beadwork.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.beadwork.io.Archive;
import org.beadwork.io.TextInput;

/** Finds what a slicer's project holds and Beadwork does not read. Slicers also write these files when they have nothing to say. */
final class UnreadData {
    /**
     * One kind of data.
     *
     * @param words what a warning calls it
     * @param entry what a file contains if it is not empty
     */
    private record Kind(String words, Pattern entry, List<String> files) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("Cura's profiles", Pattern.compile("\\S"), List.of("Cura/preferences.cfg")),
            new Kind(
                    "pauses and colour changes",
                    Pattern.compile("<(code|layer)\\b"),
                    List.of(
                            "Metadata/Prusa_Slicer_custom_gcode_per_print_z.xml",
                            "Metadata/custom_gcode_per_layer.xml")),
            new Kind(
                    "variable layer heights",
                    Pattern.compile("\\|\\s*\\d"),
                    List.of("Metadata/Slic3r_PE_layer_heights_profile.txt", "Metadata/layer_heights_profile.txt")));

    private UnreadData() {}

    /** Names each kind that the project has. */
    static List<String> of(Archive archive) throws IOException {
        List<String> found = new ArrayList<>();
        for (Kind kind : KINDS) {
            for (String file : kind.files) {
                if (archive.has(file)
                        && kind.entry
                                .matcher(TextInput.read(archive.open(file)))
                                .find()) {
                    found.add(kind.words);
                }
            }
        }
        return found;
    }
}
