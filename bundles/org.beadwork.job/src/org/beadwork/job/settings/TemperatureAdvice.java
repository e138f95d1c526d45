package org.beadwork.job.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.toolpath.settings.SettingValues;

/** Finds a temperature that is far from what the material is printed at, such as one left over from another material. */
final class TemperatureAdvice {
    /** A blend may need more or less than its polymer, so one this near to the material's own is always taken. */
    private static final double NEAR_OWN_CELSIUS = 10;

    /** The same, for a polymer whose range is not known. */
    private static final double NEAR_OWN_OF_UNKNOWN_CELSIUS = 30;

    private record Span(double leastCelsius, double mostCelsius) {
        boolean holds(double celsius) {
            return celsius >= leastCelsius && celsius <= mostCelsius;
        }
    }

    /** A heater's settings, and the generous range of each polymer by its filament.type. */
    private record Heater(String name, Parameter usual, Parameter firstLayer, Map<String, Span> spans) {}

    private static final List<Heater> HEATERS = List.of(
            new Heater(
                    "nozzle",
                    Machine.TEMPERATURE,
                    Controls.FIRST_LAYER_TEMPERATURE,
                    Map.of(
                            "PLA", new Span(175, 235),
                            "PETG", new Span(215, 270),
                            "ABS", new Span(220, 280),
                            "ASA", new Span(225, 285),
                            "TPU", new Span(195, 255),
                            "PA", new Span(230, 300),
                            "PC", new Span(245, 315))),
            new Heater(
                    "bed",
                    Machine.BED_TEMPERATURE,
                    Controls.FIRST_LAYER_BED_TEMPERATURE,
                    Map.of(
                            "PLA", new Span(0, 75),
                            "PETG", new Span(50, 100),
                            "ABS", new Span(75, 125),
                            "ASA", new Span(75, 125),
                            "TPU", new Span(0, 80),
                            "PA", new Span(40, 120),
                            "PC", new Span(80, 145))));

    private TemperatureAdvice() {}

    static List<String> on(Setup setup) {
        Map<String, String> ofProfile = setup.printer().profile().settings();
        Values material = parameter ->
                SettingValues.tidy(parameter, ofProfile.getOrDefault(parameter.key(), parameter.defaultText()));
        return HEATERS.stream()
                // The first layer's settings have its temperature under both keys, and one warning is enough.
                .flatMap(heater -> Stream.of(heater.firstLayer, heater.usual)
                        .filter(setting -> setting.equals(heater.firstLayer)
                                || setup.numberOr(heater.firstLayer, -1) != setup.number(setting))
                        .flatMap(setting -> check(setup, material, heater, setting).stream()))
                .toList();
    }

    private static Optional<String> check(Setup setup, Values material, Heater heater, Parameter setting) {
        double celsius = setup.numberOr(setting, 0);
        String type = setup.text(Filament.TYPE);
        Span span = heater.spans.get(type.toUpperCase(Locale.ROOT));
        double near = span == null ? NEAR_OWN_OF_UNKNOWN_CELSIUS : NEAR_OWN_CELSIUS;
        double own = material.number(heater.usual);
        double ownFirst = material.numberOr(heater.firstLayer, own);
        Span nearOwn = new Span(Math.min(own, ownFirst) - near, Math.max(own, ownFirst) + near);
        // A heater that is off is no leftover, and the safety check refuses a cold nozzle.
        if (celsius == 0 || nearOwn.holds(celsius) || (span != null && span.holds(celsius))) {
            return Optional.empty();
        }
        return Optional.of(setting.key() + " is " + Decimals.of(celsius, 1) + " °C, far too "
                + (celsius > own ? "hot" : "cold") + " for " + type + ", which is printed with the " + heater.name
                + " at about " + Decimals.of(own, 1)
                + " °C; remove that setting, or choose the material that it is for");
    }
}
