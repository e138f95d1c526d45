package org.beadwork.job.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.beading.Extension;
import org.beadwork.beading.MetaSchemeProvider;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.fabrication.Inheritance;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.Variables;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.PrintPlan;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.spi.ShapeReader;
import org.beadwork.patterns.AirWalls;
import org.beadwork.patterns.EvenBeads;
import org.beadwork.patterns.Patterns;
import org.beadwork.patterns.spi.InfillPattern;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.support.SupportSettings;
import org.beadwork.support.SupportStyle;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.scheme.Schemes;
import org.beadwork.toolpath.settings.Presets;
import org.beadwork.toolpath.settings.SettingValues;
import org.locationtech.jts.geom.Envelope;

/** Settings made ready for use: merged, checked against their descriptions, and bound to the installed services. */
public final class Setup implements Values {
    /** The headings of a form or a listing, the most used first. */
    private static final List<String> HEADINGS = List.of(
            "Printer",
            "Beads",
            "Infill and order",
            "Support",
            "Layers",
            "First layer",
            "Part",
            "Size and pauses",
            "Speed",
            "Wall speed",
            "Material and cooling",
            "Travel and moves",
            "Bed",
            "Machine",
            "Scripts",
            "Reading files",
            "Method");

    private static final double SAMPLE_WIDTH_MM = 20;

    /** Settings that belong together. */
    public record Group(String title, List<Setting> settings) {}

    private final Catalog catalog;
    private final SettingTable table;
    private final Settings settings;
    private final Profile profile;
    private final Map<String, String> texts = new HashMap<>();
    private final List<Setting> variables;
    private final List<String> unusedCalibrations;
    private final Printer printer;
    private final ToolpathGenerator generator;
    private final Patterns patterns;

    /**
     * Resolves the settings against what is installed.
     *
     * @throws InputException at an unknown key or id, or a value out of range
     */
    public Setup(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        this.settings = settings;
        table = new SettingTable(catalog);
        ProfileSource own = settings.profile();
        String printerId = settings.values().getOrDefault(Settings.PRINTER, Settings.DEFAULT_PRINTER);
        profile = new Profile(
                own != null ? own : catalog.printer(table.tidy(Settings.PRINTER, printerId)),
                catalog::printer,
                catalog.materials(),
                settings.values().get(Settings.MATERIAL));
        Map<String, String> fromProfile = profile.settings();
        variables = Variables.declaredIn(fromProfile);
        merge(fromProfile);
        unusedCalibrations =
                NozzleCalibrations.setAside(texts, profile, settings.values().keySet());
        printer = Printer.of(profile, this, bed(), dialect(), flowModel());
        generator = Schemes.generator(scheme(), metaSchemes(), this);
        patterns = new Patterns(this, infillPattern(), skinPattern());
    }

    /** A print of a small column of the given height, to try the scripts on. */
    public PrintPlan samplePlan(double heightMm) {
        Envelope plan = new Envelope(printer.bed().centre());
        plan.expandBy(SAMPLE_WIDTH_MM / 2);
        Printer first = printerWith(FirstLayer.changes(this));
        return PrintPlan.sample(
                printer, first, parameters(), Box.of(plan, 0, heightMm), PartSettings.firstHeightMm(this));
    }

    private void merge(Map<String, String> fromProfile) {
        // A missing plug-in is named before the settings that only it knows are refused.

        Stream.of(fromProfile, settings.values())
                .forEach(given -> given.forEach((key, text) -> texts.put(key, table.tidy(key, text))));
        scheme();
        flowModel();
        dialect();
        supportStyle();
        infillPattern();
        skinPattern();
        texts.clear();
        try {
            texts.putAll(table.read(fromProfile, Scope.MACHINE));
        } catch (InputException e) {
            throw profile.sources().stream()
                    .filter(catalog.materials()::contains)
                    .flatMap(material -> MaterialCheck.fault(material, table).stream())
                    .findFirst()
                    .orElseGet(() -> e.in(profile.source().origin()));
        }
        Inheritance.override(texts, Presets.withPreset(table.read(settings.values(), Scope.PLATE)));
        texts.put(Settings.PRINTER, profile.source().id());
        texts.put(Settings.MATERIAL, profile.material());
        texts.putIfAbsent(Widths.PREFERRED.key(), text(Machine.NOZZLE));
        Map<String, String> given = new TreeMap<>(texts);
        given.keySet().removeIf(key -> Variables.find(key).isEmpty());
        texts.putAll(SettingValues.read(
                given, variables.stream().collect(Collectors.toMap(Setting::key, Setting::parameter))));
    }

    /** Dialects and scripts read the size of a bed of any outline from bed.x and bed.y. */
    private Bed bed() {
        try {
            Bed bed = new Bed(this);
            texts.put(Machine.BED_X.key(), Decimals.of(bed.volume().sizeX(), 6));
            texts.put(Machine.BED_Y.key(), Decimals.of(bed.volume().sizeY(), 6));
            return bed;
        } catch (InputException e) {
            throw e.in(profile.source().origin());
        }
    }

    private SchemeProvider scheme() {
        return catalog.require(SchemeProvider.class, text(SettingTable.SCHEME.parameter()));
    }

    private FlowModelProvider flowModel() {
        return catalog.require(FlowModelProvider.class, text(SettingTable.FLOW_MODEL.parameter()));
    }

    private Dialect dialect() {
        return catalog.require(Dialect.class, text(SettingTable.DIALECT.parameter()));
    }

    private InfillPattern infillPattern() {
        return catalog.require(InfillPattern.class, text(Patterns.INFILL_PATTERN));
    }

    private InfillPattern skinPattern() {
        InfillPattern pattern = catalog.require(InfillPattern.class, text(Patterns.SKIN_PATTERN));
        if (!pattern.fillsSkins()) {
            throw new InputException("the pattern " + Text.quote(pattern.id())
                    + " leaves gaps, so it cannot be the skin-pattern; use one of "
                    + String.join(
                            ", ", table.choices(Patterns.SKIN_PATTERN.key()).orElseThrow()));
        }
        return pattern;
    }

    public Patterns patterns() {
        return patterns;
    }

    public Optional<SupportStyle> supportStyle() {
        return SupportSettings.isOn(this)
                ? Optional.of(catalog.require(SupportStyle.class, text(SupportSettings.STYLE)))
                : Optional.empty();
    }

    private List<MetaSchemeProvider> metaSchemes() {
        return Schemes.inOrder(catalog.all(MetaSchemeProvider.class));
    }

    /** A warning for each calibration that is not applied, as it was made for another nozzle. */
    List<String> unusedCalibrations() {
        return unusedCalibrations;
    }

    /** What the user chose. */
    public Settings settings() {
        return settings;
    }

    /** Every setting that applies to this job, for the services that it uses. */
    public List<Group> groups() {
        Map<String, List<Setting>> byHeading = new LinkedHashMap<>();
        HEADINGS.forEach(heading -> byHeading.put(heading, new ArrayList<>()));
        for (Setting setting : inUse()) {
            byHeading
                    .computeIfAbsent(setting.group(), heading -> new ArrayList<>())
                    .add(withChoices(setting));
        }
        return byHeading.entrySet().stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    private List<Setting> inUse() {
        List<Extension> services = new ArrayList<>(metaSchemes());
        services.addAll(List.of(scheme(), flowModel(), dialect(), infillPattern(), skinPattern()));
        supportStyle().ifPresent(services::add);
        services.addAll(catalog.all(ShapeReader.class));
        return Stream.concat(table.inUse(services).stream(), variables.stream()).toList();
    }

    /** Those of {@link #groups}. */
    public List<Parameter> parameters() {
        return inUse().stream().map(Setting::parameter).toList();
    }

    /** The values of those that pass a test, by key. */
    public Map<String, String> values(Predicate<Setting> test) {
        return inUse().stream()
                .filter(test)
                .collect(
                        Collectors.toMap(Setting::key, setting -> text(setting.parameter()), (first, second) -> first));
    }

    private Setting withChoices(Setting setting) {
        return table.choices(setting.key())
                .map(ids -> setting.equals(SettingTable.MATERIAL) ? profile.materials() : ids)
                .map(ids -> setting.among(Stream.concat(ids.stream(), Stream.of(text(setting.parameter())))
                        .distinct()
                        .toList()))
                .orElse(setting);
    }

    @Override
    public String text(Parameter parameter) {
        return texts.getOrDefault(parameter.key(), parameter.defaultText());
    }

    public Printer printer() {
        return printer;
    }

    /** The same printer, with other text for some keys. */
    public Printer printerWith(Map<String, String> changes) {
        return printer.with(new ChangedValues(this, changes), flowModel());
    }

    public ToolpathGenerator generator() {
        return generator;
    }

    /** For islands whose wide walls cross air. */
    public ToolpathGenerator narrowGenerator() {
        return Schemes.generator(new EvenBeads(), metaSchemes(), AirWalls.narrowed(this));
    }
}
