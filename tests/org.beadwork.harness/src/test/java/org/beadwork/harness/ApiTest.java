package org.beadwork.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.api.Monitor;
import org.beadwork.api.Outcome;
import org.beadwork.api.Piece;
import org.beadwork.api.Plate;
import org.beadwork.api.SliceException;
import org.beadwork.api.SliceService;
import org.beadwork.beading.BeadingScheme;
import org.beadwork.beading.ForwardingScheme;
import org.beadwork.beading.Parameter;
import org.beadwork.job.SchemeCheck;
import org.beadwork.job.embed.Embedded;
import org.beadwork.job.settings.Settings;
import org.beadwork.patterns.EvenBeads;
import org.beadwork.toolpath.api.Beader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What outsiders call: the whole job, the kernel, and the base class of meta-schemes. */
class ApiTest extends Slicing {
    private static final Piece KNOB =
            Piece.ofFile(Installed.ROOT.resolve("examples/knob.stl")).with("scale", "0.4");
    private final SliceService service = new Embedded(Installed.CATALOG);

    @Test
    void plateGivesGcodeFiguresWarningsAndProgress() throws SliceException {
        List<Integer> heard = new ArrayList<>();
        Path file = folder.resolve("a.gcode");
        Plate plate = Plate.of(KNOB.withCopies(2).withRange(20, 30, "walls", "1"), KNOB.with("infill", "80%"))
                .with("material", "PETG");
        Outcome outcome = service.slice(plate, file, (done, total) -> heard.add(done));
        Gcode gcode = new Gcode(Installed.text(file));
        assertEquals(IntStream.rangeClosed(1, 40).boxed().toList(), heard);
        assertEquals(gcode.fed(), outcome.filamentMm(), 0.01);
        assertTrue(gcode.lines.containsAll(List.of("M486 T3", "M109 S240"))
                && outcome.warnings().toString().contains("holds no layer"));
    }

    @Test
    void cancelAndBadInputLeaveNoFile() {
        Monitor impatient = new Monitor() {
            private int layers;

            @Override
            public void progress(int done, int total) {
                layers = done;
            }

            @Override
            public boolean isCancelled() {
                return layers == 3;
            }
        };
        assertThrows(
                CancellationException.class, () -> service.slice(Plate.of(KNOB), folder.resolve("a.gcode"), impatient));
        assertTrue(assertThrows(
                        SliceException.class,
                        () -> service.slice(Plate.of(KNOB).with("infil", "1"), folder.resolve("a.gcode")))
                .getMessage()
                .contains("did you mean"));
        assertEquals(List.of(), Installed.list(folder, ""));
    }

    @Test
    void forwardingSchemeForwardsEveryMethod() throws ReflectiveOperationException {
        Map<Class<?>, Object> answers =
                Map.of(int.class, 7, double.class, 42.5, boolean.class, true, List.class, List.of(1.5));
        Set<String> asked = new HashSet<>();
        BeadingScheme inner = (BeadingScheme) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {BeadingScheme.class}, (proxy, method, arguments) -> {
                    asked.add(method.getName());
                    return answers.get(method.getReturnType());
                });
        for (Method method : BeadingScheme.class.getMethods()) {
            asked.clear();
            Object[] arguments =
                    Stream.of(method.getParameterTypes()).map(answers::get).toArray();
            assertEquals(
                    answers.get(method.getReturnType()),
                    method.invoke(new ForwardingScheme(inner) {}, arguments),
                    method.getName());
            assertTrue(asked.contains(method.getName()), method.getName());
        }
    }

    @Test
    void metaSchemeThatCountsOtherwiseKeepsItsOwnTransitions() {
        BeadingScheme later = new ForwardingScheme(new EvenBeads().create(Parameter::defaultText)) {
            @Override
            public int beadCount(double diameter) {
                return super.beadCount(Math.max(0, diameter - 0.05));
            }
        };
        assertEquals(0.65, later.transitionDiameter(1), 1e-6);
    }

    @Test
    void beaderRefusesWhatItCannotHonourAndThrowsNothingInternal() {
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> Beader.of(new EvenBeads(), List.of(), Map.of("max-width", "0.5")))
                .getMessage()
                .contains("meta-scheme"));
        Beader beader = Beader.of("inward", Map.of());
        assertThrows(
                IllegalArgumentException.class, () -> beader.fill(Installed.wkt("POLYGON ((0 0, 1e12 0, 0 1, 0 0))")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"limits", "shell", "widening", "face"})
    void metaSchemeCanBeChecked(String id) {
        assertEquals(
                20_000,
                SchemeCheck.check(Installed.CATALOG, Settings.DEFAULT, id).diameters());
    }
}
