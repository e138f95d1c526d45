package org.beadwork.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.beadwork.geometry.Limits;

/** The one place where text files are decoded: UTF-8, or UTF-16 or UTF-32 by a byte-order mark or by their zeros. */
public final class TextInput {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int SNIFFED_BYTES = 4;

    private TextInput() {}

    public static BufferedReader open(Path file) throws IOException {
        return open(Files.newInputStream(file));
    }

    static BufferedReader open(InputStream source) throws IOException {
        InputStream bytes = new BufferedInputStream(source);
        try {
            bytes.mark(SNIFFED_BYTES);
            Charset charset = charset(Arrays.copyOf(bytes.readNBytes(SNIFFED_BYTES), SNIFFED_BYTES));
            bytes.reset();
            BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset));
            do {
                text.mark(1);
            } while (text.read() == BYTE_ORDER_MARK);
            text.reset();
            return text;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** The whole text, of a file that is refused if it is larger than the limit. */
    public static String read(Path file, long maxBytes) throws IOException {
        Limits.require(Files.size(file), maxBytes, "bytes", "simplify it, or check that it is the right file");
        return read(Files.newInputStream(file));
    }

    /** Closes the stream. */
    public static String read(InputStream bytes) throws IOException {
        try (BufferedReader in = open(bytes)) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            // DOS editors end a file with Ctrl-Z.
            return text.toString().replace("\u001A", "");
        }
    }

    private static Charset charset(byte[] head) {
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head[0] == 0 || head[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        if (head[1] == 0 || head[0] == (byte) 0xFF) {
            return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
