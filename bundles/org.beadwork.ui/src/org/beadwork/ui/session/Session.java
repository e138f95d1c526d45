package org.beadwork.ui.session;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.job.Catalog;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import org.beadwork.job.Setup;
import org.beadwork.toolpath.SchemeException;
import org.jspecify.annotations.Nullable;

/** The open job, the status, and who listens for changes to them. All its methods are for the window's thread. */
public final class Session {
    /** What a view may listen for. */
    public enum Change {
        /** Another job, or none, is open. */
        JOB,
        RECIPE,
        /** The part has been placed and its layers counted. */
        PART,
        /** Another layer is on show, or the one on show has been computed anew. */
        LAYER,
        /** Slicing has ended, well or not. */
        RESULTS,
        STATUS,
        CATALOG,
        THEME,
        /** A place on the layer is to be pointed out. */
        PLACE
    }

    /** What is going on; the total is 0 if nothing is. */
    public record Status(String text, int done, int total) {}

    private final Executor window;
    private final Map<Change, List<Runnable>> listeners = new EnumMap<>(Change.class);
    private final Slicing slicing;
    private Catalog catalog;
    private @Nullable OpenJob job;
    private Status status = new Status("", 0, 0);

    /** Opening or export, which the status shows in place of the slicing. */
    private @Nullable Status foreground;

    public Session(Catalog catalog, Executor window) {
        this.catalog = catalog;
        this.window = window;
        slicing = new Slicing(this);
    }

    /** Returns what stops the listening. */
    public Runnable listen(Runnable listener, Change... changes) {
        Stream.of(changes)
                .forEach(change -> listeners
                        .computeIfAbsent(change, c -> new CopyOnWriteArrayList<>())
                        .add(listener));
        return () -> listeners.values().forEach(list -> list.remove(listener));
    }

    public void announce(Change... changes) {
        Stream.of(changes)
                .flatMap(change -> listeners.getOrDefault(change, List.of()).stream())
                .distinct()
                .toList()
                .forEach(Runnable::run);
    }

    public Slicing slicing() {
        return slicing;
    }

    public Executor window() {
        return window;
    }

    /** The settings resolved, unless they are at fault. */
    public Optional<Setup> setup(Settings settings) {
        return complaint(settings).isEmpty() ? Optional.of(resolve(settings)) : Optional.empty();
    }

    /** What is wrong with the settings, or an empty string. */
    public String complaint(Settings settings) {
        try {
            resolve(settings);
            return "";
        } catch (InputException | SchemeException e) {
            return Failures.describe(e);
        }
    }

    private Setup resolve(Settings settings) {
        return new Setup(
                catalog, new Recipe(settings).usableWith(catalog, warning -> {}).settings());
    }

    /** Says something in the status bar. */
    public void note(String text) {
        setStatus(new Status(text, status.done, status.total));
    }

    public Catalog catalog() {
        return catalog;
    }

    public void setCatalog(Catalog installed) {
        catalog = installed;
        announce(Change.CATALOG);
        slicing.start();
    }

    public Optional<OpenJob> job() {
        return Optional.ofNullable(job);
    }

    public Recipe recipe() {
        return job == null ? new Recipe(Settings.DEFAULT) : job.recipe();
    }

    void setJob(@Nullable OpenJob opened) {
        job = opened;
        slicing.startOver();
        announce(Change.JOB, Change.RECIPE);
    }

    /** Makes one step that can be undone. */
    public void change(String label, Recipe next) {
        if (job != null && !next.equals(job.recipe())) {
            job.change(label, next);
            recipeChanged();
        }
    }

    public void undo() {
        job().filter(OpenJob::canUndo).map(OpenJob::undo).ifPresent(label -> recipeChanged("Undid: " + label));
    }

    public void redo() {
        job().filter(OpenJob::canRedo).map(OpenJob::redo).ifPresent(label -> recipeChanged("Redid: " + label));
    }

    private void recipeChanged(String what) {
        recipeChanged();
        note(what);
    }

    private void recipeChanged() {
        slicing.start();
        announce(Change.RECIPE);
    }

    public Status status() {
        return foreground != null ? foreground : status;
    }

    void setStatus(Status now) {
        status = now;
        announce(Change.STATUS);
    }

    void setForeground(@Nullable Status now) {
        foreground = now;
        announce(Change.STATUS);
    }
}
