package org.beadwork.importer;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beadwork.fabrication.ScriptKind;

/**
 * How each firmware pauses and changes its filament. PrusaSlicer saves Prusa's commands for both into the presets of
 * every printer. Another firmware prints on past a command that it does not know, so such a command is replaced.
 */
enum StopCommands {
    PRUSA("M601", "M600"),
    MARLIN("M0", "M600", "M601"),
    /** It has M600 only if its owner has written a macro of that name. */
    KLIPPER("PAUSE", "PAUSE", "M0", "M1", "M125", "M226", "M600", "M601"),
    /** Its M0 and M1 end the print. */
    REPRAP_FIRMWARE("M226", "M600", "M0", "M1", "M125", "M601"),
    /** Its M600 suspends a print, and its M601 resumes one. */
    SMOOTHIE("M600", "M600", "M0", "M1", "M125", "M226", "M601"),
    /** Its M601 only switches the extruders off or on. */
    REPETIER("M25", "M600", "M0", "M1", "M125", "M601"),
    SPRINTER("M25", "M25", "M0", "M1", "M125", "M600", "M601");

    /** The Marlin dialect's setting for its pause. */
    private static final String MARLIN_PAUSE = "marlin.pause";

    /** Prusa's presets have this mark in their notes, and start with checks that only its firmware makes. */
    private static final Pattern PRUSA_MARK = Pattern.compile("PRINTER_VENDOR_PRUSA3D|(?m)^\\h*+(?:M862\\.\\d|M115 U)");

    /** A command with the rest of its line. It may stand between a script's tags. */
    private static final Pattern COMMAND = Pattern.compile("(?im)(?:^|(?<=\\}))\\h*+(M\\d++)(?![.\\w])[^\\n{]*+");

    private final String pause;
    private final String filamentChange;

    /** The usual commands for a stop that do not stop this firmware. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> useless;

    StopCommands(String pause, String filamentChange, String... useless) {
        this.pause = pause;
        this.filamentChange = filamentChange;
        this.useless = Set.of(useless);
    }

    static StopCommands of(Config config, String flavour, String dialect) {
        if (dialect.equals("klipper")) {
            return KLIPPER;
        }
        return switch (flavour) {
            case "reprapfirmware" -> REPRAP_FIRMWARE;
            case "smoothie" -> SMOOTHIE;
            case "repetier" -> REPETIER;
            case "sprinter" -> SPRINTER;
            default -> isPrusa(config.unnoted()) ? PRUSA : MARLIN;
        };
    }

    private static boolean isPrusa(Config config) {
        return config.text("printer_settings_id").startsWith("Original Prusa")
                || PRUSA_MARK
                        .matcher(config.text("printer_notes") + "\n" + config.text("start_gcode"))
                        .find();
    }

    /** Tells the Marlin dialect of a Prusa's pause, which it then uses for a profile with no script for one. */
    void carryOver(Table table) {
        if (this == PRUSA) {
            table.entries().put(MARLIN_PAUSE, pause);
        }
    }

    /** Returns a translated script for a stop with this firmware's commands. An empty one leaves it to the dialect. */
    String fitted(ScriptKind kind, String script, Table table) {
        String own = kind == ScriptKind.PAUSE ? pause : filamentChange;
        if (script.replaceAll(";.*", "").isBlank()) {
            // These three are given Marlin's dialect, whose commands they lack.
            return Set.of(SMOOTHIE, REPETIER, SPRINTER).contains(this) ? own : "";
        }
        String fitted = COMMAND.matcher(script).replaceAll(line -> {
            String command = line.group(1).toUpperCase(Locale.ROOT);
            if (!useless.contains(command)) {
                return Matcher.quoteReplacement(line.group());
            }
            table.note(kind.key() + " has " + own + " in place of " + command
                    + ", at which its firmware may not wait; change it back if yours does");
            return own;
        });
        // The dialect's M0 also keeps the motors on while the printer waits.
        return this == MARLIN && kind == ScriptKind.PAUSE && fitted.equals(own) && !script.equals(own) ? "" : fitted;
    }
}
