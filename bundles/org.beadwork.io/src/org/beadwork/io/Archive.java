package org.beadwork.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;

/** An untrusted zip file. Nothing is unpacked to disk, and what would unpack to too much is refused. */
public final class Archive implements Closeable {
    /** Meshes as XML pack about 5 to 1, and very regular ones 20 to 1. */
    private static final long MOST_RATIO = 200;

    private static final long ANY_RATIO_BYTES = 20_000_000;

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private long unpacked;

    public Archive(Path file) throws IOException {
        try {
            // Every byte is valid in this charset, so an odd name for a thumbnail cannot spoil the file.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException("it is cut short, or is not a zip archive; export or copy it again", e);
        }
    }

    /** Part names ignore case and a leading slash, and may be percent-encoded. */
    public static String key(String name) {
        String plain = name.replace('\\', '/').replaceFirst("^\\.?/+", "");
        StringBuilder key = new StringBuilder();
        for (byte b : plain.getBytes(StandardCharsets.UTF_8)) {
            key.append(b > ' ' ? String.valueOf((char) b) : String.format(Locale.ROOT, "%%%02x", b));
        }
        return key.toString().toLowerCase(Locale.ROOT);
    }

    /** In order. */
    public List<String> names() {
        return entries.values().stream().map(ZipEntry::getName).sorted().toList();
    }

    public boolean has(String name) {
        return entries.containsKey(key(name));
    }

    public InputStream open(String name) throws IOException {
        ZipEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new InputException("its part " + Text.quote(name) + " is missing; export it again");
        }
        unpacked += entry.getSize();
        Limits.require(unpacked, Limits.UNPACKED_BYTES, "unpacked bytes", "export it more coarsely");
        if (entry.getSize() > Math.max(ANY_RATIO_BYTES, MOST_RATIO * entry.getCompressedSize())) {
            throw new InputException("its part " + Text.quote(name) + " unpacks to more than " + MOST_RATIO
                    + " times its size, which no model does; export it again");
        }
        return new FilterInputStream(zip.getInputStream(entry)) {
            private long left = entry.getSize();

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(0, count);
                if (left < 0) {
                    throw new InputException("its part " + Text.quote(name) + " is larger than it says; copy it again");
                }
                return count;
            }
        };
    }

    public void readXml(String name, Consumer<Xml> reader) throws IOException {
        try (Reader text = TextInput.open(open(name))) {
            try {
                reader.accept(new Xml(text));
            } catch (InputException e) {
                throw e.in(name);
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
