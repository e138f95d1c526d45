package org.beadwork.host;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.beadwork.fabrication.LatinNames;
import org.beadwork.geometry.InputException;
import org.beadwork.io.FileErrors;
import org.beadwork.io.FileNames;

/**
 * A G-code file on its way to a host.
 *
 * @param name what the host is to call it; it needs no quoting in a header or a path
 */
public record Upload(Path file, String name, long bytes) {
    /** What {@link #percent} counts up to. */
    public static final int WHOLE = 100;

    private static final Set<String> EXTENSIONS = Set.of("gcode", "gco", "g");
    private static final int LONGEST_STEM = 100;

    /** The name is that of a file, whose extension says that it is G-code. */
    public static Upload of(Path file, String name) {
        if (!EXTENSIONS.contains(FileNames.extension(name))) {
            throw new InputException(file + ": its name does not end in .gcode; slice it first, and send the G-code");
        }
        try {
            if (Files.size(file) == 0 || !Files.isRegularFile(file)) {
                throw new InputException(file + ": it is empty, or is no plain file; slice it again");
            }
            String stem = LatinNames.of(FileNames.stem(name)).replaceAll("[^A-Za-z0-9_.-]|^[.-]|\\.(?=\\.|$)", "_");
            return new Upload(
                    file,
                    stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + "." + FileNames.extension(name),
                    Files.size(file));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** How much of it has gone, after so many bytes. */
    public int percent(long sentBytes) {
        return (int) Math.min(WHOLE, WHOLE * sentBytes / bytes);
    }

    /** The file alone, under the given media type. */
    public Body alone(String type) {
        return new Body(type, "", this, "");
    }

    /** As the field "file" of a form, after the given fields. */
    public Body inForm(Map<String, String> fields) {
        String boundary = "beadwork-" + UUID.randomUUID();
        String field = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        StringBuilder head = new StringBuilder();
        new TreeMap<>(fields).forEach((key, value) -> head.append(field + key + "\"\r\n\r\n" + value + "\r\n"));
        head.append(field + "file\"; filename=\"" + name + "\"\r\nContent-Type: application/octet-stream\r\n\r\n");
        return new Body(
                "multipart/form-data; boundary=" + boundary, head.toString(), this, "\r\n--" + boundary + "--\r\n");
    }

    /** What a request carries: the file, between two pieces of ASCII text. */
    public record Body(String type, String head, Upload upload, String tail) {
        long bytes() {
            return head.length() + upload.bytes + tail.length();
        }

        InputStream open() throws IOException {
            return new SequenceInputStream(
                    Collections.enumeration(List.of(ascii(head), Files.newInputStream(upload.file), ascii(tail))));
        }

        private static InputStream ascii(String text) {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
        }
    }
}
