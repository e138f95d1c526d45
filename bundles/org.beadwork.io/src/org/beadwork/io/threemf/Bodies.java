package org.beadwork.io.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.io.Project;
import org.locationtech.jts.geom.Coordinate;

/**
 * Sorts the items of a build into bodies. In a slicer's project each item is one. In a plain 3MF, items that reach over
 * each other are an assembly, and stay one body; and if any does not stand on the floor, they all do. Items that differ
 * only in where they stand are copies of one body.
 */
final class Bodies {
    /** Items this near to each other touch, and this near to the floor stand on it. */
    private static final double TOUCH_MM = 0.01;

    /** A plain file with more items is a pattern and not a plate, and would take long to sort. */
    private static final int MOST_SEPARATE_ITEMS = 1000;

    private final Build build;
    private final SlicerData data;
    private final Consumer<Warning> warnings;
    private final List<Build.Item> solids;

    /** Cura's modifiers and blockers are items of their own, and act on whatever they reach. */
    private final List<Piece> looseModifiers;

    Bodies(Build build, SlicerData data, Consumer<Warning> warnings) {
        this.build = build;
        this.data = data;
        this.warnings = warnings;
        solids = build.items.stream()
                .filter(item -> !item.pieces(Piece.Role.SOLID).isEmpty())
                .toList();
        looseModifiers = build.items.stream()
                .filter(item -> item.pieces(Piece.Role.SOLID).isEmpty())
                .flatMap(item ->
                        Stream.of(Piece.Role.MODIFIER, Piece.Role.BLOCKER).flatMap(role -> item.pieces(role).stream()))
                .toList();
    }

    List<Project.Body> list() throws IOException {
        if (solids.isEmpty()) {
            throw new InputException("its build has nothing to print; put an object on the plate and save it again");
        }
        Map<Object, List<List<Build.Item>>> byLook = new LinkedHashMap<>();
        for (List<Build.Item> group : groups()) {
            byLook.computeIfAbsent(look(group), key -> new ArrayList<>()).add(group);
        }
        List<String> objects = build.objects();
        return byLook.values().stream().map(copies -> body(copies, objects)).toList();
    }

    private List<List<Build.Item>> groups() {
        if (data.isProject || solids.size() == 1) {
            return solids.stream().map(List::of).toList();
        }
        if (solids.size() > MOST_SEPARATE_ITEMS) {
            return List.of(solids);
        }
        List<List<Build.Item>> groups = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        for (Build.Item item : solids) {
            List<Build.Item> group = new ArrayList<>(List.of(item));
            Box box = bounds(item);
            for (int i = boxes.size() - 1; i >= 0; i--) {
                if (box.plan().distance(boxes.get(i).plan()) < TOUCH_MM) {
                    box = box.union(boxes.remove(i));
                    group.addAll(0, groups.remove(i));
                    // The larger box may now reach one that was passed over.
                    i = boxes.size();
                }
            }
            groups.add(group);
            boxes.add(box);
        }
        DoubleSummaryStatistics floors = boxes.stream().mapToDouble(Box::minZ).summaryStatistics();
        return floors.getMax() - floors.getMin() < TOUCH_MM ? groups : List.of(solids);
    }

    private static Box bounds(Build.Item item) {
        return item.pieces(Piece.Role.SOLID).stream().map(Piece::bounds).reduce(Box.EMPTY, Box::union);
    }

    /** Equal for groups that are copies of each other. */
    private Object look(List<Build.Item> group) {
        Build.Item item = group.get(0);
        if (group.size() > 1 || !looseModifiers.isEmpty()) {
            return item.index();
        }
        Coordinate origin = origin(item);
        return List.of(item.object(), item.plate(), item.transform().then(Transform.shift(-origin.x, -origin.y, 0)));
    }

    private static Coordinate origin(Build.Item item) {
        return new Coordinate(
                item.transform().apply(0, 0, 0, 0), item.transform().apply(1, 0, 0, 0));
    }

    private Project.Body body(List<List<Build.Item>> copies, List<String> objects) {
        List<Build.Item> group = copies.get(0);
        Build.Item first =
                group.stream().min(Comparator.comparingInt(Build.Item::index)).orElseThrow();
        Mesh mesh = Piece.mesh(
                group.stream()
                        .flatMap(item -> item.pieces(Piece.Role.SOLID).stream())
                        .toList(),
                warnings);
        Coordinate origin = origin(group.get(0));
        Map<String, String> settings = group.size() == 1 ? Piece.settings(first.metadata()) : Map.of();
        double sunk = data.isProject && mesh.bounds().minZ() < -TOUCH_MM
                ? -mesh.bounds().minZ()
                : 0;
        return new Project.Body(
                String.valueOf(first.index()),
                group.size() == 1 ? first.metadata().getOrDefault("name", "") : "",
                first.plate(),
                mesh,
                copies.stream()
                        .map(copy -> origin(copy.get(0)))
                        .map(at -> new Coordinate(at.x - origin.x, at.y - origin.y))
                        .toList(),
                sunk,
                settings,
                data.ranges.getOrDefault(objects.indexOf(first.object()) + 1, List.of()),
                volumes(group, mesh.bounds(), settings));
    }

    /** A solid volume whose settings are not those of its body is a modifier of its own shape as well. */
    private List<Project.Volume> volumes(List<Build.Item> group, Box body, Map<String, String> ofBody) {
        List<Project.Volume> volumes = new ArrayList<>();
        Stream.concat(
                        group.stream().flatMap(item -> item.pieces().stream()),
                        looseModifiers.stream()
                                .filter(piece -> piece.bounds().plan().intersects(body.plan())))
                .forEach(piece -> {
                    Map<String, String> settings = Piece.settings(piece.metadata());
                    Piece.Role role = piece.role();
                    if (role != Piece.Role.OTHER
                            && (role != Piece.Role.SOLID || !ofBody.entrySet().containsAll(settings.entrySet()))) {
                        Mesh mesh = Piece.mesh(List.of(piece), warnings);
                        volumes.add(new Project.Volume(
                                piece.metadata().getOrDefault("name", ""), piece.asVolume(), mesh, settings));
                    }
                });
        return volumes;
    }
}
