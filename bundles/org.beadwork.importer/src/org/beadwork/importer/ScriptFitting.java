package org.beadwork.importer;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.fabrication.ScriptLimits;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.PrintPlan;
import org.beadwork.gcode.Scripting;
import org.beadwork.gcode.Scripts;
import org.beadwork.gcode.check.Excess;
import org.beadwork.gcode.check.SafetyCheck;
import org.beadwork.geometry.InputException;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.MaterialCheck;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Runs an imported printer's scripts through the safety check. Its presets do not say how far the machine reaches or
 * how hot it gets, but its scripts are known to work on it; so the profile allows what they need, and no more.
 */
final class ScriptFitting {
    private static final double SMALL_PRINT_MM = 10;

    /** Of the build height. An end script may lift the head only while a print is short of the top. */
    private static final List<Double> TALL_SHARES = List.of(0.5, 0.9, 0.9999, 1.0);

    /** A limit is rounded outward to hundredths. */
    private static final double STEPS_PER_UNIT = 100;

    private static final Set<Parameter> ADJUSTABLE = Stream.of(
                    ScriptLimits.LEAST,
                    ScriptLimits.MOST,
                    List.of(
                            ScriptLimits.MARGIN,
                            ScriptLimits.SPEED,
                            ScriptLimits.FLOW,
                            ScriptLimits.CROSS_SECTION,
                            ScriptLimits.FEED,
                            ScriptLimits.COLDEST,
                            Machine.HOTTEST,
                            Machine.HOTTEST_BED))
            .flatMap(List::stream)
            .collect(Collectors.toSet());

    private final Catalog catalog;
    private final ProfileDraft draft;

    private final Map<String, Excess> needs = new TreeMap<>();

    /** The sets of scripts that have been tried at the ends of the volume. Most filaments share one. */
    private final Set<List<String>> triedEverywhere = new HashSet<>();

    ScriptFitting(Catalog catalog, ProfileDraft draft) {
        this.catalog = catalog;
        this.draft = draft;
    }

    void fit() {
        fitHeaters();
        Settings settings = settings();
        Setup usual = new Setup(catalog, settings);
        if (!heats(usual)) {
            ensureHeat(usual);
            settings = settings();
        }
        List<String> materials = new ArrayList<>(usual.printer().profile().materials());
        // A faulty file among the user's materials is no fault of this printer's, and is reported where it is used.
        materials.removeAll(MaterialCheck.faults(catalog).keySet());
        for (String material : materials) {
            Setup setup = new Setup(catalog, settings.with(Settings.MATERIAL, material));
            if (Filament.beyondHeaters(setup.printer()).isEmpty()) {
                tryScripts(setup);
            }
        }
        needs.values()
                .forEach(need -> draft.general()
                        .require(
                                need.setting(),
                                (need.isBelowSetting()
                                                ? Math.floor(need.value() * STEPS_PER_UNIT)
                                                : Math.ceil(need.value() * STEPS_PER_UNIT))
                                        / STEPS_PER_UNIT));
        if (!needs.isEmpty()) {
            draft.notes()
                    .add("its scripts go beyond the limits of the layers, and these settings allow just that: "
                            + String.join(", ", needs.keySet()));
        }
    }

    private Settings settings() {
        return new Settings(Map.of(), new ProfileSource("its profile", "its profile", draft.text(List.of())));
    }

    /** Its own filaments are known to work on it too. */
    private void fitHeaters() {
        DoubleSummaryStatistics nozzle = temperatures(Machine.TEMPERATURE, Controls.FIRST_LAYER_TEMPERATURE);
        DoubleSummaryStatistics bed = temperatures(Machine.BED_TEMPERATURE, Controls.FIRST_LAYER_BED_TEMPERATURE);
        Values usual = Parameter::defaultText;
        draft.general().put(Machine.HOTTEST, Math.max(usual.number(Machine.HOTTEST), nozzle.getMax()));
        draft.general().put(Machine.HOTTEST_BED, Math.max(usual.number(Machine.HOTTEST_BED), bed.getMax()));
        draft.general().put(Machine.COLDEST, Math.min(usual.number(Machine.COLDEST), nozzle.getMin()));
    }

    private DoubleSummaryStatistics temperatures(Parameter... settings) {
        return draft.materials().values().stream()
                .flatMap(material -> Stream.of(settings).map(setting -> material.getOrDefault(setting.key(), "0")))
                .mapToDouble(Double::parseDouble)
                .filter(celsius -> celsius > 0)
                .summaryStatistics();
    }

    private static boolean heats(Setup setup) {
        PrintPlan plan = setup.samplePlan(SMALL_PRINT_MM);
        SafetyCheck check = new SafetyCheck(setup.printer(), excess -> {});
        new Scripting(plan, new Scripts(plan), check).start();
        return check.isHot();
    }

    private void ensureHeat(Setup setup) {
        PrintPlan plan = setup.samplePlan(SMALL_PRINT_MM);
        Scripts scripts = new Scripts(plan);
        if (SafetyCheck.callsMacro(scripts.expand(ScriptKind.START, scripts.start()))) {
            draft.general().put(ScriptLimits.MACRO_HEATS, true);
            draft.notes().add("its start script does not wait for the nozzle, so its macro is taken to do that");
        } else {
            Stream.concat(Stream.of(draft.general().entries()), draft.materials().values().stream())
                    .forEach(table -> table.computeIfPresent(
                            ScriptKind.START.key(), (key, script) -> script + "\n" + ScriptMapping.AWAIT_NOZZLE));
            draft.notes().add("its start script does not wait for the nozzle, so an M109 is added at its end");
        }
    }

    /** Most firmwares stop a move at the end of an axis, and scripts count on it; Klipper aborts, so there it stays a fault. */
    private void tryScripts(Setup setup) {
        Bed bed = setup.printer().bed();
        PrintPlan small = setup.samplePlan(Math.min(SMALL_PRINT_MM, bed.volume().maxZ()));
        tryScripts(small, small.bounds().plan(), bed.centre());
        boolean isNew = triedEverywhere.add(Stream.of(ScriptKind.values())
                .map(setup.printer().profile()::script)
                .toList());
        if (isNew && !setup.printer().dialect().usesCornerSpeed()) {
            Envelope whole = bed.outline().isRectangle()
                    ? bed.volume().plan()
                    : small.bounds().plan();
            tryScripts(small, whole, new Coordinate(whole.getMinX(), whole.getMinY()));
            for (double share : TALL_SHARES) {
                tryScripts(
                        setup.samplePlan(share * bed.volume().maxZ()),
                        whole,
                        new Coordinate(whole.getMaxX(), whole.getMaxY()));
            }
        }
    }

    private void tryScripts(PrintPlan plan, Envelope firstLayer, Coordinate last) {
        new Scripting(plan, new Scripts(plan, firstLayer), new SafetyCheck(plan.printer(), this::note)).rehearse(last);
    }

    private void note(Excess excess) {
        if (!ADJUSTABLE.contains(excess.setting())) {
            throw new InputException(excess.message());
        }
        needs.merge(excess.setting().key(), excess, (a, b) -> a.value() < b.value() == a.isBelowSetting() ? a : b);
    }
}
