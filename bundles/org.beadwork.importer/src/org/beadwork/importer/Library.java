package org.beadwork.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;

/** The presets of all the files that were given, each with what it inherits folded in. */
final class Library {
    private static final int LONGEST_LINEAGE = 50;

    private static final int SAME_FILE = 0;
    private static final int SAME_VENDOR = 1;
    private static final int ELSEWHERE = 2;

    /** A preset with these needs nothing of its parent: PrusaSlicer saves a user's presets whole. */
    private static final Map<Preset.Kind, List<String>> WHOLE = Map.of(
            Preset.Kind.PRINTER,
                    List.of(
                            "bed_shape",
                            "max_print_height",
                            "nozzle_diameter",
                            "gcode_flavor",
                            "retract_length",
                            "start_gcode",
                            "end_gcode"),
            Preset.Kind.FILAMENT,
                    List.of(
                            "temperature",
                            "first_layer_temperature",
                            "bed_temperature",
                            "first_layer_bed_temperature",
                            "filament_diameter"),
            Preset.Kind.PRINT,
                    List.of("layer_height", "first_layer_height", "perimeter_speed", "infill_speed", "travel_speed"));

    private final List<Preset> given;
    private final OrcaFolders orcaFolders;
    private final Map<String, List<Preset>> byName = new HashMap<>();
    private final IdentityHashMap<Preset, Preset> resolved = new IdentityHashMap<>();

    /** A vendor is known by its bundle or its folder. A user's preset has that of its parent, once it is resolved. */
    private final IdentityHashMap<Preset, Optional<Path>> vendors = new IdentityHashMap<>();

    Library(List<Preset> given, OrcaFolders orcaFolders) {
        this.given = given;
        this.orcaFolders = orcaFolders;
        given.forEach(preset ->
                byName.computeIfAbsent(preset.name(), name -> new ArrayList<>()).add(preset));
    }

    private Optional<Path> vendorOf(Preset preset) {
        return vendors.computeIfAbsent(preset, any -> switch (preset.source()) {
            case VENDOR_INI -> Optional.of(preset.file());
            case USER_INI -> Optional.empty();
            case ORCA_JSON -> OrcaFolders.vendorOf(preset);
        });
    }

    /** Whether a preset is one vendor's own, and the other preset belongs to a different vendor. */
    boolean isOfAnotherVendor(Preset preset, Preset other) {
        return vendorOf(other).isPresent()
                && vendorOf(preset)
                        .filter(vendor -> !vendor.endsWith(OrcaFolders.SHARED_FILAMENTS))
                        .filter(vendor -> !vendorOf(other).equals(Optional.of(vendor)))
                        .isPresent();
    }

    List<Preset> printers() {
        return given.stream()
                .filter(preset -> preset.kinds().contains(Preset.Kind.PRINTER) && !preset.isAbstract())
                .toList();
    }

    /** The filaments or the print settings that could go with a printer, not yet resolved. Those of a whole configuration are its own. */
    List<Preset> beside(Preset printer, Preset.Kind kind) {
        Stream<Preset> named = printer.names("default_" + kind.section() + "_profile").stream()
                .flatMap(name -> find(printer, kind, name).stream().limit(1));
        Stream<Preset> others = given.stream()
                .filter(preset -> preset.isOrca() == printer.isOrca()
                        && (preset.source() != Preset.Source.VENDOR_INI
                                || preset.file().equals(printer.file())));
        Set<String> seen = new HashSet<>();
        return Stream.concat(others, named)
                .sorted(Comparator.comparing(preset -> isOfAnotherVendor(preset, printer)))
                .filter(preset -> preset.kinds().contains(kind)
                        && !preset.kinds().contains(Preset.Kind.PRINTER)
                        && !preset.isAbstract()
                        && seen.add(preset.name()))
                .toList();
    }

    /**
     * The preset that a name means to another. Vendors reuse each other's names, so one vendor's preset never means
     * that of a second. A user's preset may mean any vendor's; then the result has one for each vendor with the name.
     */
    private List<Preset> find(Preset from, Preset.Kind kind, String name) {
        List<Preset> found = fitting(byName.getOrDefault(name, List.of()), from, kind);
        if (from.isOrca() && found.stream().noneMatch(preset -> distance(from, preset) <= SAME_VENDOR)) {
            found = fitting(
                    Stream.concat(found.stream(), orcaFolders.find(from.file(), kind, name).stream())
                            .toList(),
                    from,
                    kind);
        }
        int nearest =
                found.stream().mapToInt(preset -> distance(from, preset)).min().orElse(0);
        Set<Optional<Path>> seen = new HashSet<>();
        return found.stream()
                .filter(preset -> distance(from, preset) == nearest)
                .sorted(Comparator.comparingInt(preset -> -sharedLength(preset.file(), from.file())))
                .filter(preset -> seen.add(vendorOf(preset)))
                .toList();
    }

    private List<Preset> fitting(List<Preset> named, Preset from, Preset.Kind kind) {
        return named.stream()
                .filter(preset -> preset.kinds().contains(kind)
                        && preset.isOrca() == from.isOrca()
                        && !preset.entries().equals(from.entries())
                        && !isOfAnotherVendor(preset, from))
                .toList();
    }

    /** The lower it is, the sooner a preset is meant. */
    private int distance(Preset from, Preset preset) {
        if (preset.file().equals(from.file())) {
            return SAME_FILE;
        }
        return vendorOf(preset).equals(vendorOf(from)) ? SAME_VENDOR : ELSEWHERE;
    }

    private static int sharedLength(Path a, Path b) {
        int mismatch = Arrays.mismatch(
                a.toAbsolutePath().toString().toCharArray(),
                b.toAbsolutePath().toString().toCharArray());
        return mismatch < 0 ? Integer.MAX_VALUE : mismatch;
    }

    /** Empty if it is missing, but the preset needs nothing of it. */
    private Optional<Preset> parent(Preset preset, Preset.Kind kind, String name) {
        List<Preset> found = find(preset, kind, name);
        if (found.size() == 1 || preset.entries().keySet().containsAll(WHOLE.getOrDefault(kind, List.of()))) {
            return found.stream().findFirst().filter(any -> found.size() == 1);
        }
        throw new InputException("it inherits from '" + Text.oneLine(name) + "', which "
                + (found.isEmpty()
                        ? "is not among the files; give that one too"
                        : "is the name of several presets ("
                                + found.stream()
                                        .map(one -> one.file().toString())
                                        .collect(Collectors.joining(", "))
                                + "); put a copy of the right one and its parents beside it")
                + ", or export the whole configuration");
    }

    /** With all that it inherits, and with all its ancestors as its parents. */
    Preset resolve(Preset preset, Preset.Kind kind) {
        return resolve(preset, kind, 0);
    }

    private Preset resolve(Preset preset, Preset.Kind kind, int depth) {
        Preset known = resolved.get(preset);
        if (known != null) {
            return known;
        }
        if (depth > LONGEST_LINEAGE) {
            throw new InputException(Text.quote(preset.name()) + " inherits in a circle; change its 'inherits'");
        }
        Map<String, Preset.Entry> entries = new TreeMap<>();
        Set<String> ancestors = new LinkedHashSet<>(preset.parents());
        List<Preset> parents = preset.parents().stream()
                .flatMap(name -> parent(preset, kind, name).stream())
                .map(parent -> resolve(parent, kind, depth + 1))
                .toList();
        for (Preset parent : parents) {
            entries.putAll(parent.entries());
            ancestors.addAll(parent.parents());
        }
        preset.entries()
                .forEach((key, entry) -> entries.merge(
                        key,
                        entry,
                        (inherited, own) ->
                                preset.isOrca() && Percentages.isIgnoredByOrca(key, own) ? inherited : own));
        Preset whole = new Preset(
                preset.kinds(),
                preset.name(),
                preset.file(),
                preset.source(),
                parents.stream().anyMatch(parent -> parent.program() == Program.SUPER_SLICER)
                        ? Program.SUPER_SLICER
                        : preset.program(),
                List.copyOf(ancestors),
                preset.isAbstract(),
                entries);
        resolved.put(preset, whole);
        // A user's filament or print settings may go with the printers of any vendor.
        vendors.put(
                whole,
                Stream.concat(Stream.of(preset), kind == Preset.Kind.PRINTER ? parents.stream() : Stream.empty())
                        .flatMap(one -> vendorOf(one).stream())
                        .findFirst());
        return whole;
    }
}
