package org.beadwork.io.dxf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;
import org.beadwork.io.Numbers;
import org.beadwork.io.TextInput;

/** The sections of an ASCII DXF file that hold its shapes. Each group takes two lines: a code, and a value. */
final class DxfFile {
    private static final int LONGEST_LINE = 100_000;
    private static final int COMMENT = 999;
    private static final int VARIABLE = 9;
    private static final int NAME = 2;
    private static final int LAYER = 8;

    /** A character that the drawing's code page lacks is written by its number in Unicode. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})");

    /** A frozen layer's flag; one that is switched off has a negative colour. */
    private static final int FROZEN = 1;

    final List<Entity> entities = new ArrayList<>();
    final Map<String, Entity> blocks = new HashMap<>();

    /** Those that are frozen or off, and the one on which CAD programs keep the points of dimensions. */
    final Set<String> hiddenLayers = new HashSet<>(Set.of("DEFPOINTS"));

    /** Those that are shown on screen, but set not to plot. */
    final Set<String> unplottedLayers = new HashSet<>();

    /** The code in $INSUNITS; 0 if there is none. */
    int unit;

    private final BufferedReader in;
    private final StringBuilder text = new StringBuilder();
    private int line;
    private long count;
    private String section = "";
    private String codePage = "";

    /** Whether a name has bytes that could not be decoded. */
    private boolean hasGarbledName;

    /** Where entities go: to the drawing, or to the block that is open. */
    private List<Entity> owner = entities;

    private DxfFile(BufferedReader in) {
        this.in = in;
    }

    static DxfFile read(Path file) throws IOException {
        Limits.require(
                Files.size(file), Limits.OUTLINE_FILE_BYTES, "bytes", "purge it, or export only the part's outline");
        DxfFile dxf = read(TextInput.open(file));
        // Before AutoCAD 2007, text was not UTF-8 but in the code page that the header names.
        return dxf.hasGarbledName && startsAsAscii(file)
                ? read(new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset(dxf.codePage))))
                : dxf;
    }

    private static DxfFile read(BufferedReader text) throws IOException {
        try (text) {
            DxfFile dxf = new DxfFile(text);
            dxf.readRecords();
            return dxf;
        }
    }

    /** A file with a byte-order mark, or in UTF-16, is Unicode whatever its header says. */
    private static boolean startsAsAscii(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            byte[] head = bytes.readNBytes(2);
            return head.length == 2 && head[0] > 0 && head[1] > 0;
        }
    }

    /** The header gives a name such as ANSI_1251. Without one that Java knows, the code page is the Western one. */
    private static Charset charset(String codePage) {
        String number = codePage.replaceAll("\\D", "");
        return Charset.forName(Stream.of("windows-" + number, "ms" + number, "cp" + number)
                .filter(Charset::isSupported)
                .findFirst()
                .orElse("windows-1252"));
    }

    private void readRecords() throws IOException {
        Entity record = new Entity("", 0);
        String variable = "";
        while (!record.type.equals("EOF") && nextCode()) {
            int code = code();
            String value = nextLine() ? text.toString().strip() : "";
            if (code == 0) {
                file(record);
                record = new Entity(value.toUpperCase(Locale.ROOT).intern(), line);
                variable = "";
            } else if (code == VARIABLE) {
                variable = value;
            } else if (variable.isEmpty()) {
                record.add(code, decoded(code, value));
            } else if (code != COMMENT) {
                noteVariable(variable, value);
            }
        }
        file(record);
        if (!section.isEmpty()) {
            throw new InputException(
                    "it is cut short within its section " + Text.quote(section) + "; export or copy it again");
        }
    }

    private void noteVariable(String variable, String value) {
        if (variable.equalsIgnoreCase("$INSUNITS")) {
            unit = (int) Numbers.parse(value);
        } else if (variable.equalsIgnoreCase("$DWGCODEPAGE")) {
            codePage = value;
        }
    }

    /** Of all text, only the names of layers and blocks matter. */
    private String decoded(int code, String value) {
        return code == NAME || code == LAYER ? decodedName(value) : value;
    }

    private String decodedName(String name) {
        hasGarbledName |= name.indexOf('\uFFFD') >= 0;
        return name.indexOf('\\') < 0
                ? name
                : ESCAPE.matcher(name)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** A value may be an empty line, but a code never is. */
    private boolean nextCode() throws IOException {
        boolean more = nextLine();
        while (more && text.toString().isBlank()) {
            more = nextLine();
        }
        return more;
    }

    private int code() {
        double code = Numbers.parse(text);
        if (code != Math.rint(code)) {
            throw new InputException(
                    text.indexOf("AutoCAD Binary DXF") >= 0 || text.indexOf("AC10") == 0
                            ? "it is binary DXF or DWG; save it as ASCII DXF"
                            : "line " + line + ": " + Text.quote(text.toString())
                                    + " is not a DXF group code; save the drawing again as ASCII DXF");
        }
        return (int) code;
    }

    private boolean nextLine() throws IOException {
        text.setLength(0);
        line++;
        int c = in.read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            Limits.require(text.length(), LONGEST_LINE, "characters in a line", "save it as ASCII DXF");
            text.append(Character.isSpaceChar(c) || c == '\u001A' ? ' ' : (char) c);
        }
        if (c == '\r') {
            in.mark(1);
            if (in.read() != '\n') {
                in.reset();
            }
        }
        return c >= 0 || text.length() > 0;
    }

    private void file(Entity record) {
        switch (record.type) {
            case "SECTION" -> section = record.name();
            case "ENDSEC", "ENDBLK" -> {
                section = record.type.equals("ENDSEC") ? "" : section;
                owner = entities;
            }
            case "BLOCK" -> {
                counted(record);
                blocks.put(record.name(), record);
                owner = record.members;
            }
            case "LAYER" -> noteLayer(record);
            default -> addEntity(record);
        }
    }

    private void noteLayer(Entity layer) {
        if (layer.hasFlag(FROZEN) || layer.number(62, 0) < 0) {
            hiddenLayers.add(counted(layer).name());
        } else if (layer.number(290, 1) == 0 && !hiddenLayers.contains(layer.name())) {
            unplottedLayers.add(counted(layer).name());
        }
    }

    private void addEntity(Entity record) {
        if (!(section.equals("ENTITIES") || section.equals("BLOCKS")) || record.type.equals("SEQEND")) {
            return;
        }
        boolean isVertex = record.type.equals("VERTEX") && !owner.isEmpty();
        (isVertex ? owner.get(owner.size() - 1).members : owner).add(counted(record));
    }

    private Entity counted(Entity record) {
        Limits.require(++count, Limits.INSTANCES, "entities", "simplify the drawing");
        return record;
    }
}
