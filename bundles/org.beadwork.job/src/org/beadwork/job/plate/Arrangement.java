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
import java.util.stream.Stream;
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
    /** The room between parts, or between their brims; the second is for a plate that is full with the first. */
    private static final double[] GAPS_MM = {5, 2};

    /** The bed's longer side has this many cells. */
    private static final int CELLS = 500;

    private static final double GROWTH = 1.08;

    private record Item(PlacedPart part, Footprint footprint, int marginCells) {}

    private final Slicer slicer;
    private final double cellMm;
    private final IdentityHashMap<PlacedPart, Footprint> footprints = new IdentityHashMap<>();
    private final IdentityHashMap<PlacedPart, List<Coordinate>> centres = new IdentityHashMap<>();

    private Arrangement(Slicer slicer) {
        this.slicer = slicer;
        Box bed = slicer.setup().printer().volume();
        cellMm = Math.max(bed.sizeX(), bed.sizeY()) / CELLS;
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
            return job.withPart(0, job.parts().get(0).withPlaces(List.of(Place.CENTRE)));
        }
        Arrangement arrangement = new Arrangement(Slicer.onBed(catalog, job.usableWith(catalog, warning -> {})));
        if (Arrays.stream(GAPS_MM)
                .noneMatch(
                        gap -> arrangement.fits(gap, Footprint::filled) || arrangement.fits(gap, outline -> outline))) {
            throw arrangement.tooMany().in(job.name());
        }
        Box all = arrangement.bounds();
        return job.withParts(arrangement.slicer.parts().stream()
                .map(placed -> job.parts()
                        .get(placed.index())
                        .withPlaces(arrangement.centres(placed).stream()
                                .map(at -> new Place(
                                        Decimals.round(at.x - all.centreX(), Move.PLACES),
                                        Decimals.round(at.y - all.centreY(), Move.PLACES)))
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
        Box bed = slicer.setup().printer().volume();
        // Half a gap may hang over each edge of the bed.
        int gapCells = (int) Math.ceil(gapMm / 2 / cellMm);
        int columns = (int) (bed.sizeX() / cellMm) + 2 * gapCells;
        int rows = (int) (bed.sizeY() / cellMm) + 2 * gapCells;
        List<Item> items = new ArrayList<>();
        for (PlacedPart part : slicer.parts()) {
            Box box = part.stack().model().bounds();
            if (box.sizeX() <= bed.sizeX() && box.sizeY() <= bed.sizeY()) {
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
        for (; side > 0 && side < Math.max(columns, rows); side *= GROWTH) {
            if (pack(items, Math.min(columns, (int) side), Math.min(rows, (int) side))) {
                return true;
            }
        }
        return pack(items, columns, rows);
    }

    /** Returns whether every copy of every part found a place. */
    private boolean pack(List<Item> items, int columns, int rows) {
        centres.clear();
        List<BitSet> taken = Stream.generate(BitSet::new).limit(rows).toList();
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
                                (column + item.marginCells) * cellMm + box.sizeX() / 2,
                                (row + item.marginCells) * cellMm + box.sizeY() / 2));
                    }
                    column = next;
                }
            }
        }
        return slicer.parts().stream()
                .allMatch(part -> centres(part).size() == part.shifts().size());
    }

    private Box bounds() {
        Envelope all = new Envelope();
        for (PlacedPart part : slicer.parts()) {
            Box box = part.stack().model().bounds();
            for (Coordinate centre : centres(part)) {
                Envelope own = new Envelope(centre);
                own.expandBy(box.sizeX() / 2 + reachMm(part), box.sizeY() / 2 + reachMm(part));
                all.expandToInclude(own);
            }
        }
        return Box.of(all, 0, 0);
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
        return new InputException("this does not fit on the " + printer.volume().size() + " of "
                + printer.profile().source().id() + ": " + missing
                + "; print fewer at a time, or use a larger --printer");
    }
}
