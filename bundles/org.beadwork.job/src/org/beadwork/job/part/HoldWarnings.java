package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.Relay;
import org.beadwork.job.hold.Fault;
import org.beadwork.support.SupportSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Tells the user of the beads that would fall, and what to do about it. Loose beads go on for some layers and over several
 * paths, so only the lowest sign of each place is reported. An island is worse, and is reported unless another island was
 * named close to it.
 */
final class HoldWarnings {
    /** Faults that are this near to each other sideways are at one place. */
    private static final double SAME_PLACE_MM = 5;

    /** The same in height. */
    private static final double SAME_HEIGHT_MM = 2;

    /**
     * What the layers not far below have found. Each point has its height.
     *
     * @param points points along all of their faults
     * @param namedIslands the places that warnings about islands have given
     */
    private record Known(List<Coordinate> points, List<Coordinate> namedIslands) {
        Known above(double z) {
            return new Known(above(points, z), above(namedIslands, z));
        }

        private static List<Coordinate> above(List<Coordinate> all, double z) {
            return new ArrayList<>(all.stream().filter(point -> point.z >= z).toList());
        }
    }

    private final PlacedPart part;
    private final Relay<Known> known;

    HoldWarnings(PlacedPart part, int firstLayer) {
        this.part = part;
        known = new Relay<>(firstLayer, new Known(List.of(), List.of()));
    }

    /** It must be called for every layer, and waits for the one below. */
    void report(int layer, FilledLayer filled, Consumer<Warning> warnings) {
        double z = part.stack().layer(layer).z();
        Known recent = known.take(layer).above(z - SAME_HEIGHT_MM);
        List<Fault> loose = new ArrayList<>();
        for (Fault fault : filled.faults()) {
            if (!fault.isIsland()) {
                loose.add(fault);
            } else if (recent.namedIslands.stream().noneMatch(place -> isNear(fault, place))) {
                warnings.accept(warning(fault, layer, filled.interiorBelow()));
                recent.namedIslands.add(place(fault, z));
            }
        }
        filled.faults().stream().filter(Fault::isIsland).forEach(island -> remember(island, recent.points, z));
        takeNear(loose, recent.points, 0, z);
        while (!loose.isEmpty()) {
            warnings.accept(warning(loose.get(0), layer, filled.interiorBelow()));
            recent.points.add(place(loose.get(0), z));
            takeNear(loose, recent.points, recent.points.size() - 1, z);
        }
        known.pass(layer, recent);
    }

    private static Coordinate place(Fault fault, double z) {
        return new Coordinate(fault.points().get(0).x, fault.points().get(0).y, z);
    }

    private static boolean isNear(Fault fault, Coordinate place) {
        return fault.points().stream().anyMatch(point -> point.distance(place) < SAME_PLACE_MM);
    }

    /** Moves the faults that chain up to the known points, from the given one on, over to those. */
    private static void takeNear(List<Fault> faults, List<Coordinate> known, int from, double z) {
        for (int i = from; i < known.size() && !faults.isEmpty(); i++) {
            Coordinate seed = known.get(i);
            faults.removeIf(fault -> {
                boolean isNear = isNear(fault, seed);
                if (isNear) {
                    remember(fault, known, z);
                }
                return isNear;
            });
        }
    }

    private static void remember(Fault fault, List<Coordinate> known, double z) {
        for (Coordinate point : fault.points()) {
            if (known.stream().noneMatch(other -> other.z == z && other.distance(point) < SAME_PLACE_MM / 2)) {
                known.add(new Coordinate(point.x, point.y, z));
            }
        }
    }

    private Warning warning(Fault fault, int layer, Geometry interiorBelow) {
        String words = part.isVaseLoop(layer) ? "a wall hangs in the air" : fault.words();
        return new Warning(
                words + " at a height of "
                        + Decimals.of(part.stack().layer(layer).z(), 2) + " mm; " + remedy(fault, layer, interiorBelow),
                layer,
                fault.points().get(0));
    }

    private String remedy(Fault fault, int layer, Geometry interiorBelow) {
        if (part.editedPaths(layer).isPresent() || part.editedPaths(layer - 1).isPresent()) {
            return "check the edited paths of this layer and the one below, or revert the edit";
        }
        if (part.isVase()) {
            return "the slope is too flat for a spiral, so lower --layer-height or set vase=off";
        }
        if (fault.kind().isSupport()) {
            return "try the other --support, or turn the part";
        }
        EdgeDistance interior = new EdgeDistance(interiorBelow, Grid.STEP_MM);
        if (2
                        * fault.points().stream()
                                .filter(point -> interior.contains(point.x, point.y))
                                .count()
                > fault.points().size()) {
            return fault.kind() == Kind.SPARSE
                    ? "choose another infill-pattern, or raise --infill below it"
                    : "the inside of the part is too empty there, so raise --infill or top-layers";
        }
        return overhangRemedy();
    }

    private String overhangRemedy() {
        if (!part.isSupported()) {
            return "use --support tree or lines, or --orient auto";
        }
        return part.setup().text(SupportSettings.FROM).equals("bed")
                ? "set support.from=everywhere, or turn the part"
                : "try the other --support, enforce support there, or turn the part";
    }
}
