package org.beadwork.job.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.LayerCutter;
import org.beadwork.geometry.Outline;
import org.beadwork.job.settings.Settings;
import org.beadwork.job.settings.Setup;
import org.beadwork.patterns.Clipping;
import org.beadwork.settings.BeadSettings;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Geometry;

/**
 * The volumes in which a part has other settings. They put no wall of their own through it: the walls that both sides
 * have run on unbroken, and only the further walls, the skins and the infill change at a volume's edge.
 */
final class Modifiers {
    /** The two sides of an edge overlap by this, so that rounding leaves no crack between them. */
    private static final double WELD_MM = 0.002;

    record Modifier(LayerCutter cutter, Map<String, String> values) {}

    /** Where a modifier holds on one layer. The zones of a layer do not overlap. */
    record Zone(Geometry area, Setup setup) {}

    private final List<Modifier> modifiers;
    private final Function<Settings, Setup> setups;

    Modifiers(List<Modifier> modifiers, Function<Settings, Setup> setups) {
        this.modifiers = modifiers;
        this.setups = setups;
    }

    /** The settings within each modifier, whether it reaches the layer or not. */
    Stream<Setup> setups(Setup layer) {
        return modifiers.stream().map(modifier -> setups.apply(layer.settings().with(modifier.values)));
    }

    List<Zone> zones(int layer, Setup setup) {
        List<Zone> zones = new ArrayList<>();
        List<Setup> within = setups(setup).toList();
        Geometry taken = Areas.EMPTY;
        for (int i = modifiers.size() - 1; i >= 0; i--) {
            Geometry section = modifiers.get(i).cutter.cut(layer).geometry();
            zones.add(new Zone(Areas.difference(section, taken), within.get(i)));
            taken = Areas.union(taken, section);
        }
        zones.removeIf(zone -> zone.area.isEmpty());
        return zones;
    }

    /**
     * A fill with each zone's own number of walls.
     *
     * @param filler fills the same outline as the usual fill does, but with a zone's settings
     */
    static Fill walls(Fill usual, Setup setup, List<Zone> zones, Function<Setup, Fill> filler) {
        int shared = Stream.concat(Stream.of(setup), zones.stream().map(Zone::setup))
                .mapToInt(Modifiers::wallCount)
                .min()
                .orElseThrow();
        double width = Widths.preferred(setup);
        Fill fill = usual;
        for (Zone zone : zones) {
            if (wallCount(zone.setup) != wallCount(setup)) {
                Fill other = filler.apply(zone.setup);
                List<Toolpath> paths = new ArrayList<>(beads(fill, bead -> bead < shared));
                paths.addAll(Clipping.cut(beads(fill, bead -> bead >= shared), zone.area, false, width));
                paths.addAll(Clipping.cut(beads(other, bead -> bead >= shared), zone.area, true, width));
                fill = new Fill(
                        paths,
                        Outline.of(patched(
                                fill.interior().geometry(), other.interior().geometry(), zone)));
            }
        }
        return fill;
    }

    /** One area outside a zone, and another within it. */
    static Geometry patched(Geometry outside, Geometry within, Zone zone) {
        return Areas.union(
                Areas.difference(outside, zone.area), Areas.intersection(within, Areas.offset(zone.area, WELD_MM)));
    }

    private static int wallCount(Values values) {
        return (int) values.numberOr(BeadSettings.WALLS, Integer.MAX_VALUE);
    }

    private static List<Toolpath> beads(Fill fill, IntPredicate wanted) {
        return fill.paths().stream().filter(path -> wanted.test(path.bead())).toList();
    }
}
