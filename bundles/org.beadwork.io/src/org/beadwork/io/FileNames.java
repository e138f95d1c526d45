package org.beadwork.io;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
    private FileNames() {}

    /** Without its folders. */
    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** In lower case, without the dot; empty if there is none. */
    public static String extension(Path file) {
        return extension(name(file));
    }

    public static String extension(String name) {
        return name.substring(Math.min(name.length(), stem(name).length() + 1)).toLowerCase(Locale.ROOT);
    }

    /** A file's name without its extension. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
