package org.beadwork.ui.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.job.model.Job;
import org.beadwork.job.store.JobFile;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work, named by this process, and finds the copies that ended processes have left. */
public final class Recovery {
    private static final String SUFFIX = "." + JobFile.EXTENSION;
    private static final int CLOSING_SECONDS = 30;

    /** A copy that was left behind, and the job's own file if it had one. */
    public record Orphan(Path copy, @Nullable Path original) {}

    private final Path folder;
    private final Path copy;
    private final Consumer<String> problems;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Worker::daemon);
    private final AtomicInteger latest = new AtomicInteger();

    public Recovery(Path folder, Consumer<String> problems) {
        this.folder = folder;
        this.problems = problems;
        copy = folder.resolve(nameOf(ProcessHandle.current()));
    }

    /** Process ids are reused, so the start time is part of the name. */
    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::toEpochMilli).orElse(0L) + SUFFIX;
    }

    private static Path noteOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".origin");
    }

    void follow(@Nullable OpenJob open) {
        Job unsaved = open != null && open.isDirty() ? open.job() : null;
        String original = open == null
                ? ""
                : open.file().map(file -> file.toAbsolutePath().toString()).orElse("");
        int turn = latest.incrementAndGet();
        inTurn(() -> {
            if (unsaved == null) {
                delete(copy);
            } else if (turn == latest.get()) {
                Files.createDirectories(folder);
                Files.writeString(noteOf(copy), original);
                JobFile.save(unsaved, copy);
            }
            return copy;
        });
    }

    /** The latest first. */
    public List<Orphan> orphans() {
        File[] copies = folder.toFile().listFiles((parent, name) -> name.matches("\\d{1,18}-\\d+\\" + SUFFIX));
        return Stream.of(copies == null ? new File[0] : copies)
                .filter(file -> !isOwned(file.getName()))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(file -> new Orphan(file.toPath(), originalOf(file.toPath())))
                .toList();
    }

    private static boolean isOwned(String name) {
        return ProcessHandle.of(Long.parseLong(name.substring(0, name.indexOf('-'))))
                .filter(process -> nameOf(process).equals(name))
                .isPresent();
    }

    private static @Nullable Path originalOf(Path copy) {
        try {
            String note = Files.readString(noteOf(copy));
            return note.isEmpty() ? null : Path.of(note);
        } catch (IOException e) {
            // Saving will then ask where to.
            return null;
        }
    }

    public void discard(Orphan orphan) {
        inTurn(() -> delete(orphan.copy));
    }

    /** Waits for this process to have its own copy. */
    void discardOnceKept(Orphan orphan) {
        inTurn(() -> Files.exists(copy) && delete(orphan.copy));
    }

    private static boolean delete(Path copy) throws IOException {
        Files.deleteIfExists(noteOf(copy));
        return Files.deleteIfExists(copy);
    }

    private void inTurn(Callable<?> action) {
        writer.execute(() -> {
            try {
                action.call();
            } catch (Exception e) {
                problems.accept("No copy for recovery could be kept (" + e.getMessage() + "); save your work");
            }
        });
    }

    /** For an orderly end, after the user has saved or chosen not to. */
    public void close() throws InterruptedException {
        follow(null);
        writer.shutdown();
        writer.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    }
}
