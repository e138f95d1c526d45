package org.beadwork.job.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.flow.BackPressure;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.util.Decimals;

/**
 * Keeps a calibration from being applied to a nozzle that it was not made for. A value in a profile belongs to the
 * nozzle that the profile has. It is set aside when an heir of that profile, or the job, has another nozzle.
 */
final class NozzleCalibrations {
    private static final double SAME_NOZZLE_MM = 0.001;

    /** A calibration's reference width is at least this share of its nozzle, or of the width that is printed. */
    private static final double NARROWEST_REFERENCE_SHARE = 0.85;

    /** It is at most this share of one of them. */
    private static final double WIDEST_REFERENCE_SHARE = 1.3;

    private static final String CALIBRATE =
            "run 'beadwork calibrate' with this nozzle, and set " + BackPressure.K.key() + " to what it finds";

    private final Map<String, String> texts;
    private final Values values;
    private final Profile profile;
    private final Set<String> usersKeys;
    private final List<String> warnings = new ArrayList<>();

    private NozzleCalibrations(Map<String, String> texts, Profile profile, Set<String> usersKeys) {
        this.texts = texts;
        this.profile = profile;
        this.usersKeys = usersKeys;
        values = parameter -> texts.getOrDefault(parameter.key(), parameter.defaultText());
    }

    /**
     * Removes the calibrations for other nozzles from a job's values, and returns a warning for each that mattered.
     *
     * @param usersKeys what the job itself sets, which is meant for the job's nozzle
     */
    static List<String> setAside(Map<String, String> texts, Profile profile, Set<String> usersKeys) {
        NozzleCalibrations calibrations = new NozzleCalibrations(texts, profile, usersKeys);
        boolean usesBackPressure =
                calibrations.values.text(SettingTable.FLOW_MODEL.parameter()).equals(BackPressure.ID);
        calibrations.checkNozzle(Machine.PRESSURE_ADVANCE, "set it to the value for this nozzle, or to keep");
        if (usesBackPressure) {
            calibrations.checkNozzle(BackPressure.K, CALIBRATE + ", or to 0");
            if (calibrations.otherNozzleMm(BackPressure.WIDTH).isPresent()) {
                texts.remove(BackPressure.WIDTH.key());
            }
            calibrations.checkReferenceWidth();
        }
        return List.copyOf(calibrations.warnings);
    }

    /** The nozzle that the profile's value was made for, if the job uses that value with another. */
    private OptionalDouble otherNozzleMm(Parameter calibration) {
        return profile.nozzleFor(calibration).stream()
                .filter(mm -> !usersKeys.contains(calibration.key())
                        && Math.abs(mm - values.number(Machine.NOZZLE)) > SAME_NOZZLE_MM)
                .findFirst();
    }

    private void checkNozzle(Parameter calibration, String remedy) {
        OptionalDouble other = otherNozzleMm(calibration);
        if (other.isPresent() && values.numberOr(calibration, 0) > 0) {
            texts.remove(calibration.key());
            warnings.add(calibration.key() + " was found for a nozzle of " + millimetres(other.orElseThrow())
                    + ", so it is not used with this one of " + millimetres(values.number(Machine.NOZZLE)) + "; "
                    + remedy);
        }
    }

    /** A copy of a profile in which only the nozzle was changed is known by the width of its calibration. */
    private void checkReferenceWidth() {
        double nozzle = values.number(Machine.NOZZLE);
        double reference = values.numberOr(BackPressure.WIDTH, nozzle);
        boolean suits = DoubleStream.of(nozzle, Widths.preferred(values))
                .anyMatch(
                        mm -> reference >= NARROWEST_REFERENCE_SHARE * mm && reference <= WIDEST_REFERENCE_SHARE * mm);
        if (!suits && values.number(BackPressure.K) > 0) {
            texts.keySet().removeAll(Set.of(BackPressure.K.key(), BackPressure.WIDTH.key()));
            warnings.add(BackPressure.K.key() + " was found for beads of " + millimetres(reference)
                    + ", so it is not used with this nozzle of " + millimetres(nozzle) + "; " + CALIBRATE + ", with "
                    + BackPressure.WIDTH.key() + "=auto");
        }
    }

    private static String millimetres(double length) {
        return Decimals.of(length, 3) + " mm";
    }
}
