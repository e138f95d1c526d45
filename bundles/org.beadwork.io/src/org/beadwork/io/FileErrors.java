package org.beadwork.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.beadwork.geometry.InputException;

/** Turns the exceptions of file access into one line with a remedy. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException reading(Object file, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InputException(file + ": there is no such file; check the path", e);
        }
        return new InputException(file + ": it cannot be read (" + reason(e) + "); check the file and its rights", e);
    }

    public static InputException writing(Path file, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new InputException(file + ": its folder does not exist; make it, or write somewhere else", e);
        }
        String remedy = e instanceof AccessDeniedException ? "check the rights of its folder" : "free some space";
        return new InputException(
                file + ": it cannot be written (" + reason(e) + "); " + remedy + ", or write somewhere else", e);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
