package org.beadwork.job.plate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Bed;
import org.beadwork.fabrication.Filament;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.gcode.GcodeFile;
import org.beadwork.gcode.Heating;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.part.Foothold;
import org.beadwork.job.part.LayerStack;
import org.beadwork.job.part.PlacedPart;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.Setup;
import org.beadwork.moves.Stops;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/** Checks what can be told of a plate before its layers are sliced. */
public final class Printability {
    /** A part may pass the bed's edge by this much rounding; its outer bead's middle is still well inside. */
    private static final double FIT_TOLERANCE_MM = 0.001;

    /** Outlines that share less only touch. */
    private static final double LEAST_COLLISION_MM2 = 0.01;

    private Printability() {}

    /**
     * Refuses a plate that cannot be printed.
     *
     * @throws InputException if a part has no height, does not fit the printer, does not stand on the bed or collides
     *     with another; or if a pause or a temperature cannot be had
     */
    public static void require(Slicer slicer) {
        faults(slicer).findFirst().ifPresent(fault -> {
            throw fault;
        });
    }

    /** All that {@link #require} would refuse: the first fault of each part, and those of the plate. They are found as they are taken. */
    public static Stream<InputException> faults(Slicer slicer) {
        Stream<Runnable> ofPlate = Stream.of(
                () -> requireApart(slicer.copies()),
                () -> requireOneTemperature(slicer),
                () -> requireHeaters(slicer),
                () -> Stops.check(slicer.setup().printer(), slicer.bounds().maxZ()));
        return Stream.concat(
                slicer.parts().stream()
                        .flatMap(part -> fault(part.name(), () -> {
                            requireInVolume(part);
                            requireOnBed(part);
                            requireSafeBeads(part);
                            requireFoothold(part);
                        })),
                ofPlate.flatMap(check -> fault(slicer.name(), check)));
    }

    private static Stream<InputException> fault(String name, Runnable check) {
        try {
            check.run();
            return Stream.empty();
        } catch (InputException e) {
            return Stream.of(e.in(name));
        }
    }

    private static void requireHeaters(Slicer slicer) {
        slicer.levels().stream()
                .map(level -> level.members().get(0).setup())
                .distinct()
                .flatMap(setup -> Filament.beyondHeaters(setup.printer()).stream())
                .findFirst()
                .ifPresent(reason -> {
                    throw new InputException(reason);
                });
    }

    /** The safety check would refuse such a layer too, but could name only a line of its G-code. */
    private static void requireSafeBeads(PlacedPart part) {
        for (int layer = 0; layer < part.stack().count(); layer++) {
            Setup setup = part.setupAt(layer);
            double height = part.stack().schedule().height(layer);
            double narrowest = Math.min(Widths.min(setup), Widths.preferred(setup));
            double limit = setup.printer().largestSectionMm2();
            if (height * narrowest * setup.printer().flowFactor() > limit) {
                boolean ownHeight = layer == 0 && setup.numberOr(PartSettings.FIRST_LAYER_HEIGHT, 0) > 0;
                throw new InputException("a bead " + Decimals.of(narrowest, 3) + " mm wide in a layer of "
                        + Decimals.of(height, 3) + " mm has a cross-section above the " + Decimals.of(limit, 3)
                        + " mm2 of " + Machine.MAX_CROSS_SECTION.key() + "; lower "
                        + (ownHeight ? PartSettings.FIRST_LAYER_HEIGHT.key() : "--layer-height") + " or --width");
            }
        }
    }

    private static void requireInVolume(PlacedPart placed) {
        if (placed.stack().isFlat()) {
            throw new InputException("it is a 2D outline; give it a height with --height MM");
        }
        Box part = placed.stack().bounds();
        Box bed = placed.setup().printer().bed().volume();
        if (!placed.shifts().stream().allMatch(shift -> isInVolume(placed, shift))) {
            boolean tooLarge = part.sizeX() > bed.sizeX() || part.sizeY() > bed.sizeY() || part.sizeZ() > bed.sizeZ();
            throw new InputException("the part is " + part.size() + ", and does not fit the " + bed.size() + " of "
                    + placed.setup().printer().profile().source().id()
                    + (tooLarge
                            ? "; use --scale, --rotate or another --printer"
                            : " where it is; change --move, or use --arrange"));
        }
    }

    private static void requireOnBed(PlacedPart part) {
        offBed(part).ifPresent(place -> {
            throw new InputException("the part is " + part.stack().bounds().size() + ", and at "
                    + Decimals.place(place.x, place.y, place.z) + " it leaves the bed of "
                    + part.setup().printer().profile().source().id()
                    + " or enters a keep-out zone; use --arrange, --move, --rotate or --scale");
        });
    }

    /** The first place at which a part within the volume's box is not over the bed's area. Only a copy near the edge is cut to see. */
    static Optional<Coordinate> offBed(PlacedPart part) {
        return part.shifts().stream()
                .flatMap(shift -> offBed(part, shift).stream())
                .findFirst();
    }

    private static Optional<Coordinate> offBed(PlacedPart part, Coordinate shift) {
        Bed bed = part.setup().printer().bed();
        LayerStack stack = part.stack();
        Geometry area =
                AffineTransformation.translationInstance(-shift.x, -shift.y).transform(bed.area());
        int layers = bed.isPlain()
                        || area.covers(Outline.FACTORY.toGeometry(stack.bounds().plan()))
                ? 0
                : stack.count();
        for (int i = 0; i < layers; i++) {
            Geometry off = Areas.difference(stack.outline(i).geometry(), area);
            if (off.getArea() > LEAST_COLLISION_MM2) {
                Coordinate at = off.getInteriorPoint().getCoordinate();
                return Optional.of(new Coordinate(
                        at.x + shift.x, at.y + shift.y, stack.layer(i).z()));
            }
        }
        return Optional.empty();
    }

    /** Whether a copy of a part is wholly where it can be printed. */
    public static boolean fits(PlacedPart part, Coordinate shift) {
        return isInVolume(part, shift) && offBed(part, shift).isEmpty();
    }

    /** The part of {@link #fits} that takes no time, and is all of it on a plain bed. */
    public static boolean isInVolume(PlacedPart part, Coordinate shift) {
        Box bed = part.setup().printer().bed().volume();
        Box reach = bed.union(part.stack().bounds().shifted(shift.x, shift.y));
        return reach.sizeX() + reach.sizeY() + reach.sizeZ()
                <= bed.sizeX() + bed.sizeY() + bed.sizeZ() + FIT_TOLERANCE_MM;
    }

    /** Whether support holds a part that starts above the bed is known only once its beads are planned. */
    private static void requireFoothold(PlacedPart part) {
        if (part.firstPrintedLayer() == part.stack().count()) {
            throw GcodeFile.nothingToPrint();
        }
        if (part.firstPrintedLayer() > part.stack().firstLayer() && !part.isSupported()) {
            throw Foothold.missing(part);
        }
    }

    /** Only copies whose hulls overlap are cut to see. One may stand within another, or under its overhang. */
    private static void requireApart(List<Copy> copies) {
        STRtree tree = new STRtree();
        copies.forEach(copy -> tree.insert(copy.hull().getEnvelopeInternal(), copy));
        for (Copy copy : copies) {
            for (Object item : tree.query(copy.hull().getEnvelopeInternal())) {
                Copy other = (Copy) item;
                if (other.index() > copy.index() && copy.hull().intersects(other.hull())) {
                    requireApart(copy, other);
                }
            }
        }
    }

    private static void requireApart(Copy copy, Copy other) {
        LayerStack stack = copy.part().stack();
        AffineTransformation beside = AffineTransformation.translationInstance(
                other.shift().x - copy.shift().x, other.shift().y - copy.shift().y);
        for (int i = 0; i < stack.count(); i++) {
            Layer layer = stack.layer(i);
            Geometry theirs = other.part()
                    .stack()
                    .outlineAt(layer.z() - layer.height() / 2)
                    .geometry();
            Geometry both = theirs.isEmpty()
                    ? theirs
                    : Areas.intersection(stack.outline(i).geometry(), beside.transform(theirs));
            if (both.getArea() > LEAST_COLLISION_MM2) {
                Coordinate at = both.getInteriorPoint().getCoordinate();
                throw new InputException(copy.words() + " collides with " + other.words() + " at "
                        + Decimals.place(at.x + copy.shift().x, at.y + copy.shift().y, layer.z())
                        + "; move one of them, or use --arrange");
            }
        }
    }

    /** A heater cannot follow from part to part within a layer. */
    private static void requireOneTemperature(Slicer slicer) {
        Printer first = slicer.levels().get(0).climate().printer();
        for (Parameter heater : List.of(Machine.TEMPERATURE, Machine.BED_TEMPERATURE)) {
            for (Level level : slicer.levels()) {
                double degrees = level.climate().printer().get(heater);
                if (level.members().stream().anyMatch(member -> member.setup().number(heater) != degrees)) {
                    throw new InputException("its parts ask for different values of " + heater.key() + " at "
                            + Decimals.of(level.layer().z(), 3)
                            + " mm; set it for the whole plate, or in a range of the plate");
                }
                if (degrees != first.get(heater) && !Heating.canChange(first)) {
                    throw new InputException("the " + first.dialect().id() + " dialect cannot change " + heater.key()
                            + " in a print; leave it out of the ranges");
                }
            }
        }
    }
}
