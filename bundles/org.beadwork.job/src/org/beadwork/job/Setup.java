package org.beadwork.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beadwork.beading.MetaSchemeProvider;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.SchemeProvider;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.fabrication.flow.ConstantSpeed;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.Heating;
import org.beadwork.gcode.Scripts;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.patterns.AirWalls;
import org.beadwork.patterns.EvenBeads;
import org.beadwork.toolpath.Schemes;
import org.beadwork.toolpath.ToolpathGenerator;

/** Settings made ready for use: merged, checked against their descriptions, and bound to the installed services. */
public final class Setup implements Values {
    static final String DIALECT = "dialect";
    static final String FLOW_MODEL = "flow-model";

    /** Parameters that belong together, for a form or a listing. */
    public record Group(String title, List<Parameter> parameters) {}

    private final Catalog catalog;
    private final Profile profile;
    private final Map<String, String> texts = new HashMap<>();
    private final Printer printer;
    private final ToolpathGenerator generator;

    /**
     * Resolves the settings against what is installed.
     *
     * @throws InputException at an unknown key or id, or a value out of range
     */
    public Setup(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        String printerId = settings.values().getOrDefault(Settings.PRINTER, "generic-marlin");
        ProfileSource own = settings.profile();
        profile = Profile.load(own != null ? own : catalog.printer(printerId), catalog::printer);
        merge(settings);
        printer = Printer.of(
                profile,
                this,
                catalog.require(Dialect.class, chosen(DIALECT)),
                catalog.require(FlowModelProvider.class, chosen(FLOW_MODEL)));
        generator =
                Schemes.generator(catalog.require(SchemeProvider.class, chosen(Settings.SCHEME)), metaSchemes(), this);
    }

    /** Tries an installed profile with each of its materials, and its scripts. */
    public static Printer checkPrinter(Catalog catalog, String id) {
        Settings settings = Settings.DEFAULT.with(Settings.PRINTER, id);
        Printer printer = new Setup(catalog, settings).printer();
        printer.profile()
                .materials()
                .forEach(material -> new Setup(catalog, settings.with(Settings.MATERIAL, material)));
        Scripts.expand(Profile.START, printer, 0);
        Scripts.expand(Profile.END, printer, 0);
        return printer;
    }

    /** The keys of a job that nothing installed knows: those of a plug-in that is missing. */
    public static List<String> orphanKeys(Catalog catalog, Settings settings) {
        Set<String> known = new HashSet<>();
        new Setup(catalog, Settings.DEFAULT).knownParameters().forEach(parameter -> known.add(parameter.key()));
        return settings.values().keySet().stream()
                .filter(key -> !known.contains(key))
                .toList();
    }

    /** The settings of a scheme that is not in use are known too, so that a job can change schemes and keep them. */
    private List<Parameter> knownParameters() {
        List<Parameter> known = new ArrayList<>();
        catalog.entries().forEach(entry -> known.addAll(entry.service().parameters()));
        groups().forEach(group -> known.addAll(group.parameters));
        return known;
    }

    private void merge(Settings settings) {
        List<String> materials = profile.materials();
        String usual = materials.isEmpty() || materials.contains("pla") ? "pla" : materials.get(0);
        String material = settings.values().getOrDefault(Settings.MATERIAL, usual);
        if (!material.equals(usual) && !materials.contains(material)) {
            throw Catalog.unknown("material", material, materials)
                    .in(profile.source().id());
        }
        texts.putAll(Map.of(
                Settings.SCHEME, Settings.DEFAULT_SCHEME, FLOW_MODEL, BackPressure.ID, Settings.MATERIAL, material));
        Map<String, String> fromProfile = profile.settings(material);
        texts.putAll(fromProfile);
        Controls.override(texts, Schemes.withPreset(settings.values()));
        texts.put(Settings.PRINTER, profile.source().id());
        catalog.require(SchemeProvider.class, chosen(Settings.SCHEME));
        catalog.require(FlowModelProvider.class, chosen(FLOW_MODEL));
        catalog.require(Dialect.class, chosen(DIALECT));
        List<Parameter> known = knownParameters();
        try {
            Schemes.check(fromProfile, known.stream());
        } catch (InputException e) {
            throw e.in(profile.source().origin());
        }
        Schemes.check(settings.values(), known.stream());
        texts.putIfAbsent(Widths.PREFERRED.key(), text(Machine.NOZZLE));
    }

    List<MetaSchemeProvider> metaSchemes() {
        return Schemes.inOrder(catalog.all(MetaSchemeProvider.class));
    }

    String chosen(String key) {
        return texts.getOrDefault(key, "");
    }

    /** Every setting that applies to this job, for the services that it uses. */
    public List<Group> groups() {
        return new SettingGroups(catalog, this).all(profile.materials());
    }

    @Override
    public String text(Parameter parameter) {
        return texts.getOrDefault(parameter.key(), parameter.defaultText());
    }

    public Printer printer() {
        return printer;
    }

    public ToolpathGenerator generator() {
        return generator;
    }

    /** For islands whose wide walls cross air. */
    ToolpathGenerator narrowGenerator() {
        return Schemes.generator(new EvenBeads(), metaSchemes(), AirWalls.narrowed(this));
    }

    /** What is legal in these settings but probably not meant, when printing. */
    public List<Warning> printWarnings() {
        List<Warning> warnings = new ArrayList<>();
        double advance = numberOr(Machine.PRESSURE_ADVANCE, 0);

        if (chosen(FLOW_MODEL).equals(ConstantSpeed.ID) && advance == 0) {
            warnings.add(new Warning("constant speed needs pressure advance to vary the width"
                    + (text(Machine.DRIVE).equals("bowden") ? ", and a Bowden tube lags even then" : "")
                    + "; set pressure-advance.k, unless the firmware has it"));
        }
        if (number(Placement.LAYER_HEIGHT) > number(Machine.NOZZLE)) {
            warnings.add(new Warning("the layers are thicker than the nozzle is wide; lower --layer-height"));
        }
        if (numberOr(Placement.FIRST_LAYER_HEIGHT, 0) > number(Machine.NOZZLE)) {
            warnings.add(new Warning("the first layer is thicker than the nozzle is wide; lower first-layer-height"));
        }
        warnings.addAll(dialectWarnings());
        return warnings;
    }

    private List<Warning> dialectWarnings() {
        List<String> lacking = new ArrayList<>();
        double advance = numberOr(Machine.PRESSURE_ADVANCE, 0);
        if (advance > 0 && printer.dialect().pressureAdvance(advance).isEmpty()) {
            lacking.add("has no pressure advance, so none is set");
        }
        if (isOn(Controls.ARCS) && !printer.writesArcs()) {
            lacking.add("has no arcs, so curves are written as straight moves");
        }
        if (!FirstLayer.temperatures(this).isEmpty() && !Heating.canChange(printer)) {
            lacking.add("cannot change temperatures in a print, so the first layer has the usual ones");
        }
        return lacking.stream()
                .map(what -> new Warning("the " + chosen(DIALECT) + " dialect " + what))
                .toList();
    }
}
