package org.beadwork.fabrication;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.FlowModel;
import org.beadwork.fabrication.spi.FlowModelProvider;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.InputException;

/**
 * A profile, with a job's values and the services that it names.
 *
 * @param outerFlowModel the same model as for the other walls, made with the outer wall's speed
 */
public record Printer(
        Profile profile, Values values, Bed bed, Dialect dialect, FlowModel flowModel, FlowModel outerFlowModel) {
    public static Printer of(Profile profile, Values values, Bed bed, Dialect dialect, FlowModelProvider flow) {
        double outerSpeed = values.numberOr(Controls.OUTER_WALL_SPEED, values.number(Machine.WALL_SPEED));
        Values outer = ChangedValues.of(values, Machine.WALL_SPEED, outerSpeed);
        String name = "the flow model '" + flow.id() + "'";
        return new Printer(
                profile,
                values,
                bed,
                dialect,
                ask(name, () -> flow.create(values)),
                ask(name, () -> flow.create(outer)));
    }

    /** The same machine, with other values or another flow model. */
    public Printer with(Values otherValues, FlowModelProvider flow) {
        return of(profile, otherValues, bed, dialect, flow);
    }

    public double get(Parameter parameter) {
        return values.number(parameter);
    }

    public double filamentAreaMm2() {
        return Math.PI * get(Machine.FILAMENT) * get(Machine.FILAMENT) / 4;
    }

    /** The volume that is fed for each unit of a bead's volume. */
    public double flowFactor() {
        return get(Machine.FLOW) / 100;
    }

    public double narrowestBead() {
        return values.numberOr(Machine.NARROWEST, get(Machine.NOZZLE) / 8);
    }

    public double widestBead() {
        return values.numberOr(Machine.WIDEST, 3 * get(Machine.NOZZLE));
    }

    public double largestSectionMm2() {
        return values.numberOr(Machine.MAX_CROSS_SECTION, 4 * get(Machine.NOZZLE) * get(Machine.NOZZLE));
    }

    /** By default, Klipper gives the filament what it would need for a bead of 4 × nozzle² at full acceleration. */
    public double feedAcceleration() {
        double nozzle = get(Machine.NOZZLE);
        double head = get(Machine.ACCELERATION);
        return values.numberOr(
                Firmware.ACCELERATION_E,
                dialect.usesCornerSpeed() ? head * 4 * nozzle * nozzle / filamentAreaMm2() : head);
    }

    /** A firmware that is sent no acceleration has the one for all moves. */
    public double wallAcceleration() {
        double own = Firmware.sendsAcceleration(values)
                ? values.numberOr(Machine.ACCELERATION_WALL, Double.MAX_VALUE)
                : Double.MAX_VALUE;
        return Math.min(get(Machine.ACCELERATION), own);
    }

    public double travelSpeed() {
        return Math.min(get(Machine.TRAVEL_SPEED), get(Machine.MAX_SPEED));
    }

    public double retractionSpeed() {
        return Math.min(get(Machine.RETRACTION_SPEED), get(Machine.MAX_SPEED_E));
    }

    public double primingSpeed() {
        return Math.min(
                values.numberOr(Controls.PRIMING_SPEED, get(Machine.RETRACTION_SPEED)), get(Machine.MAX_SPEED_E));
    }

    public boolean usesAbsoluteExtrusion() {
        return values.text(Firmware.EXTRUSION).equals("absolute") || askDialect(dialect::usesAbsoluteExtrusion);
    }

    /** The lines that make the firmware take places and E as the layers give them. In Marlin, G90 undoes M83. */
    public String modes() {
        return usesAbsoluteExtrusion() ? "G90\nM82\n" : "G90\nM83\n";
    }

    /** The highest Z that the layers may be written at. */
    public double highestZ() {
        return bed.volume().maxZ() + Math.max(0, get(Firmware.Z_OFFSET));
    }

    /** In percent, for beads that rest on the layer below. */
    public double fan(int layer) {
        return layer < values.integer(Machine.FAN_OFF_LAYERS) ? 0 : get(Machine.FAN);
    }

    public boolean writesArcs() {
        return values.isOn(Controls.ARCS) && askDialect(dialect::hasArcs);
    }

    /** The dialect's commands as text. Any kind of line break in one ends a line, as it would in the firmware. */
    public String lines(Supplier<List<String>> fromDialect) {
        return askDialect(() -> fromDialect.get().stream()
                .flatMap(String::lines)
                .map(line -> line + "\n")
                .collect(Collectors.joining()));
    }

    public <T> T askDialect(Supplier<T> question) {
        return ask("the dialect '" + dialect.id() + "'", question);
    }

    /** Runs a vendor's code, so that its failure names it and ends the job cleanly. */
    public static <T> T ask(String service, Supplier<T> question) {
        try {
            return Objects.requireNonNull(question.get(), "no answer");
        } catch (RuntimeException | LinkageError e) {
            throw new InputException(service + " failed with " + e + "; send this to its vendor", e);
        }
    }
}
