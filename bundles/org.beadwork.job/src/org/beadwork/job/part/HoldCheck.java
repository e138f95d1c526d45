package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.job.hold.Fault;
import org.beadwork.job.hold.FloatingIslands;
import org.beadwork.job.hold.Ground;
import org.beadwork.job.hold.LayerBeads;
import org.beadwork.job.hold.LooseBeads;
import org.beadwork.regions.Compensation;
import org.beadwork.support.SupportSettings;

/**
 * Checks each layer's beads against the beads that are laid under them. It leaves out the crumbs that nothing holds, and
 * lists what else would fall. It serves many threads.
 */
final class HoldCheck {
    /** Support is held if it misses its ground by under this many widths. It need not be neat, and droops that far. */
    static final double SUPPORT_SLACK_WIDTHS = 0.2;

    /**
     * A layer's paths as they will be printed, and those of them that would fall.
     *
     * @param lacksFoothold whether the part starts on this layer, and touches neither the bed nor a support
     */
    record Checked(List<Extrusion> paths, List<Fault> faults, boolean lacksFoothold) {}

    private final PlacedPart part;
    private final PartSupport support;
    private final IntFunction<List<Extrusion>> planned;
    private final int firstChecked;
    private final LayerCache<Checked> laid = new LayerCache<>(this::lay);
    private final LayerCache<LayerBeads> beads = new LayerCache<>(layer -> new LayerBeads(laid.get(layer).paths));

    /**
     * @param planned gives the paths of any layer, with its support
     * @param firstChecked the layers under this one are taken as they are planned
     */
    HoldCheck(PlacedPart part, PartSupport support, IntFunction<List<Extrusion>> planned, int firstChecked) {
        this.part = part;
        this.support = support;
        this.planned = planned;
        this.firstChecked = part.stack().isFlat() ? Integer.MAX_VALUE : Math.max(1, firstChecked);
    }

    Checked check(int layer) {
        Checked own = laid.get(layer);
        List<Fault> faults = new ArrayList<>(own.faults);
        if (layer >= firstChecked) {
            LooseBeads loose = new LooseBeads(
                    part.setup().number(Machine.NOZZLE),
                    part.stack().schedule().height(layer),
                    layer == 1 ? new Compensation(part.setup()).spreadMm() : 0);
            faults.addAll(loose.among(own.paths, ground(layer)));
        }
        return new Checked(own.paths, faults, own.lacksFoothold);
    }

    private Ground ground(int layer) {
        return new Ground(layer, support.acrossGap(layer), beads::get);
    }

    /** Leaves out the crumbs, and finds the other islands that float. */
    private Checked lay(int layer) {
        List<Extrusion> paths = planned.apply(layer);
        if (layer < firstChecked) {
            return new Checked(paths, List.of(), false);
        }
        List<Extrusion> own = paths.stream().filter(LayerBeads::isOfPart).toList();
        List<List<Extrusion>> floating =
                new ArrayList<>(FloatingIslands.among(own, ground(layer).under(false)));
        boolean lacksFoothold = layer == part.firstPrintedLayer()
                && floating.stream().mapToInt(List::size).sum() == own.size();
        floating.addAll(FloatingIslands.among(
                paths.stream().filter(path -> path.kind().isSupport()).toList(),
                ground(layer).under(true).widenedBy(SUPPORT_SLACK_WIDTHS * SupportSettings.beadWidth(part.setup()))));
        List<Extrusion> kept = new ArrayList<>(paths);
        List<Fault> islands = new ArrayList<>();
        for (List<Extrusion> island : floating) {
            if (isCrumb(island, layer)) {
                kept.removeAll(island);
            } else {
                islands.add(Fault.ofIsland(island));
            }
        }
        return new Checked(List.copyOf(kept), islands, lacksFoothold);
    }

    /** What the user has drawn is never left out. */
    private boolean isCrumb(List<Extrusion> island, int layer) {
        return part.editedPaths(layer).isEmpty()
                && new MidAirCrumbs(part.stack(), layer, Widths.preferred(part.setupAt(layer))).isCrumb(island);
    }

    /** Lets go of what no layer above this one needs. */
    void finished(int layer) {
        for (int old = layer == 0 ? 0 : support.acrossGap(layer); old < support.acrossGap(layer + 1); old++) {
            laid.forget(old);
            beads.forget(old);
        }
    }
}
