package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.job.hold.FloatingIslands;
import org.beadwork.job.hold.Hold;
import org.beadwork.job.hold.LayerBeads;
import org.beadwork.patterns.Clipping;
import org.beadwork.support.Scene;
import org.beadwork.support.SupportLayer;
import org.beadwork.support.SupportSettings;
import org.locationtech.jts.geom.Coordinate;

/**
 * Carries support that starts in the air down to something that holds it. A style keeps its clearance to the sides of the
 * part, so support that comes down on a steep slope ends some layers above that slope. Its lowest beads are repeated on the
 * layers below, within the clearance, until only the usual gap is left under them. It serves many threads.
 */
final class Landings {
    /** Support is carried down by no more than this many times its clearance, which is enough for a slope of 70°. */
    private static final double DEEPEST_CLEARANCES = 3;

    /** The edge of a bead that is carried down keeps this far from the part, which is more than a move strays from its path. */
    private static final double CLEARANCE_MM = 0.06;

    private final Scene scene;
    private final IntFunction<SupportLayer> planned;
    private final IntUnaryOperator acrossGap;
    private final double width;
    private final double deepestMm;
    private final LayerCache<Hold> supportBeads;

    /** For each layer, the beads that are added one layer under it, two layers under it, and so on. */
    private final LayerCache<List<List<Extrusion>>> added = new LayerCache<>(this::carryDown);

    /** @param acrossGap gives the layer of the part on which a layer's support stands */
    Landings(Scene scene, IntFunction<SupportLayer> planned, IntUnaryOperator acrossGap) {
        this.scene = scene;
        this.planned = planned;
        this.acrossGap = acrossGap;
        width = SupportSettings.beadWidth(scene.values());
        deepestMm = DEEPEST_CLEARANCES * scene.values().number(SupportSettings.CLEARANCE);
        supportBeads =
                new LayerCache<>(layer -> new LayerBeads(planned.apply(layer).paths()).support());
    }

    /** The beads that a layer gains, for the support that starts above it. */
    List<Extrusion> on(int layer) {
        List<Extrusion> beads = new ArrayList<>();
        for (int above = layer + 1; above < scene.schedule().count() && isInReach(layer, above); above++) {
            List<List<Extrusion>> under = added.get(above);
            beads.addAll(above - layer <= under.size() ? under.get(above - layer - 1) : List.of());
        }
        return beads;
    }

    private boolean isInReach(int layer, int above) {
        return layer > 0 && scene.schedule().top(above) - scene.schedule().top(layer) <= deepestMm;
    }

    private List<List<Extrusion>> carryDown(int start) {
        List<List<Extrusion>> all = new ArrayList<>();
        List<Extrusion> paths = planned.apply(start).paths();
        for (List<Extrusion> island : FloatingIslands.among(paths, ground(start))) {
            List<List<Extrusion>> layers = carryDown(island, start);
            for (int i = 0; i < layers.size(); i++) {
                if (i == all.size()) {
                    all.add(new ArrayList<>());
                }
                all.get(i).addAll(layers.get(i));
            }
        }
        return all;
    }

    /** Nothing is added under an island that finds no ground within reach. */
    private List<List<Extrusion>> carryDown(List<Extrusion> island, int start) {
        List<List<Extrusion>> layers = new ArrayList<>();
        List<Extrusion> beads = island;
        for (int layer = start - 1; isInReach(layer, start) && !beads.isEmpty(); layer--) {
            Predicate<Coordinate> isClear = clearOfParts(layer);
            beads = beads.stream()
                    .flatMap(bead ->
                            Clipping.keep(bead.path(), isClear, width).stream().map(bead::with))
                    .toList();
            layers.add(beads);
            if (!beads.isEmpty() && FloatingIslands.among(beads, ground(layer)).isEmpty()) {
                return layers;
            }
        }
        return List.of();
    }

    /** The part is taken by its outline here, as its beads are not made yet. */
    private Hold ground(int layer) {
        Hold part = (x, y, radiusMm) ->
                scene.footing(acrossGap.applyAsInt(layer) + 1).beyond(x, y) < radiusMm;
        Hold support = (x, y, radiusMm) -> supportBeads.get(layer - 1).touches(x, y, radiusMm);
        return support.or(part).widenedBy(HoldCheck.SUPPORT_SLACK_WIDTHS * width / 2);
    }

    private Predicate<Coordinate> clearOfParts(int layer) {
        double clearMm = width / 2 + CLEARANCE_MM;
        List<Footing> near = IntStream.range(
                        acrossGap.applyAsInt(layer) + 1, scene.schedule().count())
                .takeWhile(other -> other <= layer || acrossGap.applyAsInt(other) < layer)
                .mapToObj(other -> scene.footing(other + 1))
                .toList();
        EdgeDistance others = new EdgeDistance(scene.obstacles(layer), 2 * width);
        return point -> others.outside(point.x, point.y) > width
                && near.stream().allMatch(own -> own.beyond(point.x, point.y) > clearMm);
    }

    /** Lets go of what no layer above this one needs. */
    void finished(int layer) {
        added.forget(layer + 1);
        supportBeads.forget(layer - 1);
    }
}
