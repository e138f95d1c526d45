package org.beadwork.patterns;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.ChangedValues;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Polygon;

/**
 * Lays more and narrower walls where wide ones would cross air. A bead gets wider than the nozzle only by being
 * squashed on the layer below; in the air it stays a round strand, and leaves a gap beside it.
 *
 * <p>An island that has such beads is filled again with the nozzle as its widest bead. That can leave gaps of its own,
 * where no count fits between the limits, so the fill that loses less is kept.
 */
public final class AirWalls {
    /** An island is filled again if narrowing its beads in the air would lose this many square nozzles. */
    private static final double LEAST_LOSS_SQUARE_NOZZLES = 0.5;

    private AirWalls() {}

    /** The values under which no bead is wider than the nozzle. */
    public static Values narrowed(Values values) {
        double nozzle = values.number(Machine.NOZZLE);
        double preferred = Math.min(nozzle, Widths.preferred(values));
        double share = preferred / Widths.preferred(values);
        return new ChangedValues(
                values,
                Map.of(
                        Widths.PREFERRED.key(), String.valueOf(preferred),
                        Widths.MIN.key(), String.valueOf(share * Widths.min(values)),
                        Widths.MAX.key(), String.valueOf(Math.min(nozzle, Widths.max(values)))));
    }

    /** The narrow fill is made of {@link EvenBeads}, with {@link #narrowed} values. */
    public static Fill narrow(
            Outline outline, Fill fill, Footing footing, double nozzle, Function<Outline, Fill> narrow) {
        Islands islands = new Islands(outline);
        Map<Integer, Double> losses = new TreeMap<>();
        for (Toolpath wall : fill.paths()) {
            double loss = lossInAir(wall, footing, nozzle);
            if (loss > 0) {
                losses.merge(islands.locate(wall.x(0), wall.y(0)), loss, Double::sum);
            }
        }
        losses.entrySet()
                .removeIf(loss -> loss.getKey() < 0 || loss.getValue() < LEAST_LOSS_SQUARE_NOZZLES * nozzle * nozzle);
        if (losses.isEmpty()) {
            return fill;
        }
        Map<Integer, List<Toolpath>> walls = fill.paths().stream()
                .collect(Collectors.groupingBy(
                        wall -> islands.locate(wall.x(0), wall.y(0)), TreeMap::new, Collectors.toList()));
        Map<Integer, List<Polygon>> interiors = fill.interior().islands().stream()
                .collect(Collectors.groupingBy(
                        part -> islands.locate(part.getCoordinate().x, part.getCoordinate().y),
                        TreeMap::new,
                        Collectors.toList()));
        losses.forEach((island, loss) -> {
            Fill other = narrow.apply(Outline.of(islands.get(island)));
            double before = area(walls.getOrDefault(island, List.of()), interiors.getOrDefault(island, List.of()));
            if (Math.abs(area(other.paths(), other.interior().islands()) - before) < loss) {
                walls.put(island, other.paths());
                interiors.put(island, other.interior().islands());
            }
        });
        return new Fill(
                walls.values().stream().flatMap(List::stream).toList(),
                Outline.of(Areas.of(
                        interiors.values().stream().flatMap(List::stream).toList())));
    }

    private static double area(List<Toolpath> walls, List<Polygon> interior) {
        return walls.stream().mapToDouble(Toolpath::area).sum()
                + interior.stream().mapToDouble(Polygon::getArea).sum();
    }

    /** The area by which a wall is wider than the nozzle while it is in the air. */
    private static double lossInAir(Toolpath wall, Footing footing, double nozzle) {
        double loss = 0;
        for (int i = 0; i < wall.segmentCount(); i++) {
            int j = wall.after(i);
            double length = wall.distance(i, j);
            int samples = Math.max(wall.width(i), wall.width(j)) > nozzle ? 1 + (int) (length / nozzle) : 0;
            for (int k = 0; k < samples; k++) {
                double t = (k + 0.5) / samples;
                double width = wall.width(i) + t * (wall.width(j) - wall.width(i));
                double x = wall.x(i) + t * (wall.x(j) - wall.x(i));
                double y = wall.y(i) + t * (wall.y(j) - wall.y(i));
                loss += width > nozzle && footing.overhang(x, y, width) == 1 ? (width - nozzle) * length / samples : 0;
            }
        }
        return loss;
    }
}
