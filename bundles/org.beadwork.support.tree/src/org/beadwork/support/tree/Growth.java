package org.beadwork.support.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.PointIndex;
import org.beadwork.support.Site;
import org.beadwork.support.SupportSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Grows the branches from their tips down. In each storey, each leans toward its nearest neighbour, where there is room. */
final class Growth {
    /** A way to the bed counts if it is free to this radius. A branch with none stands on the part. */
    private static final double LEAST_WAY_MM = 1;

    /** Branches seek each other up to this distance, and this many of their radii. Further apart they stand firmer alone. */
    private static final double SEEK_MM = 8;

    private static final double SEEK_RADII = 4;

    /** A branch seeks those that are at least this share as thick. */
    private static final double PEER_SHARE = 0.4;

    /** A branch that has to go at least this share of the way to another leans as far as it may. */
    private static final double FULL_LEAN_SHARE = 0.2;

    /** A branch that sticks out of another by no more than this has merged into it. */
    private static final double MERGED_MM = 0.15;

    /** A branch that lands on a slope goes on while more of its ring comes down within this height. */
    private static final double LANDING_MM = 1;

    private static final int DIRECTIONS = 12;

    private final Site site;
    private final LayerSchedule schedule;
    private final List<Clearing> clearings;
    private final Room room;
    private final double width;
    private final List<Branch> all = new ArrayList<>();

    /** The oldest first. */
    private final List<Branch> growing = new ArrayList<>();

    Growth(Site site, List<Clearing> clearings, Room room) {
        this.site = site;
        this.clearings = clearings;
        this.room = room;
        schedule = site.scene().schedule();
        width = SupportSettings.beadWidth(site.values());
    }

    /** The discs of each layer, those of older branches first. */
    List<List<Disc>> grow(List<List<Coordinate>> tips) {
        for (int storey = room.storeys() - 1; storey >= 0; storey--) {
            merge();
            steer(storey);
            for (int layer = room.floor(storey + 1) - 1; layer >= room.floor(storey); layer--) {
                descend(layer, room.floor(storey));
                for (Coordinate tip : tips.get(layer)) {
                    Branch branch = new Branch(tip, layer, schedule.top(layer), width);
                    branch.discs.add(new Disc(tip, branch.radius, true));
                    all.add(branch);
                    growing.add(branch);
                }
            }
        }
        List<List<Disc>> discs = Stream.<List<Disc>>generate(ArrayList::new)
                .limit(site.layerCount())
                .toList();
        for (Branch branch : all) {
            for (int i = 0; i < branch.discs.size() && branch.stands(); i++) {
                discs.get(branch.topLayer - i).add(branch.discs.get(i));
            }
        }
        return discs;
    }

    /** The tips whose branches were left out, by their layer. */
    Map<Integer, List<Coordinate>> groundlessTips() {
        return all.stream()
                .filter(branch -> !branch.stands())
                .collect(Collectors.groupingBy(
                        branch -> branch.topLayer,
                        TreeMap::new,
                        Collectors.mapping(branch -> branch.discs.get(0).centre(), Collectors.toList())));
    }

    /** An index of the growing branches, with none of them on. */
    private PointIndex index() {
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        for (Branch branch : growing) {
            x.add(branch.centre.x);
            y.add(branch.centre.y);
        }
        return new PointIndex(x, y);
    }

    private void merge() {
        PointIndex older = index();
        for (int i = 0; i < growing.size(); i++) {
            Branch branch = growing.get(i);
            int nearest = older.nearest(branch.centre.x, branch.centre.y);
            if (nearest >= 0) {
                Branch other = growing.get(nearest);
                double distance = branch.centre.distance(other.centre);
                if (distance + branch.radius <= other.radius + MERGED_MM) {
                    other.absorb(branch);
                } else if (distance < other.radius / 2) {
                    other.makeRoomFor(branch);
                }
            }
            older.set(i, !branch.hasMerged());
        }
        growing.removeIf(Branch::hasMerged);
    }

    /** A branch takes no notice of much thinner ones, or the twigs round a trunk would keep it from the next trunk. */
    private void steer(int storey) {
        PointIndex peers = index();
        List<Integer> thickestFirst = IntStream.range(0, growing.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -growing.get(i).radius))
                .toList();
        int known = 0;
        for (int i : thickestFirst) {
            Branch branch = growing.get(i);
            while (known < growing.size()
                    && growing.get(thickestFirst.get(known)).radius >= PEER_SHARE * branch.radius) {
                peers.set(thickestFirst.get(known++), true);
            }
            peers.set(i, false);
            int nearest = peers.nearest(branch.centre.x, branch.centre.y);
            peers.set(i, true);
            branch.goal =
                    allowed(branch, nearest < 0 ? branch.centre : wanted(branch, growing.get(nearest), storey), storey);
        }
    }

    /** The one with more to carry leans less. */
    private Coordinate wanted(Branch branch, Branch other, int storey) {
        double distance = branch.centre.distance(other.centre);
        boolean meets = distance
                < Math.min(
                        SEEK_MM + SEEK_RADII * Math.max(branch.radius, other.radius),
                        Room.LEAN * schedule.top(room.floor(storey)));
        if (distance == 0 || !meets) {
            return branch.centre;
        }
        double share = Math.sqrt(other.tips) / (Math.sqrt(branch.tips) + Math.sqrt(other.tips));
        return Heading.of(branch.centre, other.centre)
                .ahead(branch.centre, Math.min(share * distance, Math.min(1, share / FULL_LEAN_SHARE) * room.cellMm()));
    }

    /** The place nearest to the wanted one that has room for the branch, or else as much room as any. */
    private Coordinate allowed(Branch branch, Coordinate wanted, int storey) {
        double needed = branch.radius + room.cellMm();
        if (room.toBedMm(storey, wanted) >= Math.max(needed, LEAST_WAY_MM)) {
            return wanted;
        }
        List<Coordinate> places = new ArrayList<>(List.of(wanted, branch.centre));
        IntStream.range(0, DIRECTIONS)
                .forEach(i ->
                        places.add(Heading.ofDegrees(360.0 * i / DIRECTIONS).ahead(branch.centre, room.cellMm())));
        boolean toBed = places.stream().anyMatch(place -> room.toBedMm(storey, place) >= LEAST_WAY_MM);
        ToDoubleFunction<Coordinate> free = place -> toBed ? room.toBedMm(storey, place) : room.freeMm(storey, place);
        return places.stream()
                .max(Comparator.<Coordinate>comparingDouble(place -> Math.min(needed, free.applyAsDouble(place)))
                        .thenComparingDouble(clearings.get(room.floor(storey))::at)
                        .thenComparingDouble(place -> -place.distance(wanted)))
                .orElseThrow();
    }

    private void descend(int layer, int floor) {
        if (growing.isEmpty()) {
            return;
        }
        double dropMm = schedule.height(layer + 1);
        double share = dropMm / (schedule.top(layer + 1) - schedule.top(floor));
        int denseLayers = site.values().integer(SupportSettings.INTERFACE);
        growing.removeIf(branch -> {
            branch.centre = new LineSegment(branch.centre, branch.goal).pointAlong(share);
            branch.thicken(schedule.top(layer), dropMm);
            if (clearings.get(layer).at(branch.centre) < -width / 2) {
                land(branch, layer);
                return true;
            }
            branch.discs.add(new Disc(branch.centre, branch.radius, branch.topLayer - layer < denseLayers));
            return false;
        });
    }

    /** Its middle has met a part. On a slope, the lower side of its ring has further to go. */
    private void land(Branch branch, int from) {
        if (site.noGround(from).intersects(Outline.FACTORY.createPoint(branch.centre))) {
            branch.abandon();
            return;
        }
        Disc disc = new Disc(branch.centre, branch.radius, false);
        List<Coordinate> inAir = new ArrayList<>(new Disc(branch.centre, branch.radius - width / 2, false).corners());
        int lowest = from;
        for (int layer = from; layer >= 0 && schedule.top(lowest) - schedule.top(layer) < LANDING_MM; layer--) {
            Clearing clearing = clearings.get(layer);
            lowest = inAir.removeIf(point -> clearing.at(point) < width / 2) ? layer : lowest;
        }
        branch.discs.addAll(Collections.nCopies(from - lowest, disc));
    }
}
