package org.beadwork.ui.session;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Text;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.Settings;
import org.beadwork.settings.Setting;
import org.jspecify.annotations.Nullable;

/** What people call the values of settings: "Original Prusa MK4" for prusa-mk4, "PETG" for petg, "Gyroid" for gyroid. */
public final class Names {
    /** A material's id of up to this many letters is the short name of a polymer. */
    private static final int LONGEST_POLYMER = 4;

    private record Loaded(Catalog catalog, Settings settings, Profile profile) {}

    private final Session session;
    private @Nullable Loaded loaded;

    Names(Session session) {
        this.session = session;
    }

    public String of(String key, String word) {
        if (key.equals(Settings.PRINTER)) {
            return Stream.concat(session.catalog().printers().stream(), session.standing().profiles().values().stream())
                    .filter(printer -> printer.id().equals(word))
                    .findFirst()
                    .map(this::of)
                    .orElse(word);
        }
        if (key.equals(Settings.MATERIAL)) {
            return ofMaterial(word);
        }
        return capital(word);
    }

    private String ofMaterial(String id) {
        return profile()
                .nameOfMaterial(id, session.catalog().materials())
                .map(Text::oneLine)
                .orElse(id.length() <= LONGEST_POLYMER ? id.toUpperCase(Locale.ROOT) : capital(id.replace('-', ' ')));
    }

    /** It is kept while the settings stay the same, as an imported printer has hundreds of materials to name. */
    private Profile profile() {
        Loaded last = loaded;
        if (last == null || !last.settings.equals(session.settings()) || !last.catalog.equals(session.catalog())) {
            last = new Loaded(
                    session.catalog(),
                    session.settings(),
                    session.nearestSetup(session.settings()).printer().profile());
            loaded = last;
        }
        return last.profile;
    }

    private String of(ProfileSource printer) {
        try {
            return Text.oneLine(Profile.nameOf(printer))
                    + (session.catalog().printers().contains(printer) ? "" : " (" + printer.id() + ")");
        } catch (InputException e) {
            // The Plug-ins view says what is wrong with it.
            return printer.id();
        }
    }

    public static String capital(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** "Walls 5, Infill 60". */
    public String of(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value ->
                        session.table().find(value.getKey()).map(Setting::label).orElse(value.getKey()) + " "
                                + value.getValue())
                .collect(Collectors.joining(", "));
    }

    /** A message of the pipeline, in the window's words. */
    public Message message(String text) {
        String printer = session.settings().values().getOrDefault(Settings.PRINTER, Settings.DEFAULT_PRINTER);
        return Message.of(
                text.replaceAll(
                        "(?<= of | on )" + Pattern.quote(printer) + "(?=[ ;,]|$)",
                        Matcher.quoteReplacement(of(Settings.PRINTER, printer))),
                key -> session.table().find(key).map(Setting::label));
    }
}
