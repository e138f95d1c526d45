package org.beadwork.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The hidden file into which an output is written. Its writer holds a lock on it, which the system lifts when the process
 * ends in any way. So a hidden file that can be locked has been abandoned, and one that cannot is still being written.
 */
record PartialFile(Path path, FileChannel channel) implements Closeable {
    private static final Pattern NAME = Pattern.compile("\\.beadwork-[0-9a-f-]{36}\\.part");

    /**
     * The names of those that this process has open. They are never opened a second time, because on Unix closing any
     * channel to a file lifts all of the process's locks on it.
     */
    private static final Set<String> IN_USE = ConcurrentHashMap.newKeySet();

    /** Makes a new one, and locks it. */
    static PartialFile create(Path folder) throws IOException {
        while (true) {
            PartialFile file = open(folder.resolve(".beadwork-" + UUID.randomUUID() + ".part"));
            // Until it is locked, another process may take it for an abandoned one and remove it.
            if (file.lock() && Files.exists(file.path)) {
                return file;
            }
            file.close();
        }
    }

    private static PartialFile open(Path path) throws IOException {
        IN_USE.add(FileNames.name(path));
        try {
            path.toFile().deleteOnExit();
            return new PartialFile(
                    path, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        } catch (IOException e) {
            IN_USE.remove(FileNames.name(path));
            throw e;
        }
    }

    /** Returns false if another process holds the lock. */
    private boolean lock() {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            // This file system has no locks. Nobody else can lock the file either, so nobody will remove it.
            return true;
        }
    }

    /** Removes those in a folder that no running process is writing. */
    static void removeAbandoned(Path folder) {
        String[] names =
                folder.toFile().list((parent, name) -> NAME.matcher(name).matches());
        for (String name : names == null ? new String[0] : names) {
            if (IN_USE.add(name)) {
                removeIfAbandoned(folder.resolve(name));
                IN_USE.remove(name);
            }
        }
    }

    private static void removeIfAbandoned(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS)) {
            if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is another user's, or has just gone, or cannot be shown to be abandoned. That must not stop this
            // output.
        }
    }

    /** Removes the file, unless it has been renamed. */
    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            IN_USE.remove(FileNames.name(path));
        }
    }
}
