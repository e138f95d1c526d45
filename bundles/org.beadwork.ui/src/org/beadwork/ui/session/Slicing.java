package org.beadwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Catalog;
import org.beadwork.job.Export;
import org.beadwork.job.Part;
import org.beadwork.job.Recipe;
import org.beadwork.job.Slicer;
import org.beadwork.ui.session.Session.Change;
import org.beadwork.ui.session.Session.Status;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** What has been computed of the open job, and the layer on show. All its methods are for the window's thread. */
public final class Slicing {
    private final Session session;

    private final Worker whole;
    private final Worker previews;
    private Results results = new Results();
    private int layer;
    private @Nullable Coordinate place;

    Slicing(Session session) {
        this.session = session;
        whole = newWorker();
        previews = newWorker();
    }

    /** A worker whose failures show as the job's error. */
    public Worker newWorker() {
        return new Worker(session.window(), this::fail);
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
            results.slicer()
                    .filter(slicer -> layer().isEmpty())
                    .ifPresent(slicer -> previews.compute(() -> LayerResult.of(slicer.preview(wanted)), this::preview));
            session.announce(Change.LAYER);
        }
    }

    public void showPlace(Warning warning) {
        if (warning.layer() >= 0) {
            showLayer(warning.layer());
            place = warning.place();
            session.announce(Change.PLACE);
        }
    }

    public Optional<Coordinate> place() {
        return Optional.ofNullable(place);
    }

    /** For another job, which opens at its middle layer. */
    void startOver() {
        layer = -1;
        place = null;
        start();
    }

    /** Computes everything anew, the layer on show first. */
    public void start() {
        // A cancelled worker reports no more, so nothing of the old recipe reaches the new results.
        previews.cancel();
        whole.cancel();
        results = new Results();
        boolean open = session.job().isPresent();
        session.setStatus(new Status(open ? "Slicing" : "", 0, open ? 1 : 0));
        if (open) {
            Function<Consumer<Warning>, Slicer> pipeline = pipeline();
            int wanted = layer;
            whole.start(report -> slice(pipeline, wanted, report));
        }
    }

    /** What makes the slicer for the present job; it can be run on any thread. */
    Function<Consumer<Warning>, Slicer> pipeline() {
        Catalog installed = session.catalog();
        Part part = session.job().orElseThrow().part();
        Recipe recipe = session.recipe();
        return warnings -> Slicer.onBed(installed, part, recipe.usableWith(installed, warnings));
    }

    private void slice(Function<Consumer<Warning>, Slicer> pipeline, int wanted, Executor report) {
        List<Warning> warnings = new ArrayList<>();
        Slicer slicer = pipeline.apply(warnings::add);
        warnings.addAll(slicer.modelWarnings());
        warnings.addAll(slicer.setup().printWarnings());
        int count = slicer.stack().count();
        int first = wanted < 0 ? count / 2 : Math.min(wanted, count - 1);
        report.execute(() -> {
            results.begin(slicer, warnings);
            layer = first;
            session.announce(Change.PART, Change.LAYER);
        });
        LayerResult visible = LayerResult.of(slicer.preview(first));
        report.execute(() -> preview(visible));
        slicer.plan(
                Runtime.getRuntime().availableProcessors(),
                LayerResult::of,
                result -> report.execute(() -> add(result)));
        Export.requirePrintable(slicer);
    }

    private void preview(LayerResult preview) {
        results.preview(preview);
        session.announce(Change.LAYER);
    }

    private void add(LayerResult result) {
        results.add(result);
        boolean complete = results.isComplete();
        session.setStatus(
                complete
                        ? new Status(results.totals().toString(), 0, 0)
                        : new Status("Slicing", results.totals().layers(), results.layerCount()));
        if (result.layer().index() == layer) {
            session.announce(Change.LAYER);
        }
        if (complete) {
            session.announce(Change.RESULTS);
        }
    }

    public void stop() {
        whole.cancel();
        session.setStatus(new Status("Stopped; Slice (F5) starts again", 0, 0));
        session.announce(Change.RESULTS);
    }

    private void fail(Throwable failure) {
        String message = Failures.describe(failure);
        results.fail(message);
        session.setStatus(new Status(message, 0, 0));
        session.announce(Change.RESULTS);
    }

    public void close() {
        whole.close();
        previews.close();
    }
}
