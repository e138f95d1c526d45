package org.beadwork.ui.session;

import java.util.Map;
import java.util.TreeMap;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.job.model.Job;
import org.beadwork.job.settings.MaterialOverrides;
import org.beadwork.job.settings.OwnProfiles;
import org.beadwork.job.settings.Settings;
import org.beadwork.settings.Scope;

/** Makes a job with one setting changed. Choosing a printer or a material also drops what was set for the last one. */
public final class Choosing {
    private final Session session;

    public Choosing(Session session) {
        this.session = session;
    }

    /** An empty value goes back to the default. */
    public Job set(Target target, String key, String value) {
        Job job = session.recipe();
        if (key.equals(Settings.PRINTER)) {
            ProfileSource own = session.standing().profiles().get(value);
            return own == null || session.catalog().printerIds().contains(value)
                    ? printer(Settings.DEFAULT.with(key, value))
                    : printer(new Settings(Map.of(), own));
        }
        Map<String, String> values = new TreeMap<>(target.own(job));
        if (key.equals(Settings.MATERIAL)) {
            OwnProfiles.OF_MATERIAL.forEach(parameter -> values.remove(parameter.key()));
        }
        values.compute(key, (same, old) -> value.isEmpty() ? null : value);
        Job changed = target.with(job, values);
        // A part or a range may need the material's own value, to undo the plate's override.
        return target instanceof Target.OfPlate
                ? changed.with(MaterialOverrides.withoutRepeated(session.catalog(), changed.settings(), key))
                : changed;
    }

    /** Takes the printer of some settings. The material stays if that printer has it. */
    public Job printer(Settings printer) {
        Map<String, String> values = new TreeMap<>(session.settings().values());
        values.keySet()
                .removeIf(key -> session.table()
                        .find(key)
                        .filter(setting -> setting.scope() == Scope.MACHINE)
                        .isPresent());
        values.putAll(printer.values());
        boolean hasMaterial = session.setup(printer)
                .filter(setup ->
                        setup.printer().profile().materials().contains(values.getOrDefault(Settings.MATERIAL, "")))
                .isPresent();
        if (!hasMaterial) {
            values.remove(Settings.MATERIAL);
        }
        return session.recipe().with(new Settings(values, printer.profile()));
    }

    /** The plate's settings that say how to print: not for which printer, nor what is about this model alone. */
    public Map<String, String> waysToPrint() {
        return waysToPrint(MaterialOverrides.withoutRepeated(session.catalog(), session.settings()));
    }

    private Map<String, String> waysToPrint(Settings settings) {
        return StandingSettings.only(
                settings.values(),
                session.table(),
                setting -> !StandingSettings.isOfMachine(setting) && !StandingSettings.isOfModel(setting));
    }

    /** Whether to choose some saved settings would leave the plate as it is. */
    public boolean isInUse(Map<String, String> saved) {
        return MaterialOverrides.withoutRepeated(
                        session.catalog(), instead(saved).settings())
                .equals(MaterialOverrides.withoutRepeated(session.catalog(), session.settings()));
    }

    /** Puts saved settings in the place of {@link #waysToPrint}, so that nothing is left of the last ones. */
    public Job instead(Map<String, String> saved) {
        Map<String, String> values = new TreeMap<>(session.settings().values());
        values.keySet().removeAll(waysToPrint(session.settings()).keySet());
        return session.recipe().with(new Settings(values, session.settings().profile()).with(saved));
    }
}
