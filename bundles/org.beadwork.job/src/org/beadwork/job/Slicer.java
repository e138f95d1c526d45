package org.beadwork.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.order.Cursor;
import org.beadwork.regions.HoleBridging;
import org.beadwork.regions.Skins;
import org.beadwork.toolpath.BeadCounts;
import org.beadwork.toolpath.Draft;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.SchemeException;
import org.beadwork.toolpath.Toolpath;

/** The pipeline: model, layers, walls, regions, patterns, order, moves. Layers run in parallel and come out in order. */
public final class Slicer {
    private final Part part;
    private final Recipe recipe;
    private final Setup setup;
    private final LayerStack stack;
    private final List<Setup> setups = new ArrayList<>();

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
        Map<Settings, Setup> distinct = new HashMap<>(Map.of(recipe.settings(), setup));
        Function<Settings, Setup> resolved =
                settings -> distinct.computeIfAbsent(settings, key -> new Setup(catalog, key));
        for (int layer = 0; layer < stack.count(); layer++) {
            setups.add(resolved.apply(recipe.settingsAt(layer)));
        }
        if (!stack.isFlat()) {
            setups.set(0, resolved.apply(recipe.settingsAt(0).with(FirstLayer.changes(setups.get(0)))));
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
        return setups.get(layer);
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
        run(threads, index -> work.apply(walls(index, stack.outline(index), counts)), stack::forget, sink);
    }

    /** Computes whole layers. */
    public <T> void plan(int threads, Function<PlannedLayer, T> work, Consumer<T> sink) {
        Relay<BeadCounts> counts = new Relay<>(0, BeadCounts.NONE);
        Relay<Cursor> cursors = new Relay<>(0, Cursor.HOME);
        WalledLayers layers = new WalledLayers(this, layer -> counts);
        int ahead = Math.max(1, most(Skins::topLayers));
        // A layer asks for the skin of the one below, and that for the walls of its own bottom layers.
        int behind = Math.max(HoleBridging.STEPS, most(Skins::bottomLayers)) + 1;
        IntFunction<T> task = index -> {
            // Each task makes the walls that no earlier one needs, so that no two wait for the same.
            IntStream.rangeClosed(index == 0 ? 0 : index + ahead, index + ahead).forEach(layers::areas);
            return work.apply(plan(index, layers, cursors));
        };
        run(
                threads,
                task,
                done -> {
                    layers.forget(done - behind);
                    stack.forget(done - behind);
                },
                sink);
    }

    private int most(ToIntFunction<Skins> layers) {
        return setups.stream().distinct().map(Skins::new).mapToInt(layers).max().orElseThrow();
    }

    /** One layer at once, as if there were none before it to take its counts and its order from. */
    public PlannedLayer preview(int index) {
        WalledLayers layers = new WalledLayers(this, layer -> new Relay<>(layer, BeadCounts.NONE));
        return guarded(index, () -> plan(index, layers, new Relay<>(index, Cursor.HOME)));
    }

    /** Whether any of the part itself is printed on a layer. */
    boolean holdsPart(int index) {
        List<Extrusion> edited = recipe.paths().get(index);
        return edited != null
                ? edited.stream().anyMatch(path -> path.kind() != Kind.SKIRT)
                : guarded(
                        index,
                        () -> !setupAt(index)
                                .generator()
                                .fill(stack.outline(index))
                                .paths()
                                .isEmpty());
    }

    private PlannedLayer plan(int index, WalledLayers layers, Relay<Cursor> cursors) {
        return new LayerPlanner(index, setupAt(index), stack, layers)
                .plan(recipe.paths().get(index), cursors);
    }

    private <T> void run(int threads, IntFunction<T> task, IntConsumer finished, Consumer<T> sink) {
        AtomicInteger done = new AtomicInteger();
        InOrder.run(stack.count(), threads, index -> guarded(index, () -> task.apply(index)), result -> {
            finished.accept(done.getAndIncrement());
            sink.accept(result);
        });
    }

    Walls walls(int index, Outline outline, Relay<BeadCounts> counts) {
        long start = System.nanoTime();
        Draft draft = setupAt(index).generator().begin(outline);
        long nanos = System.nanoTime() - start;
        BeadCounts below = counts.take(index);
        start = System.nanoTime();
        counts.pass(index, draft.quantise(below));
        Fill fill = draft.finish(0);
        return new Walls(stack.layer(index), outline, fill, (nanos + System.nanoTime() - start) / 1e9);
    }

    /** Names the layer in a failure of our own. */
    <T> T guarded(int index, Supplier<T> task) {
        try {
            return task.get();
        } catch (InputException | SchemeException | CancellationException | LayerFailure e) {
            throw e;
        } catch (RuntimeException e) {
            throw new LayerFailure(stack.layer(index), () -> stack.outline(index), e);
        }
    }
}
