package org.beadwork.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.infill.Infill;
import org.beadwork.fabrication.plan.Cursor;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.toolpath.BeadCounts;
import org.beadwork.toolpath.Draft;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.SchemeException;
import org.beadwork.toolpath.Toolpath;

/** The pipeline: model, layers, walls, infill, order, moves. Layers run in parallel and come out in order. */
public final class Slicer {
    private final Part part;
    private final Recipe recipe;
    private final Setup setup;
    private final LayerStack stack;
    private final Map<Settings, Setup> setups = new HashMap<>();

    private Slicer(Catalog catalog, Part part, Recipe recipe, BiFunction<Model, Setup, Model> placement) {
        this.part = part;
        this.recipe = recipe;
        setup = new Setup(catalog, recipe.settings());
        try {
            stack = new LayerStack(placement.apply(part.model(), setup), setup, recipe.outlines());
            if (stack.count() == 0) {
                throw new InputException("it is " + stack.model().bounds().size() + ", under half a layer tall; "
                        + Placement.unitWarning(part.model(), setup)
                                .map(Warning::message)
                                .orElse("raise --scale, or lower --layer-height"));
            }
        } catch (InputException e) {
            throw e.in(part.name());
        }
        setups.put(recipe.settings(), setup);
        for (int layer = 0; layer < stack.count(); layer++) {
            setups.computeIfAbsent(recipe.settingsAt(layer), settings -> new Setup(catalog, settings));
        }
    }

    /** Keeps the model's coordinates. */
    public static Slicer inPlace(Catalog catalog, Part part, Recipe recipe) {
        return new Slicer(catalog, part, recipe, Placement::inPlace);
    }

    /** Puts the model at the centre of the bed. */
    public static Slicer onBed(Catalog catalog, Part part, Recipe recipe) {
        return new Slicer(
                catalog,
                part,
                recipe,
                (model, setup) -> Placement.onBed(model, setup, setup.printer().volume()));
    }

    public String name() {
        return part.name();
    }

    public Setup setup() {
        return setup;
    }

    /** With the overrides for that layer. */
    public Setup setupAt(int layer) {
        return Objects.requireNonNull(setups.get(recipe.settingsAt(layer)));
    }

    public LayerStack stack() {
        return stack;
    }

    /** The walls of a layer whose paths the user has edited. */
    Optional<List<Toolpath>> editedWalls(int layer) {
        return Optional.ofNullable(recipe.paths().get(layer))
                .map(paths -> paths.stream()
                        .filter(path -> path.kind().isWall())
                        .map(Extrusion::path)
                        .toList());
    }

    /** What there is to say about the model itself. */
    public List<Warning> modelWarnings() {
        return Stream.concat(part.warnings().stream(), Placement.unitWarning(part.model(), setup).stream())
                .toList();
    }

    /** Computes the walls alone; work runs in parallel, and the sink gets its results in order. */
    public <T> void walls(int threads, Function<Walls, T> work, Consumer<T> sink) {
        Relay<BeadCounts> counts = new Relay<>(0, BeadCounts.NONE);
        run(threads, 0, index -> work.apply(walls(index, counts)), sink);
    }

    /** Computes whole layers. */
    public <T> void plan(int threads, Function<PlannedLayer, T> work, Consumer<T> sink) {
        Relay<BeadCounts> counts = new Relay<>(0, BeadCounts.NONE);
        Relay<Cursor> cursors = new Relay<>(0, Cursor.HOME);
        int lookBack = Math.max(1, setup.integer(Infill.BOTTOM_LAYERS));
        run(threads, lookBack, index -> work.apply(planner(index).plan(walls(index, counts), cursors)), sink);
    }

    /** One layer at once, as if there were none before it to take its counts and its order from. */
    public PlannedLayer preview(int index) {
        return guarded(
                index,
                () -> planner(index)
                        .plan(walls(index, new Relay<>(index, BeadCounts.NONE)), new Relay<>(index, Cursor.HOME)));
    }

    private LayerPlanner planner(int index) {
        return new LayerPlanner(setupAt(index), stack, recipe.paths().get(index));
    }

    private <T> void run(int threads, int lookBack, IntFunction<T> task, Consumer<T> sink) {
        AtomicInteger done = new AtomicInteger();
        InOrder.run(stack.count(), threads, index -> guarded(index, () -> task.apply(index)), result -> {
            stack.forget(done.getAndIncrement() - lookBack);
            sink.accept(result);
        });
    }

    private Walls walls(int index, Relay<BeadCounts> counts) {
        Outline outline = stack.outline(index);
        long start = System.nanoTime();
        Draft draft = setupAt(index).generator().begin(outline);
        long nanos = System.nanoTime() - start;
        BeadCounts below = counts.take(index);
        start = System.nanoTime();
        counts.pass(index, draft.quantise(below));
        Fill fill = draft.finish(0);
        return new Walls(stack.layer(index), outline, fill, (nanos + System.nanoTime() - start) / 1e9);
    }

    private <T> T guarded(int index, Supplier<T> task) {
        try {
            return task.get();
        } catch (InputException | SchemeException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new LayerFailure(stack.layer(index), () -> stack.outline(index), e);
        }
    }
}
