package org.beadwork.job.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.Printer;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.Warning;
import org.beadwork.job.part.EditFrame;
import org.beadwork.job.part.PartLayer;
import org.beadwork.order.Cursor;
import org.beadwork.order.PathOrder;
import org.beadwork.patterns.Adhesion;
import org.beadwork.patterns.Clipping;
import org.beadwork.regions.LayerAreas;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** The skirt or the brims of a plate of several objects. Brims that meet are one, and a brim primes as a skirt would. */
final class PlateAdhesion {
    private PlateAdhesion() {}

    /** In the order in which they are printed. */
    static List<Extrusion> around(List<PartLayer> firstLayers, Consumer<Warning> warnings) {
        Map<Double, List<PartLayer>> byBrim = firstLayers.stream()
                .collect(Collectors.groupingBy(
                        layer -> Adhesion.brimMm(layer.setup()), TreeMap::new, Collectors.toList()));
        byBrim.remove(0.0);
        List<Extrusion> loops = new ArrayList<>();
        byBrim.values().forEach(alike -> {
            Printer printer = alike.get(0).setup().printer();
            List<Toolpath> brim = Adhesion.around(outline(alike), printer, warnings).stream()
                    .map(Extrusion::path)
                    .toList();
            List<PartLayer> others = firstLayers.stream()
                    .filter(layer -> alike.stream()
                            .noneMatch(one -> one.part().index() == layer.part().index()))
                    .toList();
            double width = Widths.preferred(printer.values());
            Clipping.cut(brim, Areas.offset(outline(others).geometry(), width), false, width)
                    .forEach(loop -> loops.add(new Extrusion(Kind.SKIRT, loop)));
        });
        if (byBrim.isEmpty()) {
            firstLayers.stream()
                    .filter(layer -> Adhesion.hasSkirt(layer.setup()))
                    .findFirst()
                    .ifPresent(layer -> loops.addAll(
                            Adhesion.around(outline(firstLayers), layer.setup().printer(), warnings)));
        }
        return new PathOrder(firstLayers.get(0).setup(), Footing.BED, Footing.BED)
                .prepare(loops, new Islands(Outline.EMPTY))
                .apply(Cursor.HOME)
                .paths();
    }

    private static Outline outline(List<PartLayer> layers) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (PartLayer layer : layers) {
            List<Coordinate[]> own = Outline.rings(Areas.union(
                    layer.walls().outline().simplified(LayerAreas.COARSE_MM).geometry(), layer.supportFoot()));
            layer.part()
                    .shifts()
                    .forEach(shift -> rings.addAll(EditFrame.rings(own, Transform.shift(shift.x, shift.y, 0))));
        }
        return Outline.of(rings, FillRule.NON_ZERO);
    }
}
