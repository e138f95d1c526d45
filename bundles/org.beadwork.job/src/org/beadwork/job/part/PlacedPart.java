package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.LayerCutter;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Model;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.Relay;
import org.beadwork.job.hold.LayerBeads;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Place;
import org.beadwork.job.model.Volume;
import org.beadwork.job.settings.Catalog;
import org.beadwork.job.settings.FirstLayer;
import org.beadwork.job.settings.PartSettings;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.moves.Move;
import org.beadwork.patterns.Vase;
import org.beadwork.regions.Skins;
import org.beadwork.support.SupportSettings;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.CountedDraft;
import org.beadwork.toolpath.Draft;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.toolpath.scheme.SchemeException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A part where its first copy stands, with its layers and the settings of each. The other copies are shifts of it. */
public final class PlacedPart {
    /** A part that is placed, but not yet cut: the height of the first layer is for the whole plate to settle. */
    public static final class Uncut {
        private final Job job;
        private final Part part;
        private final Catalog catalog;
        private final Function<Settings, Setup> setups;
        private final Setup setup;
        private final Model drawn;
        private final Placement placement;
        private final LayerHeights heights;
        private final boolean onBed;

        /** The job's settings have been checked for their scopes, and tidied. */
        public Uncut(Job job, Part part, Catalog catalog, Function<Settings, Setup> setups, boolean onBed) {
            this.job = job;
            this.part = part;
            this.catalog = catalog;
            this.setups = setups;
            this.onBed = onBed;
            setup = setups.apply(job.settingsOf(part));
            drawn = part.source().model(catalog, job.settings());
            placement = named(
                    part,
                    () -> onBed
                            ? Placement.onBed(drawn, setup, part.places().get(0))
                            : Placement.inPlace(drawn, setup));
            heights = new LayerHeights(placement, setup, job.rangesOf(part));
        }

        /** What its first layer would be if it were alone. */
        public double firstHeight() {
            return heights.first();
        }

        public PlacedPart cut(int index, double firstHeightMm) {
            return named(part, () -> new PlacedPart(this, index, firstHeightMm));
        }

        private static <T> T named(Part part, Supplier<T> step) {
            try {
                return step.get();
            } catch (InputException e) {
                throw e.in(part.name());
            }
        }

        private LayerSchedule schedule(double firstHeightMm) {
            double first = LayerStack.isFlat(drawn, setup) ? heights.above(0) : firstHeightMm;
            double height = drawn instanceof Mesh
                    ? placement.model().bounds().maxZ() - placement.floorZ()
                    : Math.max(first, setup.numberOr(PartSettings.HEIGHT, 0)) + placement.liftMm();
            LayerSchedule schedule = LayerSchedule.of(height, level -> level == 0 ? first : heights.above(level));
            if (schedule.count() == schedule.middlesUpTo(placement.liftMm())) {
                String remedy =
                        setup.number(PartSettings.SINK) > 0 ? "lower sink" : "raise --scale, or lower --layer-height";
                throw new InputException("it is " + placement.model().bounds().size() + ", under half a layer tall; "
                        + Placement.unitWarning(drawn, setup)
                                .map(Warning::message)
                                .orElse(remedy));
            }
            return schedule;
        }

        private Mesh mesh(Volume volume) {
            if (volume.source().model(catalog, job.settings()) instanceof Mesh mesh) {
                return mesh.transformed(volume.placement().then(placement.fileToBed()));
            }
            throw new InputException(volume.name() + " is a 2D outline, and a volume must be a solid; give a mesh");
        }

        /** In the file's own coordinates, the distances between copies are scaled and turned with them. */
        private Coordinate shift(Place place) {
            Place first = part.places().get(0);
            Coordinate shift = new Coordinate(place.x() - first.x(), place.y() - first.y());
            shift = onBed ? shift : Placement.shape(drawn, setup).apply(shift);
            return new Coordinate(Decimals.round(shift.x, Move.PLACES), Decimals.round(shift.y, Move.PLACES));
        }
    }

    private final int index;
    private final Part part;
    private final Setup setup;
    private final Optional<Warning> unitWarning;
    private final EditFrame frame;
    private final Transform fileToBed;
    private final List<Mesh> volumes;
    private final LayerStack stack;
    private final Modifiers modifiers;
    private final Map<VolumeRole, List<LayerCutter>> forSupport = new EnumMap<>(VolumeRole.class);
    private final List<Coordinate> shifts;
    private final List<Setup> setups = new ArrayList<>();

    /** Negative until it is first asked for. */
    private int firstPrintedLayer = -1;

    private PlacedPart(Uncut uncut, int index, double firstHeightMm) {
        this.index = index;
        part = uncut.part;
        setup = uncut.setup;
        unitWarning = Placement.unitWarning(uncut.drawn, setup);
        shifts = part.places().stream().map(uncut::shift).toList();
        LayerSchedule schedule = uncut.schedule(firstHeightMm);
        EditFrame edits = new EditFrame(uncut.placement.partToBed(), uncut.placement.bedToPart(), schedule);
        frame = edits;
        fileToBed = uncut.placement.fileToBed();
        volumes = part.volumes().stream().map(uncut::mesh).toList();
        List<Mesh> negatives = IntStream.range(0, volumes.size())
                .filter(i -> part.volumes().get(i).role() == VolumeRole.NEGATIVE)
                .mapToObj(volumes::get)
                .toList();
        stack = new LayerStack(
                uncut.placement, schedule, setup, negatives, layer -> edits.outline(uncut.part.edits(), layer));
        List<Modifiers.Modifier> changing = new ArrayList<>();
        for (int i = 0; i < volumes.size(); i++) {
            Volume volume = part.volumes().get(i);
            if (volume.role() == VolumeRole.MODIFIER && !volume.values().isEmpty()) {
                changing.add(new Modifiers.Modifier(stack.cutter(volumes.get(i)), volume.values()));
            } else if (volume.role() == VolumeRole.BLOCKER || volume.role() == VolumeRole.ENFORCER) {
                forSupport
                        .computeIfAbsent(volume.role(), role -> new ArrayList<>())
                        .add(stack.cutter(volumes.get(i)));
            }
        }
        modifiers = new Modifiers(changing, uncut.setups);
        for (int layer = 0; layer < schedule.count(); layer++) {
            setups.add(uncut.setups.apply(uncut.job.settingsAt(part, schedule.middle(layer))));
        }
        if (!stack.isFlat()) {
            setups.set(0, uncut.setups.apply(setups.get(0).settings().with(FirstLayer.changes(setups.get(0)))));
        }
    }

    /** Its place among the job's parts. */
    public int index() {
        return index;
    }

    public String name() {
        return part.name();
    }

    public Setup setup() {
        return setup;
    }

    /** With the ranges that hold that layer. */
    public Setup setupAt(int layer) {
        return setups.get(layer);
    }

    public LayerStack stack() {
        return stack;
    }

    /** What the job says of it. */
    public Part part() {
        return part;
    }

    public Transform fileToBed() {
        return fileToBed;
    }

    /** The solids of the part's volumes, in their order, on the bed. */
    public List<Mesh> volumes() {
        return volumes;
    }

    public EditFrame frame() {
        return frame;
    }

    /** To each copy from the first, which is included; in whole micrometres. */
    public List<Coordinate> shifts() {
        return shifts;
    }

    public Optional<Warning> unitWarning() {
        return unitWarning;
    }

    /** On the bed. */
    public Optional<List<Extrusion>> editedPaths(int layer) {
        return frame.paths(part.edits(), layer);
    }

    public boolean isSupported() {
        return SupportSettings.isOn(setup) && !stack.isFlat();
    }

    boolean isVase() {
        return setup.isOn(Vase.VASE) && !stack.isFlat();
    }

    /** Whether a layer is above a vase's base, and so has one loop and nothing else. */
    boolean isVaseLoop(int layer) {
        return isVase() && layer >= new Skins(setup).bottomLayers();
    }

    /** Where its blockers or its enforcers are, on one layer. */
    Geometry section(VolumeRole role, int layer) {
        return Areas.union(forSupport.getOrDefault(role, List.of()).stream()
                .map(cutter -> cutter.cut(layer).geometry())
                .filter(area -> !area.isEmpty())
                .toList());
    }

    Modifiers modifiers() {
        return modifiers;
    }

    /** The lowest layer on which any of the part itself is printed; the count of its layers if there is none. */
    public synchronized int firstPrintedLayer() {
        if (firstPrintedLayer < 0) {
            firstPrintedLayer = IntStream.range(0, stack.count())
                    .filter(this::isPrintedOn)
                    .findFirst()
                    .orElse(stack.count());
        }
        return firstPrintedLayer;
    }

    private boolean isPrintedOn(int layer) {
        return editedPaths(layer)
                .map(paths -> paths.stream().anyMatch(LayerBeads::isOfPart))
                .orElseGet(() -> guarded(
                        layer,
                        () -> isPlainlyThick(layer)
                                || !setupAt(layer)
                                        .generator()
                                        .fill(stack.outline(layer))
                                        .paths()
                                        .isEmpty()));
    }

    private boolean isPlainlyThick(int layer) {
        return stack.outline(layer).islands().stream()
                .anyMatch(island -> Areas.meanWidth(island) > 2 * Widths.preferred(setupAt(layer)));
    }

    /** The walls of a layer's own outline, as toolpaths for any machine. It waits for the bead counts of the layer below. */
    public Walls walls(int layer, Relay<BeadCounts> counts) {
        return guarded(
                layer,
                () -> walls(
                        layer,
                        stack.outline(layer),
                        modifiers.zones(layer, setupAt(layer)),
                        counts,
                        CornerShape.ROUNDED));
    }

    Walls walls(int layer, Outline outline, List<Modifiers.Zone> zones, Relay<BeadCounts> counts, CornerShape corners) {
        long start = System.nanoTime();
        if (isVaseLoop(layer)) {
            counts.take(layer);
            counts.pass(layer, BeadCounts.NONE);
            Fill loop = new Vase(setupAt(layer)).loop(outline, stack.layer(layer));
            return new Walls(stack.layer(layer), outline, loop, (System.nanoTime() - start) / 1e9);
        }
        Draft draft = setupAt(layer).generator().begin(outline);
        long nanos = System.nanoTime() - start;
        BeadCounts below = counts.take(layer);
        start = System.nanoTime();
        CountedDraft counted = draft.quantise(below);
        counts.pass(layer, counted.counts());
        Fill fill = Modifiers.walls(
                counted.finish(0, corners).fill(),
                setupAt(layer),
                zones,
                own -> own.generator().fill(outline, corners));
        return new Walls(stack.layer(layer), outline, fill, (nanos + System.nanoTime() - start) / 1e9);
    }

    /** Names the layer in a failure of our own. */
    public <T> T guarded(int layer, Supplier<T> task) {
        try {
            return task.get();
        } catch (InputException | SchemeException | CancellationException | LayerFailure e) {
            throw e;
        } catch (RuntimeException e) {
            throw new LayerFailure(stack.layer(layer), () -> stack.outline(layer), e);
        }
    }
}
