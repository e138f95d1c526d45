package org.beadwork.importer;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.fabrication.LatinNames;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.SettingTable;
import org.beadwork.job.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Makes the profile of one printer, with its default print settings and all its filaments. */
final class PrinterImport {
    /** Keys that only organise presets, and say nothing of how to print. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "inherits.*|compatible_.*|default_.*_profile|renamed_from|.*_id|name|type|from|version|instantiation|is_custom_defined|printer_(technology|model|variant|vendor)");

    private final Catalog catalog;
    private final SettingTable settings;
    private final Preset printer;
    private final Pairing pairing;
    private final ProfileDraft draft = new ProfileDraft();
    private final Set<String> read = new HashSet<>();
    private final List<Preset> used = new ArrayList<>();

    /** The printer is resolved. */
    PrinterImport(Catalog catalog, Library library, Preset printer) {
        this.catalog = catalog;
        this.printer = printer;
        settings = new SettingTable(catalog);
        pairing = new Pairing(library, printer, draft.notes()::add);
    }

    /** A name as an id: lower-case letters and digits, with hyphens between. */
    static String id(String name, String alsoKept) {
        String plain = Normalizer.normalize(LatinNames.of(name), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace("+", "-plus-");
        String id = plain.substring(0, Math.min(plain.length(), 100))
                .replaceAll("[^a-z0-9" + alsoKept + "]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
        return id.isEmpty() ? "imported" : id;
    }

    /** The id, with a number after it if it is taken. */
    static String free(String id, Set<String> taken) {
        return Stream.concat(Stream.of(id), IntStream.iterate(2, n -> n + 1).mapToObj(n -> id + "-" + n))
                .filter(one -> !taken.contains(one))
                .findFirst()
                .orElseThrow();
    }

    Imported run() {
        used.add(printer);
        pairing.print().ifPresent(used::add);
        Config config = new Config(List.copyOf(used), read);
        List<Preset> filaments = pairing.filaments();
        Table general = draft.general();
        general.entries().put(Profile.NAME, Text.oneLine(printer.name()));
        MachineMapping machine = new MachineMapping(config, general);
        machine.carryOver();
        PrintMapping.carryOver(config, settings, general);
        Config usual = filaments.isEmpty() ? config : config.with(filaments.get(0));
        general.require(Machine.FILAMENT, usual.number("filament_diameter"));
        ScriptMapping.carryOver(usual, machine, general);
        general.entries()
                .keySet()
                .removeIf(key -> key.startsWith("script.material")
                        || (general.entries().getOrDefault(key, "").isEmpty() && !key.matches("script.(start|end)")));
        Map<String, String> byType = new LinkedHashMap<>();
        filaments.forEach(filament -> addFilament(config, machine, filament)
                .ifPresent(id -> byType.putIfAbsent(FilamentMapping.sharedId(filament), id)));
        int count = draft.materials().size();
        draft.materials().keySet().stream()
                .findFirst()
                .ifPresentOrElse(
                        id -> general.entries().put(Profile.DEFAULT_MATERIAL, id),
                        () -> draft.notes()
                                .add(
                                        "no filament came with it, so it has Beadwork's own materials, for 1.75 mm; check filament.diameter"));
        catalog.materials().forEach(shared -> addShared(shared.id(), byType.get(shared.id()), config, machine));
        machine.limits().allowSpeeds(draft);
        new ScriptFitting(catalog, draft).fit();
        return finish(count);
    }

    private Optional<String> addFilament(Config config, MachineMapping machine, Preset filament) {
        Table table = draft.newTable();
        // A whole configuration is named for its printer.
        String name = filament.kinds().size() == 1
                ? filament.alias()
                : Stream.of(
                                filament.first("filament_settings_id").replaceFirst("\\s*@.*", ""),
                                FilamentMapping.sharedId(filament))
                        .filter(one -> !one.isBlank())
                        .findFirst()
                        .orElse("");
        try {
            FilamentMapping.carryOver(config.with(filament), table);
            ScriptMapping.carryOver(config.with(filament), machine, table);
        } catch (InputException e) {
            if (filament.kinds().contains(Preset.Kind.PRINTER)) {
                throw e;
            }
            draft.notes().add("the filament '" + filament.name() + "' is left out: " + e.getMessage());
            return Optional.empty();
        }
        String id = free(id(name, ""), draft.materials().keySet());
        if (LatinNames.hasOtherScript(name)) {
            table.entries().put(Profile.NAME, Text.oneLine(name));
        }
        draft.addMaterial(id, table);
        used.add(filament);
        return Optional.of(id);
    }

    /** "pla" is the printer's own first filament of that type. With none, it is Beadwork's, and the scripts are told its type. */
    private void addShared(String id, @Nullable String own, Config config, MachineMapping machine) {
        if (draft.materials().containsKey(id)) {
            return;
        }
        if (own != null) {
            draft.materials().put(id, new LinkedHashMap<>(Map.of(Profile.SAME_AS, own)));
            return;
        }
        String type = id.equals("tpu") && !printer.isOrca() ? "FLEX" : id.toUpperCase(Locale.ROOT);
        Map<String, Preset.Entry> entries = new TreeMap<>();
        Map.of(
                        "filament_type",
                        type,
                        "filament_settings_id",
                        "Generic " + type,
                        "start_filament_gcode",
                        "",
                        "end_filament_gcode",
                        "")
                .forEach((key, value) -> entries.put(key, new Preset.Entry(key, List.of(value))));
        Config usual = used.stream()
                .filter(preset -> preset.kinds().contains(Preset.Kind.FILAMENT))
                .findFirst()
                .map(config::with)
                .orElse(config);
        Table table = draft.newTable();
        ScriptMapping.carryOver(
                usual.with(new Preset(
                        Set.of(), id, printer.file(), printer.source(), printer.program(), List.of(), false, entries)),
                machine,
                table);
        draft.addMaterial(id, table);
        draft.materials().remove(id, Map.of());
    }

    private Optional<String> origin(Preset.Kind kind, String words) {
        return used.stream()
                .filter(preset -> preset.kinds().equals(Set.of(kind)))
                .findFirst()
                .map(preset -> words + preset.name() + ".");
    }

    private Imported finish(int filaments) {
        Set<String> leftOut = new TreeSet<>();
        used.forEach(preset -> preset.entries().forEach((key, entry) -> {
            if (!read.contains(key)
                    && !BOOKKEEPING.matcher(key).matches()
                    && entry.values().stream()
                            .anyMatch(value -> !Set.of("", "0", "nil", "0%").contains(value))) {
                leftOut.add(Text.oneLine(entry.key()));
            }
        }));
        if (printer.isOrca() && filaments > 0) {
            draft.notes().add("the bed's temperatures are those for OrcaSlicer's high-temperature plate");
        }
        List<String> comments = new ArrayList<>(
                List.of("Imported from " + FileNames.name(printer.file()) + ". Not tried on a printer."));
        origin(Preset.Kind.PRINT, "The print settings are ").ifPresent(comments::add);
        origin(Preset.Kind.FILAMENT, "The default filament is ").ifPresent(comments::add);
        draft.notes().forEach(note -> comments.add("Note: " + note + "."));
        comments.add("Not carried over: " + (leftOut.isEmpty() ? "nothing" : String.join(", ", leftOut)) + ".");
        String text = draft.text(comments);
        Limits.require(
                text.getBytes(StandardCharsets.UTF_8).length,
                Settings.PROFILE_BYTES,
                "bytes as a profile",
                "import it with fewer filaments");
        return new Imported(printer.name(), text, filaments, List.copyOf(draft.notes()), leftOut);
    }
}
