package org.beadwork.job.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.Printer;
import org.beadwork.gcode.PrintPlan;
import org.beadwork.gcode.Scripting;
import org.beadwork.gcode.Scripts;
import org.beadwork.gcode.check.SafetyCheck;
import org.beadwork.geometry.InputException;

/**
 * An installed profile that has been tried, with its scripts.
 *
 * @param materials those that it can heat, in words
 * @param faults why each material that it cannot use is of no use, by the material's id
 */
public record PrinterCheck(Printer printer, String materials, Map<String, InputException> faults) {
    /** An imported printer may have hundreds of filaments, which its import has tried. Of so many, only the usual one is. */
    private static final int MOST_TRIED = 16;

    /**
     * Runs the scripts of a printer that need not be installed, through the safety check of an export.
     *
     * @throws InputException at the first line that would be refused
     */
    public static void rehearse(Catalog catalog, Settings settings) {
        PrintPlan plan = new Setup(catalog, settings).samplePlan(1);
        new Scripting(plan, new Scripts(plan), new SafetyCheck(plan.printer()))
                .rehearse(plan.printer().bed().centre());
    }

    /**
     * Tries it with each of its materials. A fault in one of them leaves the printer of use with the rest.
     *
     * @throws InputException if it cannot be used with its usual material
     */
    public static PrinterCheck of(Catalog catalog, String id) {
        Settings settings = Settings.DEFAULT.with(Settings.PRINTER, id);
        Printer printer = new Setup(catalog, settings).printer();
        List<String> all = printer.profile().materials();
        List<String> heated = new ArrayList<>();
        Map<String, InputException> faults = new TreeMap<>();
        String usual = printer.profile().material();
        for (String material : all.size() > MOST_TRIED ? List.of(usual) : all) {
            try {
                PrintPlan plan = new Setup(catalog, settings.with(Settings.MATERIAL, material)).samplePlan(1);
                new Scripts(plan).tryAll();
                if (Filament.beyondHeaters(plan.printer()).isEmpty()) {
                    heated.add(material);
                }
            } catch (InputException e) {
                if (material.equals(usual)) {
                    throw e;
                }
                faults.put(material, e);
            }
        }
        return new PrinterCheck(
                printer,
                String.join(", ", heated) + (all.size() > MOST_TRIED ? " and " + (all.size() - 1) + " more" : ""),
                faults);
    }
}
