package org.beadwork.printer.generic;

import static org.beadwork.fabrication.spi.Dialect.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.fabrication.spi.PrintedObject;
import org.osgi.service.component.annotations.Component;

/** RepRapFirmware, which takes its speed and jerk limits in mm/min. */
@Component(service = Dialect.class)
public final class RepRapFirmware extends RepRapDialect {
    private static final double SECONDS_PER_MINUTE = 60;

    @Override
    public String id() {
        return "reprapfirmware";
    }

    @Override
    public String description() {
        return "RepRapFirmware, as on Duet boards";
    }

    @Override
    public List<String> limits(Values values) {
        return List.of(
                "M201" + Marlin.axes(values, 1, Machine.ACCELERATION, Machine.ACCELERATION_Z),
                "M203" + perMinute(values, Machine.MAX_SPEED, Machine.MAX_SPEED_Z, Machine.MAX_SPEED_E),
                "M566" + perMinute(values, Machine.JERK, Machine.JERK_Z, Machine.JERK_E));
    }

    private static String perMinute(Values values, Parameter... settings) {
        return Marlin.axes(values, SECONDS_PER_MINUTE, settings);
    }

    @Override
    public List<String> pause(Values values) {
        return List.of("M226");
    }

    @Override
    public List<String> changeFilament(Values values) {
        return List.of("M600");
    }

    @Override
    public List<String> defineObjects(List<PrintedObject> objects) {
        return Stream.concat(
                        objects.stream().map(object -> "M486 S" + object.index() + " A\"" + object.name() + "\""),
                        Stream.of("M486 S-1"))
                .toList();
    }

    @Override
    public String acceleration(double mmPerSecondSquared) {
        return "M204 P" + number(mmPerSecondSquared) + " T" + number(mmPerSecondSquared);
    }

    @Override
    public Optional<String> pressureAdvance(double seconds) {
        return Optional.of("M572 D0 S" + number(seconds));
    }
}
