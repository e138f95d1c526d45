package org.beadwork.printer.generic;

import java.util.Optional;
import org.beadwork.fabrication.spi.Dialect;

/** What the firmwares of the RepRap family have in common. */
abstract class RepRapDialect implements Dialect {
    @Override
    public boolean hasArcs() {
        return true;
    }

    @Override
    public Optional<String> nozzleTemperature(double celsius) {
        return Optional.of("M104 S" + Dialect.number(celsius));
    }

    @Override
    public Optional<String> bedTemperature(double celsius) {
        return Optional.of("M140 S" + Dialect.number(celsius));
    }
}
