package org.beadwork.job.plate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.fabrication.Bed;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Outline;
import org.beadwork.job.model.Job;
import org.beadwork.job.part.PlacedPart;
import org.beadwork.job.settings.Catalog;
import org.beadwork.patterns.Adhesion;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds room for one more object on a plate, and leaves the others where the user has put them. It goes by their boxes. */
public final class FreeSpot {
    /** The bed's longer side is searched in this many steps. */
    private static final int STEPS = 120;

    private FreeSpot() {}

    /**
     * The job with the last copy of a part as near to the bed's centre as there is room. If there is none between the
     * others, all are arranged anew.
     *
     * @throws InputException if they do not fit even then
     */
    public static Job forLastCopy(Catalog catalog, Job job, int part) {
        Slicer slicer = Slicer.onBed(catalog, job.usableWith(catalog, warning -> {}));
        PlacedPart placed = slicer.parts().get(part);
        int copy = placed.shifts().size() - 1;
        List<Envelope> taken = new ArrayList<>();
        for (PlacedPart other : slicer.parts()) {
            IntStream.range(0, other.index() == part ? copy : other.shifts().size())
                    .forEach(i -> taken.add(box(other, i, Arrangement.GAP_MM)));
        }
        Bed bed = slicer.setup().printer().bed();
        Envelope own = box(placed, copy, 0);
        Coordinate centre = bed.centre();
        return spots(bed.volume())
                .sorted(Comparator.comparingDouble(centre::distance))
                .map(spot -> new Coordinate(spot.x - own.centre().x, spot.y - own.centre().y))
                .filter(shift -> isFree(own, shift, taken, bed))
                .findFirst()
                .map(shift -> job.withPart(part, job.parts().get(part).withCopyMoved(copy, shift.x, shift.y)))
                .orElseGet(() -> Arrangement.arrange(catalog, job));
    }

    /** With its brim. */
    private static Envelope box(PlacedPart part, int copy, double marginMm) {
        Coordinate shift = part.shifts().get(copy);
        Envelope box = part.stack().bounds().shifted(shift.x, shift.y).plan();
        box.expandBy(marginMm + Adhesion.brimMm(part.setupAt(0)));
        return box;
    }

    private static Stream<Coordinate> spots(Box bed) {
        double step = Math.max(bed.sizeX(), bed.sizeY()) / STEPS;
        return IntStream.range(0, STEPS * STEPS).mapToObj(i -> {
            int row = i / STEPS;
            return new Coordinate(bed.minX() + step * (i % STEPS), bed.minY() + step * row);
        });
    }

    private static boolean isFree(Envelope own, Coordinate shift, List<Envelope> taken, Bed bed) {
        Envelope there = new Envelope(own);
        there.translate(shift.x, shift.y);
        return taken.stream().noneMatch(there::intersects)
                && bed.volume().plan().covers(there)
                && bed.area().covers(Outline.FACTORY.toGeometry(there));
    }
}
