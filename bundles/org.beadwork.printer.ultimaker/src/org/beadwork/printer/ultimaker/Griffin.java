package org.beadwork.printer.ultimaker;

import static org.beadwork.fabrication.spi.Dialect.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.fabrication.spi.PrintFacts;
import org.osgi.service.component.annotations.Component;

/** The firmware of the Ultimaker 3 and the S line, which refuses a file without its header. */
@Component
public final class Griffin implements Dialect {
    @Override
    public String id() {
        return "griffin";
    }

    @Override
    public String description() {
        return "Ultimaker 3 and S line";
    }

    @Override
    public List<String> header(PrintFacts print, Values values) {
        List<String> lines = new ArrayList<>(List.of(
                ";START_OF_HEADER",
                ";HEADER_VERSION:0.1",
                ";FLAVOR:Griffin",
                ";GENERATOR.NAME:Beadwork",
                ";GENERATOR.VERSION:" + print.version(),
                ";GENERATOR.BUILD_DATE:" + print.versionDate(),
                ";TARGET_MACHINE.NAME:" + print.printerName(),
                ";EXTRUDER_TRAIN.0.INITIAL_TEMPERATURE:" + number(values.number(Machine.TEMPERATURE)),
                ";EXTRUDER_TRAIN.0.MATERIAL.VOLUME_USED:" + (long) Math.ceil(print.filamentVolumeMm3()),
                ";EXTRUDER_TRAIN.0.NOZZLE.DIAMETER:" + number(values.number(Machine.NOZZLE)),
                ";BUILD_PLATE.INITIAL_TEMPERATURE:" + number(values.number(Machine.BED_TEMPERATURE)),
                ";PRINT.TIME:" + Math.round(print.seconds())));
        for (int axis = 0; axis < 3; axis++) {
            lines.add(";PRINT.SIZE.MIN." + "XYZ".charAt(axis) + ":" + number(print.min(axis)));
        }
        for (int axis = 0; axis < 3; axis++) {
            lines.add(";PRINT.SIZE.MAX." + "XYZ".charAt(axis) + ":" + number(print.max(axis)));
        }
        lines.add(";END_OF_HEADER");
        return lines;
    }

    @Override
    public List<String> limits(Values values) {
        String jerk = number(values.number(Machine.JERK));
        return List.of("M205 X" + jerk + " Y" + jerk);
    }

    @Override
    public Optional<String> nozzleTemperature(double celsius) {
        return Optional.of("M104 S" + number(celsius));
    }

    @Override
    public Optional<String> bedTemperature(double celsius) {
        return Optional.of("M140 S" + number(celsius));
    }

    @Override
    public List<String> pause(Values values) {
        return List.of("M0");
    }

    @Override
    public String acceleration(double mmPerSecondSquared) {
        return "M204 S" + number(mmPerSecondSquared);
    }

    @Override
    public boolean usesAbsoluteExtrusion() {
        return true;
    }
}
