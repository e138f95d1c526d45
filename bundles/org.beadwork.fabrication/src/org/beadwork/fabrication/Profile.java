package org.beadwork.fabrication;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;
import org.beadwork.toolpath.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** A printer profile, with those that it extends folded in, and made ready for one material. */
public final class Profile {
    public static final int FORMAT = 2;
    public static final String NAME = "name";
    public static final String DEFAULT_MATERIAL = "default-material";

    /** In a material's table, this makes it another name for a second one. */
    public static final String SAME_AS = "same-as";

    public static final String EXTENDS = "extends";
    private static final String PLA = "pla";
    public static final int MATERIAL_FORMAT = 1;

    /** A default for any of these could drive a machine into its frame, or feed it the wrong amount. */
    private static final List<String> REQUIRED = List.of(
            "dialect",
            "bed.x",
            "bed.y",
            "bed.z",
            "nozzle.diameter",
            "filament.diameter",
            ScriptKind.START.key(),
            ScriptKind.END.key());

    private final ProfileSource source;

    /** From the most general to this profile's own. */
    private final List<ProfileFile> files;

    /** The profiles and the shared material that its values come from. */
    private final List<ProfileSource> sources = new ArrayList<>();

    /** For each key that a profile sets, the nozzle's diameter that the same profile has. */
    private final Map<String, String> nozzles = new HashMap<>();

    private final SortedSet<String> materials = new TreeSet<>();
    private final String material;
    private final Map<String, String> entries = new TreeMap<>();

    /**
     * Reads a profile and those that it extends.
     *
     * @param installed finds the profile that another extends
     * @param shared the materials that belong to no printer
     * @param asked the material as the user typed it; or null for the profile's usual one
     */
    public Profile(
            ProfileSource source,
            Function<String, ProfileSource> installed,
            List<ProfileSource> shared,
            @Nullable String asked) {
        this.source = source;
        files = chain(source, installed, sources);
        files.forEach(file -> materials.addAll(file.byMaterial().keySet()));
        String usual = general(DEFAULT_MATERIAL)
                .orElse(
                        materials.isEmpty()
                                        || materials.contains(PLA)
                                        || files.get(0).format() > 1
                                ? PLA
                                : materials.first());
        shared.forEach(one -> materials.add(one.id()));
        materials.add(PLA);
        material = idOfMaterial(asked == null ? usual : asked, shared);
        if (!materials.contains(material)) {
            throw InputException.unknown("material", material, materials()).in(source.id());
        }
        String name = files.stream()
                .map(file -> table(file, material).get(SAME_AS))
                .filter(Objects::nonNull)
                .reduce(material, (general, specific) -> specific);
        if (!materials.contains(name)) {
            throw InputException.unknown("material", name, materials()).in(source.origin() + ": " + SAME_AS);
        }
        Optional<ProfileSource> own =
                shared.stream().filter(one -> one.id().equals(name)).findFirst();
        own.ifPresent(sources::add);
        fold(name, own.map(Profile::readMaterial).orElse(Map.of()));
        requireEssentials();
    }

    /** A material is asked for by its id, or by the name that it has beside that. */
    private String idOfMaterial(String asked, List<ProfileSource> shared) {
        String id = SettingValues.word(asked, materials());
        return materials.contains(id)
                ? id
                : materials.stream()
                        .filter(one -> nameOfMaterial(one, shared)
                                .filter(asked.strip()::equalsIgnoreCase)
                                .isPresent())
                        .findFirst()
                        .orElse(id);
    }

    /** What people call one of its materials, if its table or its file says so. */
    public Optional<String> nameOfMaterial(String id, List<ProfileSource> shared) {
        return files.stream()
                .map(file -> table(file, id).get(NAME))
                .filter(Objects::nonNull)
                .reduce((general, specific) -> specific)
                .or(() -> shared.stream()
                        .filter(one -> one.id().equals(id))
                        .findFirst()
                        .flatMap(Profile::nameInFile));
    }

    private static Optional<String> nameInFile(ProfileSource material) {
        try {
            return Optional.ofNullable(ProfileFile.of(material.text()).general().get(NAME));
        } catch (InputException e) {
            // A faulty material is still listed by its id, and choosing it says what is wrong with it.
            return Optional.empty();
        }
    }

    private static List<ProfileFile> chain(
            ProfileSource source, Function<String, ProfileSource> installed, List<ProfileSource> seen) {
        List<ProfileFile> files = new ArrayList<>();
        try {
            for (ProfileSource next = source; next != null; ) {
                if (seen.contains(next)) {
                    throw new InputException("it extends '" + next.id() + "' in a circle; change 'extends'");
                }
                seen.add(next);
                files.add(0, ProfileFile.of(next.text()));
                String parent = files.get(0).general().get(EXTENDS);
                next = parent == null ? null : installed.apply(parent);
            }
            return files;
        } catch (InputException e) {
            throw e.in(source.origin());
        }
    }

    private static Map<String, String> readMaterial(ProfileSource material) {
        try {
            return TomlFile.read(material.text(), MATERIAL_FORMAT).entries();
        } catch (InputException e) {
            throw e.in(material.origin());
        }
    }

    /** Those of a shared material's file alone. */
    public static Map<String, String> settingsOfMaterial(ProfileSource material) {
        return onlySettings(TomlFile.read(material.text(), MATERIAL_FORMAT).entries());
    }

    private Optional<String> general(String key) {
        return files.stream()
                .map(file -> file.general().get(key))
                .filter(Objects::nonNull)
                .reduce((general, specific) -> specific);
    }

    private static Map<String, String> table(ProfileFile file, String material) {
        return file.byMaterial().getOrDefault(material, Map.of());
    }

    /**
     * A file wins over those that it extends, and within a file the material's table wins. The shared material lies
     * just under the first such table. With no table it lies over everything, as general values are meant for PLA.
     */
    private void fold(String name, Map<String, String> shared) {
        int home = IntStream.range(0, files.size())
                .filter(i -> files.get(i).byMaterial().containsKey(name))
                .findFirst()
                .orElse(-1);
        // A profile of format 1 had no shared materials under its own, so it gets only their description.
        boolean describesOnly = home >= 0 ? files.get(home).format() == 1 : name.equals(PLA);
        for (Parameter parameter : List.of(Filament.TYPE, Filament.DENSITY, Filament.PRICE)) {
            Optional.ofNullable(shared.get(parameter.key())).ifPresent(value -> entries.put(parameter.key(), value));
        }
        for (int i = 0; i < files.size(); i++) {
            Map<String, String> general = new TreeMap<>(files.get(i).general());
            Inheritance.override(entries, general);
            Set<String> set = new HashSet<>(general.keySet());
            if (!describesOnly && i == (home >= 0 ? home : files.size() - 1)) {
                Inheritance.override(entries, withinMaxFlow(shared));
                general.keySet().retainAll(entries.keySet());
                // A shared material does not say which nozzle it is for.
                set.removeAll(shared.keySet());
                nozzles.keySet().removeAll(shared.keySet());
            }
            Inheritance.override(entries, table(files.get(i), name));
            // A file's own exceptions hold for each of its materials.
            general.forEach(entries::putIfAbsent);
            set.addAll(table(files.get(i), name).keySet());
            set.forEach(key -> nozzles.put(key, entries.getOrDefault(Machine.NOZZLE.key(), "")));
        }
        entries.putIfAbsent(
                Filament.TYPE.key(), Filament.TYPE.accepts(name) ? name.toUpperCase(Locale.ROOT) : "unknown");
    }

    /** A material may melt more slowly than the hot end allows, but no faster. */
    private Map<String, String> withinMaxFlow(Map<String, String> shared) {
        Map<String, String> within = new TreeMap<>(shared);
        String own = entries.getOrDefault(Machine.MAX_FLOW.key(), "");
        within.computeIfPresent(
                Machine.MAX_FLOW.key(),
                (key, flow) -> Machine.MAX_FLOW.accepts(own)
                                && Machine.MAX_FLOW.accepts(flow)
                                && Double.parseDouble(own) < Double.parseDouble(flow)
                        ? own
                        : flow);
        return within;
    }

    private void requireEssentials() {
        Set<String> given = new HashSet<>(entries.keySet());
        if (!entries.getOrDefault(Bed.OUTLINE.key(), "none").equals("none")) {
            given.addAll(List.of(Machine.BED_X.key(), Machine.BED_Y.key()));
        }
        for (String key : REQUIRED) {
            if (!given.contains(key)) {
                throw new InputException("it does not set " + key + "; set it, or extend a profile")
                        .in(source.origin());
            }
        }
    }

    public ProfileSource source() {
        return source;
    }

    /** The profiles and the shared material that its values come from. */
    public List<ProfileSource> sources() {
        return List.copyOf(sources);
    }

    /** The nozzle of the profile that gives a setting its value. It is empty if none gives it, or that one has none. */
    public OptionalDouble nozzleFor(Parameter setting) {
        String diameter = SettingValues.tidy(Machine.NOZZLE, nozzles.getOrDefault(setting.key(), ""));
        return Machine.NOZZLE.accepts(diameter)
                ? OptionalDouble.of(Double.parseDouble(diameter))
                : OptionalDouble.empty();
    }

    public String name() {
        return nameOf(source);
    }

    /** What people call a printer, without loading what it extends. */
    public static String nameOf(ProfileSource source) {
        return ProfileFile.of(source.text()).general().getOrDefault(NAME, source.id());
    }

    public String material() {
        return material;
    }

    /** Its own, and the shared ones. */
    public List<String> materials() {
        return List.copyOf(materials);
    }

    /** Empty if there is none. */
    public String script(ScriptKind kind) {
        return entries.getOrDefault(kind.key(), "");
    }

    public Map<String, String> settings() {
        return onlySettings(entries);
    }

    private static Map<String, String> onlySettings(Map<String, String> entries) {
        Map<String, String> settings = new TreeMap<>(entries);
        settings.keySet().removeAll(Set.of(NAME, EXTENDS, DEFAULT_MATERIAL, SAME_AS));
        Stream.of(ScriptKind.values()).map(ScriptKind::key).forEach(settings::remove);
        return settings;
    }
}
