package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beadwork.gcode.check.SafetyCheck;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The safety check judges a move by what is known of it, and never passes one because a number is missing. */
class UnknownPlaceTest extends Slicing {
    private static final String ROUND = "bed.shape=round";

    /** A check of the generic printer, which is hot and has just been homed. A slash stands for a line end. */
    private static SafetyCheck afterHoming(String settings, String lines) {
        SafetyCheck check = new SafetyCheck(new Setup(Installed.CATALOG, Installed.settings(settings)).printer());
        check.checkScript("G90\nM83\nM109 S210\nG28\n" + lines.replace(" / ", "\n"), "the script");
        return check;
    }

    private static void assertUnsafe(String words, Runnable check) {
        String message = assertThrows(InputException.class, check::run).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static Settings withScript(String key, String lines) {
        return withProfile("format = 2\nname = 'Mine'\nextends = 'generic-marlin'\nscript." + key + " = '''\n"
                + lines.replace(" / ", "\n") + "\n'''\n");
    }

    @Test
    void feedAfterHomingIsRefusedAndNothingIsWritten() {
        assertRefused(
                "at 'G1 X50 Y10 Z0.3 E500 F60000': the head's place before it is not known",
                CUBE,
                withScript("start", "M190 S60 / M109 S210 / G28 / G1 X50 Y10 Z0.3 E500 F60000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        G1 X50 Y10 Z0.3 E60 F300                      | more than 50.0 mm of filament
        G1 X50 E-500 F300                             | more than 50.0 mm of filament
        G1 X5 Y5 Z1 F600 / G1 X6 E-500                | more than 50.0 mm of filament
        G1 X125 E45 F300                              | even on the longest way the cross-section is 0.866
        G1 X125 E20 F3000                             | even on the longest way the flow is 19.2
        G1 X125 E1 F6000                              | the filament's speed is 99.999
        G1 X0 Y0 F600 / G1 X10 Z0.3 E40 F60           | the cross-section is 9.621
        G1 X50 Y10 F60000                             | the speed is 999.999
        G1 X50 Y10 Z5 F60000                          | the speed is 998.751
        G1 Z5 F3000                                   | the speed in Z is 49.999
        G1 X5 Y5 F600 / G2 X9 Y5 Z1 I2 E40            | the cross-section is 15.312
        G91 / G1 X300 F600                            | X is at least 300
        G91 / G1 Y-200 F600 / G1 Y-200                | Y is at most -150
        G91 / G1 Z200 F300 / G1 Z-250 / G1 Z-1        | Z is -1
        G1 X5 Y5 Z1 F600 / G29 / G1 X240 E60 F300     | more than 50.0 mm of filament
        G1 X5 Y5 Z1 F600 / CLEAN / G1 X240 E60 F300   | more than 50.0 mm of filament
        G1 X5 Y5 Z1 F600 / T0 / G1 X240 E60 F300      | more than 50.0 mm of filament
        G1 X5 Y5 Z1 F600 / CLEAN / G1 X6 E20 F60      | the cross-section is 48.1
        G1 X5 Y5 Z1 F600 / G29 / G1 X5 Y5 F60000      | the speed is 999.999
        G1 X5 Y5 Z1 F600 / G29 / G2 X9 Y5 I2          | an arc starts where
        G92 X0 Y0 Z1 / G1 X100 E25                    | the flow is 15.0
        G1 X0 Y0 Z1 F3000 / G1 X100 E25 F0            | the flow is 30.0
        G1 X5 Y5 Z1 F600 / G1 E{purge}                | E is not followed by a plain number
        G1 XNaN F600                                  | X is not followed by a plain number
        G1 E--5 F600                                  | E is not followed by a plain number
        M104 S{global.heat}                           | S is not followed by a plain number
        M190 S                                        | S is not followed by a plain number
        M568 P0 S200 R400                             | the temperature is 400
        G5 I0 J3 P0 Q-3 X900 Y1 E500                  | cannot be checked
        G18                                           | cannot be checked
        """)
    void moveIsRefusedByWhatIsKnownOfIt(String lines, String words) {
        assertUnsafe(words, () -> afterHoming("", lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        G1 Y3 F1000 / G1 Z0.2 F600 / G1 X60 E9 F1000 / G1 X100 E5      | 100
        G1 Y0 F600 / G1 X200 Y1 E20 F900                               | 200
        G1 Z5 / G0 X9 Y9 Z1 F9000                                      | 9
        G91 / G1 X240 Z-20 F600 / G90 / G1 X7 (end of the line)        | 7
        G1 X5 Y5 Z1 F600 / CLEAN / G1 X100 E20 F600 / G5               | 100
        G1 X8.5.2 F600                                                 | 8.5
        G1 E40 F60 / G1 E40 / G90 / M83 / G1 X3 E-1                    | 3
        """)
    void soundScriptPasses(String lines, double endX) {
        assertEquals(endX, afterHoming("", lines).position().x);
    }

    @Test
    void scriptLimitsAllowWhatTheMachineCanDo() {
        assertEquals(
                50,
                afterHoming("script-limit.feed=80 script-limit.speed=90", "G1 Z5 F5000 / G1 X50 Y9 E70 F300")
                        .position()
                        .x);
    }

    @Test
    void oneKnownAxisIsEnoughToLeaveARoundBed() {
        assertUnsafe("it goes 175 mm off the bed", () -> afterHoming(ROUND, "G1 X300 F600"));
        assertUnsafe("it goes 50 mm off the bed", () -> afterHoming(ROUND, "G91 / G1 Y300 F600"));
        assertEquals(120, afterHoming(ROUND, "G1 X120 F600").position().x);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        G1 X9 Y9 Z0.2 E0.1 F600        | the head's place is not known
        G0 X9 Y9 F600 / G1 X19 E0.33   | the head's place is not known
        G0 X9 F600                     | the head's place is not known
        G0 X120 Y120 F600              | is off the bed
        """)
    void layerNeedsAKnownPlace(String lines, String words) {
        SafetyCheck check = afterHoming(ROUND, "");
        assertUnsafe(words, () -> check.checkLayer(lines.replace(" / ", "\n"), new Layer(0, 0.2, 0.2), 1));
    }

    @Test
    void headIsBroughtBackAfterTheFirmwareHasParkedIt() {
        List<String> lines = text(CUBE, withScript("pause", "G27 / M0").with("pause-at", "2"), 2)
                .lines()
                .dropWhile(line -> !line.equals("M0"))
                .toList();
        assertTrue(lines.get(1).startsWith("G0 Z") && lines.get(2).startsWith("G0 X"), lines.subList(0, 5)::toString);
    }
}
