package org.beadwork.job.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.Printer;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Place;
import org.beadwork.job.part.PlacedPart;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.moves.Move;
import org.beadwork.patterns.Adhesion;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds a place on the bed for every copy, by its true outline as seen from above, so that one may stand in another's
 * bay or hole. The largest go first, each as far to the front and then to the left as it can. The area that they may
 * take starts small and square, and grows until they fit; the group is then centred. Parts are not turned. Their boxes are tried first, as those make straight rows, where round shapes would settle into each other's gaps and block the next row.
 */
public final class Arrangement {
    /** Between two objects, where there is room. */
    static final double GAP_MM = 5;

    /** The room between parts, or between their brims; the second is for a plate that is full with the first. */
    private static final double[] GAPS_MM = {GAP_MM, 2};

    /** The bed's longer side has this many cells. */
    private static final int CELLS = 500;

    private static final double GROWTH = 1.08;

    private record Item(PlacedPart part, Footprint footprint, int marginCells) {}

    private final Slicer slicer;
    private final Bed bed;
    private final double cellMm;
    private final IdentityHashMap<PlacedPart, Footprint> footprints = new IdentityHashMap<>();
    private final IdentityHashMap<PlacedPart, List<Coordinate>> centres = new IdentityHashMap<>();

    private Arrangement(Slicer slicer) {
        this.slicer = slicer;
        bed = slicer.setup().printer().bed();
        cellMm = Math.max(bed.volume().sizeX(), bed.volume().sizeY()) / CELLS;
    }

    /**
     * The job with new places. What a part had been moved by on its own is dropped.
     *
     * @throws InputException that says what does not fit
     */
    public static Job arrange(Catalog catalog, Job given) {
        Job job =
                given.withParts(given.parts().stream().map(Arrangement::unmoved).toList());
        if (job.copyCount() == 1) {
            job = job.withPart(0, job.parts().get(0).withPlaces(List.of(Place.CENTRE)));
        }
        Arrangement arrangement = new Arrangement(Slicer.onBed(catalog, job.usableWith(catalog, warning -> {})));
        if (job.copyCount() == 1
                && (arrangement.bed.isPlain()
                        || Printability.fits(arrangement.slicer.parts().get(0), new Coordinate(0, 0)))) {
            return job;
        }
        if (Arrays.stream(GAPS_MM)
                .noneMatch(
                        gap -> arrangement.fits(gap, Footprint::filled) || arrangement.fits(gap, outline -> outline))) {
            throw arrangement.tooMany().in(job.name());
        }
        return arrangement.placed(job);
    }

    /** A plain bed has room for the group wherever it is; on any other, it stays where it was found to fit. */
    private Job placed(Job job) {
        Coordinate centre = bed.isPlain() ? bounds().centre() : bed.centre();
        return job.withParts(slicer.parts().stream()
                .map(placed -> job.parts()
                        .get(placed.index())
                        .withPlaces(centres(placed).stream()
                                .map(at -> new Place(
                                        Decimals.round(at.x - centre.x, Move.PLACES),
                                        Decimals.round(at.y - centre.y, Move.PLACES)))
                                .toList()))
                .toList());
    }

    private static Part unmoved(Part part) {
        Map<String, String> values = new TreeMap<>(part.values());
        PartSettings.MOVE.forEach(move -> values.remove(move.key()));
        return part.withValues(values);
    }

    private List<Coordinate> centres(PlacedPart part) {
        return centres.computeIfAbsent(part, key -> new ArrayList<>());
    }

    /** How far the brim and the compensation reach beyond the model. */
    private static double reachMm(PlacedPart part) {
        return Adhesion.brimMm(part.setupAt(0))
                + (part.stack().bounds().sizeX() - part.stack().model().bounds().sizeX()) / 2;
    }

    private boolean fits(double gapMm, UnaryOperator<Footprint> shape) {
        Box volume = bed.volume();
        // Half a gap may hang over each edge of the bed.
        int gapCells = (int) Math.ceil(gapMm / 2 / cellMm);
        BedCells cells = new BedCells(bed, cellMm, gapCells);
        List<Item> items = new ArrayList<>();
        for (PlacedPart part : slicer.parts()) {
            Box box = part.stack().model().bounds();
            if (box.sizeX() <= volume.sizeX() && box.sizeY() <= volume.sizeY()) {
                int margin = gapCells + (int) Math.ceil(reachMm(part) / cellMm);
                Footprint outline = footprints.computeIfAbsent(
                        part, key -> Footprint.of(part.stack().model(), cellMm));
                items.add(new Item(part, shape.apply(outline.grown(margin)), margin));
            }
        }
        items.sort(Comparator.comparingInt(item -> -item.footprint.columns() * item.footprint.rows()));
        double side = Math.sqrt(items.stream()
                .mapToDouble(item ->
                        (double) item.footprint.area() * item.part.shifts().size())
                .sum());
        for (; side > 0 && side < cells.longerSide(); side *= GROWTH) {
            if (pack(items, cells.window((int) side))) {
                return true;
            }
        }
        return pack(items, cells.window(cells.longerSide()));
    }

    /** Returns whether every copy of every part found a place. */
    private boolean pack(List<Item> items, BedCells.Window window) {
        centres.clear();
        List<BitSet> taken = window.taken();
        int columns = window.columns();
        int rows = taken.size();
        for (Item item : items) {
            Footprint footprint = item.footprint;
            Box box = item.part.stack().model().bounds();
            List<Coordinate> found = centres(item.part);
            // What did not fit one copy will not fit the next, so the search goes on from where it was.
            for (int row = 0;
                    row + footprint.rows() <= rows
                            && found.size() < item.part.shifts().size();
                    row++) {
                for (int column = 0;
                        column + footprint.columns() <= columns
                                && found.size() < item.part.shifts().size(); ) {
                    int next = footprint.nextColumn(taken, column, row);
                    if (next == column) {
                        footprint.take(taken, column, row);
                        found.add(new Coordinate(
                                window.corner().x + (column + item.marginCells) * cellMm + box.sizeX() / 2,
                                window.corner().y + (row + item.marginCells) * cellMm + box.sizeY() / 2));
                    }
                    column = next;
                }
            }
        }
        return slicer.parts().stream()
                .allMatch(part -> centres(part).size() == part.shifts().size());
    }

    private Envelope bounds() {
        Envelope all = new Envelope();
        for (PlacedPart part : slicer.parts()) {
            Box box = part.stack().model().bounds();
            for (Coordinate centre : centres(part)) {
                Envelope own = new Envelope(centre);
                own.expandBy(box.sizeX() / 2 + reachMm(part), box.sizeY() / 2 + reachMm(part));
                all.expandToInclude(own);
            }
        }
        return all;
    }

    private InputException tooMany() {
        String missing = slicer.parts().stream()
                .filter(part -> centres(part).size() < part.shifts().size())
                .map(part -> (part.shifts().size() == 1
                                ? ""
                                : part.shifts().size() - centres(part).size() + " of the "
                                        + part.shifts().size() + " copies of ")
                        + part.name() + " (" + part.stack().bounds().size() + ")")
                .collect(Collectors.joining(", "));
        Printer printer = slicer.setup().printer();
        return new InputException("this does not fit on the " + bed + " of "
                + printer.profile().source().id() + ": " + missing
                + "; print fewer at a time, or use a larger --printer");
    }
}
