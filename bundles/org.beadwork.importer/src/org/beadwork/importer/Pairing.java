package org.beadwork.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.beadwork.gcode.script.ExpressionParser;
import org.beadwork.geometry.InputException;

/** Finds the filaments and the print settings that go with a printer. */
final class Pairing {
    private final Library library;
    private final Preset printer;
    private final Consumer<String> notes;

    /** By their text: most filaments share a few. */
    private final Map<String, Boolean> conditions = new HashMap<>();

    /** The printer is resolved. */
    Pairing(Library library, Preset printer, Consumer<String> notes) {
        this.library = library;
        this.printer = printer;
        this.notes = notes;
    }

    /** Resolved, and with the printer's default first. */
    List<Preset> filaments() {
        Comparator<Preset> usualFirst = Comparator.<Preset, Boolean>comparing(
                        filament -> !FilamentMapping.sharedId(filament).equals("pla"))
                .thenComparing(filament -> !filament.name().contains("Generic"))
                .thenComparingInt(filament -> filament.alias().length());
        return compatible(Preset.Kind.FILAMENT, usualFirst);
    }

    /** The printer's default, or else the one whose layers are nearest to half the nozzle. */
    Optional<Preset> print() {
        double usual = new Config(List.of(printer), new HashSet<>()).number("nozzle_diameter") / 2;
        return compatible(
                        Preset.Kind.PRINT,
                        Comparator.comparingDouble(print -> Config.isNumber(print.first("layer_height"))
                                ? Math.abs(Double.parseDouble(print.first("layer_height")) - usual)
                                : Double.MAX_VALUE))
                .stream()
                .findFirst();
    }

    private List<Preset> compatible(Preset.Kind kind, Comparator<Preset> order) {
        List<Preset> found = new ArrayList<>();
        for (Preset candidate : library.beside(printer, kind)) {
            try {
                Optional.of(library.resolve(candidate, kind)).filter(this::fits).ifPresent(found::add);
            } catch (InputException e) {
                // Another vendor's preset would hardly have gone with this printer.
                if (!library.isOfAnotherVendor(candidate, printer)) {
                    notes.accept(
                            "the " + kind.section() + " '" + candidate.name() + "' is left out: " + e.getMessage());
                }
            }
        }
        String usual = printer.names("default_" + kind.section() + "_profile").stream()
                .findFirst()
                .orElse("");
        found.sort(
                Comparator.<Preset, Boolean>comparing(preset -> !preset.name().equals(usual))
                        .thenComparing(preset -> !preset.alias().equals(usual))
                        .thenComparing(order));
        if (printer.kinds().contains(kind)) {
            found.add(0, printer);
        }
        return found;
    }

    /** A list of printers has the last word, and holds for those that inherit from one of them too. */
    private boolean fits(Preset preset) {
        List<String> listed = preset.names("compatible_printers");
        if (!listed.isEmpty()) {
            return listed.contains(printer.name())
                    || (printer.source() != Preset.Source.VENDOR_INI
                            && printer.parents().stream().anyMatch(listed::contains));
        }
        if (library.isOfAnotherVendor(preset, printer)) {
            return false;
        }
        String condition = preset.first("compatible_printers_condition");
        return condition.isBlank()
                || conditions.computeIfAbsent(
                        condition,
                        text -> new ExpressionTranslator(
                                        Placeholders.forConditions(new Config(List.of(printer), new HashSet<>())))
                                .translate(ExpressionParser.parse(text, ExpressionTranslator.FOREIGN))
                                .asCondition()
                                .is(true));
    }
}
