package org.beadwork.job.settings;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.settings.Scope;

/** Tries the files of the shared materials by themselves, so that a fault in one is not blamed on a printer. */
public final class MaterialCheck {
    private MaterialCheck() {}

    /** What is wrong with each material that cannot be used, by its id. */
    public static Map<String, InputException> faults(Catalog catalog) {
        SettingTable table = new SettingTable(catalog);
        Map<String, InputException> faults = new TreeMap<>();
        catalog.materials()
                .forEach(material -> fault(material, table).ifPresent(fault -> faults.put(material.id(), fault)));
        return faults;
    }

    static Optional<InputException> fault(ProfileSource material, SettingTable table) {
        try {
            table.read(Profile.settingsOfMaterial(material), Scope.MACHINE);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.in(material.origin()));
        }
    }
}
