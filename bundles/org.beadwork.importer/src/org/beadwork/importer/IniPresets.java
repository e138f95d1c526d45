package org.beadwork.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beadwork.gcode.script.ExpressionParser;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.FileNames;

/** Reads the INI files of PrusaSlicer and SuperSlicer: one configuration or preset, or a bundle with a section for each. */
final class IniPresets {
    private static final Pattern KEY = Pattern.compile("[\\w.]+");
    private static final Pattern NUMBERS = Pattern.compile("(?:[-+\\d.%xe ]|nil)*+(?:,(?:[-+\\d.%xe ]|nil)*+)++");
    private static final Pattern QUOTED = Pattern.compile("\\s*+\"((?:[^\"\\\\]++|\\\\.)*+)\"\\s*+(?:;|$)");

    private final Path file;

    /** By their titles; what stands before the first has the empty one. */
    private final Map<String, Map<String, Preset.Entry>> sections = new LinkedHashMap<>();

    private IniPresets(Path file) {
        this.file = file;
    }

    static List<Preset> read(String text, Path file) {
        IniPresets ini = new IniPresets(file);
        Map<String, Preset.Entry> section = ini.open("");
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            try {
                if (line.startsWith("[") && line.endsWith("]")) {
                    section = ini.open(line.substring(1, line.length() - 1).strip());
                } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith(";")) {
                    add(line, section);
                }
            } catch (InputException e) {
                throw e.in("line " + number);
            }
        }
        return ini.presets(
                Program.ofIni(text, ini.sections.values().stream().flatMap(entries -> entries.entrySet().stream())));
    }

    private Map<String, Preset.Entry> open(String title) {
        Map<String, Preset.Entry> section = new TreeMap<>();
        if (sections.putIfAbsent(title, section) != null) {
            throw new InputException("the section " + Text.quote(title) + " is there twice; remove one");
        }
        return section;
    }

    /** A line is not quoted in a message, as it may hold a host's key. */
    private static void add(String line, Map<String, Preset.Entry> section) {
        int equals = line.indexOf('=');
        String key = line.substring(0, Math.max(0, equals)).strip();
        if (!KEY.matcher(key).matches()) {
            throw new InputException(
                    "it is not of the form KEY = VALUE; give a file that PrusaSlicer, SuperSlicer or OrcaSlicer has saved");
        }
        if (section.put(
                        key.toLowerCase(Locale.ROOT),
                        new Preset.Entry(key, values(line.substring(equals + 1).strip())))
                != null) {
            throw new InputException(key + " is set twice; remove one");
        }
    }

    private static List<String> values(String line) {
        // Those slicers read a number up to where it ends, so a remark may follow it.
        String text = line.replaceFirst("^([-\\d.]+%?)\\s+#.*", "$1");
        if (NUMBERS.matcher(text).matches()) {
            return Stream.of(text.split(",", -1)).map(String::strip).toList();
        }
        List<String> quoted = new ArrayList<>();
        Matcher next = QUOTED.matcher(text);
        while (next.lookingAt()) {
            quoted.add(ExpressionParser.unescaped(next.group(1)));
            next.region(next.end(), text.length());
        }
        if (next.regionStart() < text.length()) {
            quoted.add(ExpressionParser.unescaped(text.substring(next.regionStart())));
        }
        return quoted;
    }

    private List<Preset> presets(Program program) {
        Preset.Source source = sections.containsKey("vendor") ? Preset.Source.VENDOR_INI : Preset.Source.USER_INI;
        List<Preset> presets = new ArrayList<>();
        sections.forEach((title, entries) -> {
            for (Preset.Kind kind : Preset.Kind.values()) {
                if (title.startsWith(kind.section() + ":")) {
                    presets.add(inSection(
                            kind, title.substring(kind.section().length() + 1).strip(), source, program, entries));
                }
            }
        });
        Map<String, Preset.Entry> top = sections.getOrDefault("", Map.of());
        Set<Preset.Kind> kinds = Preset.Kind.of(top.keySet());
        if (!kinds.isEmpty()) {
            String name = Stream.of(Preset.Kind.values())
                    .filter(kinds::contains)
                    .limit(1)
                    .map(kind -> top.get(kind.idKey()))
                    .filter(Objects::nonNull)
                    .map(Preset.Entry::first)
                    .filter(id -> !id.isBlank())
                    .findFirst()
                    .orElse(FileNames.stem(FileNames.name(file)));
            presets.add(new Preset(kinds, name, file, source, program, Preset.names(top.get("inherits")), false, top));
        }
        return presets;
    }

    private Preset inSection(
            Preset.Kind kind, String name, Preset.Source source, Program program, Map<String, Preset.Entry> entries) {
        entries.put(kind.idKey(), new Preset.Entry(kind.idKey(), List.of(name)));
        // An exported bundle says which presets were in use; they are the defaults of that printer.
        Map<String, Preset.Entry> inUse = sections.getOrDefault("presets", Map.of());
        if (kind == Preset.Kind.PRINTER && Preset.names(inUse.get("printer")).contains(name)) {
            for (String other : List.of("print", "filament")) {
                Optional.ofNullable(inUse.get(other))
                        .ifPresent(entry -> entries.put("default_" + other + "_profile", entry));
            }
        }
        return new Preset(
                Set.of(kind),
                name,
                file,
                source,
                program,
                Preset.names(entries.get("inherits")),
                name.startsWith("*") && name.endsWith("*"),
                entries);
    }
}
