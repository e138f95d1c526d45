package org.beadwork.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.beadwork.geometry.Limits;

/**
 * The text of a TOML, INI or JSON file of settings. These should be Unicode, but editors on Windows also save them in
 * the system's code page. Nothing in a file says which page that is, so the western one is taken, and the user is told.
 *
 * @param isGuessed whether some of its bytes were not Unicode, and were read as Windows-1252
 */
public record SettingsText(String text, boolean isGuessed) {
    /** What to tell the user, after the name of a file whose encoding was guessed. */
    public static final String GUESS_WARNING =
            "it is not UTF-8, so it is read as Windows-1252; if its names look wrong, save it as UTF-8";

    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    /** The file is refused if it is larger than the limit. */
    public static SettingsText read(Path file, long maxBytes) throws IOException {
        Limits.require(Files.size(file), maxBytes, "bytes", "simplify it, or check that it is the right file");
        return of(Files.readAllBytes(file));
    }

    public static SettingsText of(byte[] bytes) throws IOException {
        // Only UTF-16 and UTF-32 have zeros, and TextInput knows those.
        boolean isWide = IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 0);
        byte[] unicode = isWide ? bytes : asUtf8(bytes);
        // A byte that is replaced takes two or three bytes in UTF-8.
        return new SettingsText(TextInput.read(new ByteArrayInputStream(unicode)), unicode.length != bytes.length);
    }

    /** What is valid UTF-8 is kept, as a file may have been through two editors. */
    private static byte[] asUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_WESTERN));
        }
        return out.flip().toString().getBytes(StandardCharsets.UTF_8);
    }
}
