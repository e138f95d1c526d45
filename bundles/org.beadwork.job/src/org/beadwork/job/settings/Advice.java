package org.beadwork.job.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Firmware;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ProfileSource;
import org.beadwork.fabrication.ScriptKind;
import org.beadwork.fabrication.flow.ConstantSpeed;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.Heating;
import org.beadwork.geometry.Warning;
import org.beadwork.io.SettingsText;
import org.beadwork.moves.Stops;

/** Finds what is legal in some settings but probably not meant, when printing. */
public final class Advice {
    private static final Pattern UNKNOWN_TO_KLIPPER = Pattern.compile("(?m)^\\h*+(M0|M1|M226|M600|M601)\\b");

    private Advice() {}

    public static List<Warning> on(Setup setup) {
        List<String> messages = new ArrayList<>(setup.unusedCalibrations());
        messages.addAll(onEncodings(setup.printer().profile().sources()));
        messages.addAll(TemperatureAdvice.on(setup));
        messages.addAll(uselessStops(setup));
        if (setup.text(SettingTable.FLOW_MODEL.parameter()).equals(ConstantSpeed.ID)
                && setup.numberOr(Machine.PRESSURE_ADVANCE, 0) == 0) {
            messages.add("constant speed needs pressure advance to vary the width"
                    + (setup.text(Machine.DRIVE).equals("bowden") ? ", and a Bowden tube lags even then" : "")
                    + "; set pressure-advance.k, unless the firmware has it");
        }
        double nozzle = setup.number(Machine.NOZZLE);
        if (setup.number(PartSettings.LAYER_HEIGHT) > nozzle) {
            messages.add("the layers are thicker than the nozzle is wide; lower --layer-height");
        }
        Stream.of(PartSettings.FIRST_LAYER_HEIGHT, PartSettings.THICKEST)
                .filter(height -> setup.numberOr(height, 0) > nozzle)
                .forEach(height -> messages.add(height.key() + " is more than the nozzle is wide; lower it"));
        if (!Firmware.sendsAcceleration(setup)) {
            Stream.of(Machine.ACCELERATION, Machine.ACCELERATION_WALL, Machine.JERK)
                    .filter(limit -> setup.settings().values().containsKey(limit.key()))
                    .forEach(limit ->
                            messages.add(limit.key() + " is not sent to this printer, which keeps its own; set "
                                    + Firmware.SEND_LIMITS.key() + "=on to send it"));
        }
        lacking(setup)
                .forEach(what -> messages.add("the " + setup.printer().dialect().id() + " dialect " + what));
        return messages.stream().map(Warning::new).toList();
    }

    /** A warning for each profile or material whose file is not Unicode. */
    public static List<String> onEncodings(List<ProfileSource> sources) {
        return sources.stream()
                .filter(ProfileSource::isEncodingGuessed)
                .map(source -> source.origin() + ": " + SettingsText.GUESS_WARNING)
                .toList();
    }

    /** A profile that an earlier release imported for Klipper may have kept Prusa's commands for its stops. */
    private static List<String> uselessStops(Setup setup) {
        Printer printer = setup.printer();
        if (!printer.dialect().id().equals("klipper")) {
            return List.of();
        }
        return Stops.SETTINGS.stream()
                .filter(stop -> !setup.numbers(stop.parameter()).isEmpty())
                .map(stop -> stop.key().equals("pause-at") ? ScriptKind.PAUSE : ScriptKind.FILAMENT_CHANGE)
                .flatMap(
                        kind -> UNKNOWN_TO_KLIPPER
                                .matcher(printer.profile().script(kind))
                                .results()
                                .limit(1)
                                .map(
                                        command -> kind.key() + " has " + command.group(1)
                                                + ", past which Klipper prints on unless it has a macro of that name; write PAUSE there"))
                .toList();
    }

    private static List<String> lacking(Setup setup) {
        Printer printer = setup.printer();
        List<String> lacking = new ArrayList<>();
        double advance = setup.numberOr(Machine.PRESSURE_ADVANCE, 0);
        if (advance > 0
                && printer.askDialect(() -> printer.dialect().pressureAdvance(advance))
                        .isEmpty()) {
            lacking.add("has no pressure advance, so none is set");
        }
        if (setup.isOn(Controls.ARCS) && !printer.writesArcs()) {
            lacking.add("has no arcs, so curves are written as straight moves");
        }
        if (!FirstLayer.temperatures(setup).isEmpty() && !Heating.canChange(printer)) {
            lacking.add("cannot change temperatures in a print, so the first layer has the usual ones");
        }
        return lacking;
    }
}
