package org.beadwork.job.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beadwork.fabrication.Printer;
import org.beadwork.gcode.LayerText;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Transform;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.job.part.EditFrame;
import org.beadwork.job.part.PlacedPart;
import org.beadwork.job.part.Walls;
import org.beadwork.job.settings.Setup;
import org.beadwork.moves.Move;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;

/** A height at which the layers of some parts end. Parts may have layers of different heights. */
record Level(Layer layer, List<Level.Member> members) {
    record Member(PlacedPart part, int index) {
        Setup setup() {
            return part.setupAt(index);
        }
    }

    /** From the bed up. */
    static List<Level> of(List<PlacedPart> parts) {
        Map<Double, List<Member>> byHeight = new TreeMap<>();
        for (PlacedPart part : parts) {
            for (int i = 0; i < part.stack().count(); i++) {
                byHeight.computeIfAbsent(Decimals.round(part.stack().layer(i).z(), Move.PLACES), z -> new ArrayList<>())
                        .add(new Member(part, i));
            }
        }
        List<Level> levels = new ArrayList<>();
        for (List<Member> members : byHeight.values()) {
            Layer own = members.get(0).part.stack().layer(members.get(0).index);
            double rise = levels.isEmpty()
                    ? own.height()
                    : own.z() - levels.get(levels.size() - 1).layer.z();
            levels.add(new Level(new Layer(levels.size(), own.z(), Decimals.round(rise, 6)), members));
        }
        return levels;
    }

    /** The heaters and the fan go by the first part; the others must agree on the heaters, and set their own fan. */
    LayerText.Climate climate() {
        Printer printer = members.get(0).setup().printer();
        return new LayerText.Climate(printer, printer.fan(members.get(0).index));
    }

    /** The walls of every copy, as of one layer. */
    Walls merge(List<Walls> walls) {
        if (walls.size() == 1 && members.get(0).part.shifts().size() == 1) {
            return new Walls(
                    new Layer(layer.index(), layer.z(), walls.get(0).layer().height()),
                    walls.get(0).outline(),
                    walls.get(0).fill(),
                    walls.get(0).seconds());
        }
        List<Coordinate[]> outline = new ArrayList<>();
        List<Coordinate[]> interior = new ArrayList<>();
        List<Toolpath> paths = new ArrayList<>();
        for (int i = 0; i < walls.size(); i++) {
            Walls one = walls.get(i);
            for (Coordinate shift : members.get(i).part.shifts()) {
                Transform toCopy = Transform.shift(shift.x, shift.y, 0);
                outline.addAll(EditFrame.rings(Outline.rings(one.outline().geometry()), toCopy));
                interior.addAll(
                        EditFrame.rings(Outline.rings(one.fill().interior().geometry()), toCopy));
                one.fill().paths().forEach(path -> paths.add(path.transformed(toCopy)));
            }
        }
        return new Walls(
                layer,
                Outline.of(outline, FillRule.NON_ZERO),
                new Fill(paths, Outline.of(interior, FillRule.NON_ZERO)),
                walls.stream().mapToDouble(Walls::seconds).sum());
    }
}
