package org.beadwork.ui.session;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Text;
import org.beadwork.job.Catalog;
import org.beadwork.job.Export;
import org.beadwork.job.LayerFailure;
import org.beadwork.job.Part;
import org.beadwork.job.Recipe;
import org.beadwork.job.Settings;
import org.beadwork.job.Setup;
import org.beadwork.job.Slicer;
import org.beadwork.toolpath.SchemeException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The open job, what has been computed of it, and the layer on show. All its methods are for the window's thread. */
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
    private final Worker slicing;
    private final Worker previews;
    private Catalog catalog;
    private @Nullable OpenJob job;
    private Results results = new Results();
    private int layer;
    private @Nullable Coordinate place;
    private Status status = new Status("", 0, 0);

    /** Opening or export, which the status shows in place of the slicing. */
    private @Nullable Status foreground;

    public Session(Catalog catalog, Executor window) {
        this.catalog = catalog;
        this.window = window;
        slicing = new Worker(window, this::fail);
        previews = new Worker(window, this::fail);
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

    /** A worker whose failures show as the job's error. */
    public Worker newWorker() {
        return new Worker(window, this::fail);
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
            return describe(e);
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
        slice();
    }

    public Optional<OpenJob> job() {
        return Optional.ofNullable(job);
    }

    public Recipe recipe() {
        return job == null ? new Recipe(Settings.DEFAULT) : job.recipe();
    }

    void setJob(@Nullable OpenJob opened) {
        job = opened;
        layer = -1;
        place = null;
        slice();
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
        slice();
        announce(Change.RECIPE);
    }

    public Results results() {
        return results;
    }

    public int layerIndex() {
        return Math.max(0, layer);
    }

    /** The layer on show, once it is computed for the present recipe. */
    public Optional<LayerResult> layer() {
        return results.layer(layer);
    }

    public void showLayer(int index) {
        int wanted = Math.max(0, Math.min(results.layerCount() - 1, index));
        if (wanted != layer && results.layerCount() > 0) {
            layer = wanted;
            place = null;
            results.slicer().filter(slicer -> layer().isEmpty()).ifPresent(slicer -> {
                Results current = results;
                previews.compute(() -> LayerResult.of(slicer.preview(wanted)), preview -> preview(current, preview));
            });
            announce(Change.LAYER);
        }
    }

    public void showPlace(Warning warning) {
        if (warning.layer() >= 0) {
            showLayer(warning.layer());
            place = warning.place();
            announce(Change.PLACE);
        }
    }

    public Optional<Coordinate> place() {
        return Optional.ofNullable(place);
    }

    /** Computes everything anew, the layer on show first. */
    public void slice() {
        previews.cancel();
        slicing.cancel();
        Results fresh = new Results();
        results = fresh;
        setStatus(new Status(job == null ? "" : "Slicing", 0, job == null ? 0 : 1));
        if (job != null) {
            Function<Consumer<Warning>, Slicer> pipeline = pipeline();
            int wanted = layer;
            slicing.start(report -> slice(pipeline, wanted, fresh, report));
        }
    }

    /** What makes the slicer for the present job; it can be run on any thread. */
    Function<Consumer<Warning>, Slicer> pipeline() {
        Catalog installed = catalog;
        Part part = job().orElseThrow().part();
        Recipe recipe = recipe();
        return warnings -> Slicer.onBed(installed, part, recipe.usableWith(installed, warnings));
    }

    private void slice(Function<Consumer<Warning>, Slicer> pipeline, int wanted, Results fresh, Executor report) {
        List<Warning> warnings = new ArrayList<>();
        Slicer slicer = pipeline.apply(warnings::add);
        warnings.addAll(slicer.modelWarnings());
        warnings.addAll(slicer.setup().printWarnings());
        int count = slicer.stack().count();
        int first = wanted < 0 ? count / 2 : Math.min(wanted, count - 1);
        report.execute(() -> {
            fresh.begin(slicer, warnings);
            layer = first;
            announce(Change.PART, Change.LAYER);
        });
        LayerResult visible = LayerResult.of(slicer.preview(first));
        report.execute(() -> preview(fresh, visible));
        slicer.plan(
                Runtime.getRuntime().availableProcessors(),
                LayerResult::of,
                result -> report.execute(() -> add(result)));
        Export.requirePrintable(slicer);
    }

    private void preview(Results into, LayerResult preview) {
        into.preview(preview);
        announce(Change.LAYER);
    }

    private void add(LayerResult result) {
        results.add(result);
        boolean complete = results.isComplete();
        setStatus(
                complete
                        ? new Status(results.totals().toString(), 0, 0)
                        : new Status("Slicing", results.totals().layers(), results.layerCount()));
        if (result.layer().index() == layer) {
            announce(Change.LAYER);
        }
        if (complete) {
            announce(Change.RESULTS);
        }
    }

    public void stopSlicing() {
        slicing.cancel();
        setStatus(new Status("Stopped; Slice (F5) starts again", 0, 0));
        announce(Change.RESULTS);
    }

    private void fail(Throwable failure) {
        results.fail(describe(failure));
        setStatus(new Status(describe(failure), 0, 0));
        announce(Change.RESULTS);
    }

    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory; start Beadwork with BEADWORK_JAVA_OPTS=-Xmx8g";
        }
        boolean worded = failure instanceof InputException
                || failure instanceof SchemeException
                || failure instanceof LayerFailure;
        return Text.oneLine(
                worded
                        ? String.valueOf(failure.getMessage())
                        : "Beadwork failed with " + failure + "; please report it");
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

    public void close() {
        slicing.close();
        previews.close();
    }
}
