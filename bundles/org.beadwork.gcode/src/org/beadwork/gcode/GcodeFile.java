package org.beadwork.gcode;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.Profile;
import org.beadwork.fabrication.Version;
import org.beadwork.fabrication.spi.Dialect;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.fabrication.spi.PrintFacts;
import org.beadwork.fabrication.spi.PrintedObject;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Decimals;

/**
 * Puts a G-code file together, and checks every line of it. The header needs the totals, so the layers wait in a
 * temporary file; nothing reaches the output until all has passed.
 */
public final class GcodeFile implements Closeable {

    /** Whatever could end a comment, split a header line, or is not ASCII. */
    private static final Pattern UNSAFE = Pattern.compile("[^ -~]|[:;]");

    /** Marlin's line buffer holds 96 characters. */
    private static final int LONGEST_NAME = 64;

    private final Printer printer;
    private final Printer first;
    private final SafetyCheck check;
    private final String start;
    private final double top;
    private final FileChannel layers;
    private Totals totals = Totals.NONE;

    /**
     * Checks the start script, and gets ready for the layers.
     *
     * @param first the printer with the first layer's settings, for the header and the start script
     * @param top the height of the finished print
     * @param objects those that the layers label
     */
    public GcodeFile(Printer printer, Printer first, double top, List<PrintedObject> objects) throws IOException {
        this.printer = printer;
        this.first = first;
        this.top = top;
        check = new SafetyCheck(printer);
        String modes = "G90\n" + (printer.dialect().usesAbsoluteExtrusion() ? "M82\n" : "M83\n");
        boolean labels = !objects.isEmpty() && printer.values().isOn(Controls.LABEL_OBJECTS);
        start = ";TYPE:Custom\n" + (labels ? lines(() -> printer.dialect().defineObjects(objects)) : "") + modes
                + Scripts.expand(Profile.START, first, top) + modes + "G92 E0\nM107\n" + lines(this::setUp);
        check.checkScript(
                start, Profile.START + " of " + printer.profile().source().origin());
        layers = FileChannel.open(
                Files.createTempFile("beadwork", ".layers"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private List<String> setUp() {
        Dialect dialect = printer.dialect();
        List<String> lines = new ArrayList<>(dialect.limits(printer.values()));
        lines.add(dialect.acceleration(printer.get(Machine.ACCELERATION)));
        double advance = printer.values().numberOr(Machine.PRESSURE_ADVANCE, -1);
        if (advance >= 0) {
            dialect.pressureAdvance(advance).ifPresent(lines::add);
        }
        return lines;
    }

    private String lines(Supplier<List<String>> fromDialect) {
        return printer.askDialect(fromDialect).stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    public void add(LayerText text, Totals added) throws IOException {
        StringBuilder whole = new StringBuilder();
        for (LayerText.Chunk chunk : text.chunks()) {
            check.checkLayer(chunk.text(), chunk.layer(), chunk.flowFactor());
            whole.append(chunk.text());
        }
        ByteBuffer bytes = ByteBuffer.wrap(whole.toString().getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
            layers.write(bytes);
        }
        totals = totals.plus(added);
    }

    public Totals totals() {
        return totals;
    }

    public void writeTo(OutputStream out, String modelName) throws IOException {
        if (totals.volumeMm3() == 0) {
            throw nothingToPrint();
        }
        String end = ";TYPE:Custom\n" + Scripts.expand(Profile.END, printer, top);
        check.checkScript(end, Profile.END + " of " + printer.profile().source().origin());
        String header = lines(() -> printer.dialect().header(new Facts(), first.values())) + comments(modelName);
        out.write((header + start).getBytes(StandardCharsets.UTF_8));
        Channels.newInputStream(layers.position(0)).transferTo(out);
        out.write(end.getBytes(StandardCharsets.UTF_8));
    }

    public static InputException nothingToPrint() {
        return new InputException("nothing in it is thick enough to print; check its units, or raise --scale");
    }

    private String comments(String modelName) {
        return "; generated by Beadwork " + Version.NUMBER
                + "\n; model = " + safe(modelName)
                + "\n; printer = " + safe(printer.profile().name())
                + "\n; layers = " + totals.layers()
                + "\n; print time [s] = " + Math.round(totals.seconds())
                + "\n; print time at constant speed [s] = " + Math.round(totals.constantSpeedSeconds())
                + "\n; filament used [mm] = " + Decimals.of(totals.filamentMm(), 1)
                + "\n; filament used [mm3] = " + Decimals.of(totals.volumeMm3(), 1) + "\n";
    }

    private static String safe(String name) {
        String safe = UNSAFE.matcher(name).replaceAll("_");
        return safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
    }

    @Override
    public void close() throws IOException {
        layers.close();
    }

    private final class Facts implements PrintFacts {
        @Override
        public String printerName() {
            return safe(printer.profile().name());
        }

        @Override
        public String version() {
            return Version.NUMBER;
        }

        @Override
        public String versionDate() {
            return Version.DATE;
        }

        @Override
        public double seconds() {
            return totals.seconds();
        }

        @Override
        public double filamentVolumeMm3() {
            return totals.volumeMm3();
        }

        @Override
        public double min(int axis) {
            Box box = check.reached();
            return new double[] {box.minX(), box.minY(), box.minZ()}[axis];
        }

        @Override
        public double max(int axis) {
            Box box = check.reached();
            return new double[] {box.maxX(), box.maxY(), box.maxZ()}[axis];
        }
    }
}
