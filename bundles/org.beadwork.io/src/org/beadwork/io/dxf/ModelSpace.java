package org.beadwork.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Text;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** Walks a drawing's model space and the blocks that it inserts, and collects the strokes of what is visible. */
final class ModelSpace {
    private static final Set<String> ANNOTATIONS = Set.of(
            "TEXT",
            "MTEXT",
            "ATTRIB",
            "ATTDEF",
            "DIMENSION",
            "ARC_DIMENSION",
            "LARGE_RADIAL_DIMENSION",
            "LEADER",
            "MULTILEADER",
            "MLEADER",
            "TOLERANCE",
            "ACAD_TABLE");

    /** These have no extent, or no end, and so are part of no outline. */
    private static final Set<String> HELPERS = Set.of("POINT", "XLINE", "RAY", "VIEWPORT");

    private static final int EXTERNAL_BLOCK = 4;

    /** A stroke whose heights differ by more than this is not flat. */
    private static final double FLAT_MM = 0.01;

    final List<List<Coordinate>> strokes = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();

    /** The layers that have curves or hide an inserted block, whether they are wanted or not. */
    final Set<String> layers = new TreeSet<>();

    private final DxfFile file;
    private final Predicate<String> wanted;
    private final Curves curves = new Curves();
    private final Set<String> unread = new TreeSet<>();
    private final Set<String> open = new HashSet<>();
    private long visits;

    ModelSpace(DxfFile file, double unitMm, Predicate<String> wanted) {
        this.file = file;
        this.wanted = wanted;
        // Group 67 marks what is on a sheet of paper and not in the model.
        file.entities.stream()
                .filter(entity -> entity.number(67, 0) == 0)
                .forEach(entity -> visit(entity, Frame.scaled(unitMm), "0"));
        if (!unread.isEmpty()) {
            notes.add("entities of the kinds " + LayerChoice.listed(unread)
                    + " were left out; explode them into lines and arcs");
        }
    }

    /** Within a block, what is on layer 0 takes the layer of the insert. */
    private void visit(Entity entity, Frame frame, String insertLayer) {
        countVisit();
        String layer = entity.layer().equals("0") ? insertLayer : entity.layer();
        if (entity.number(60, 0) != 0 || HELPERS.contains(entity.type)) {
            return;
        }
        if (entity.type.equals("INSERT")) {
            insert(entity, frame, layer);
        } else if (Curves.TYPES.contains(entity.type)
                && !(entity.type.equals("POLYLINE") && entity.hasFlag(Curves.MESH))) {
            draw(entity, frame, layer);
        } else if (wanted.test(layer)) {
            leaveOut(entity);
        }
    }

    private void countVisit() {
        Limits.require(++visits, Limits.INSTANCES, "entities, counting each insert", "simplify the drawing");
    }

    private void leaveOut(Entity entity) {
        if (ANNOTATIONS.contains(entity.type)) {
            notes.add("text and dimensions were left out");
        } else {
            unread.add(entity.type.equals("POLYLINE") ? "polygon mesh" : entity.type);
        }
    }

    private void draw(Entity entity, Frame frame, String layer) {
        layers.add(layer);
        if (!wanted.test(layer)) {
            return;
        }
        List<Coordinate> stroke = curves.of(entity, frame);
        strokes.add(stroke);
        if (stroke.stream().anyMatch(point -> Math.abs(point.z - stroke.get(0).z) > FLAT_MM)) {
            notes.add("curves that do not lie flat were projected onto the XY plane; export a flat sketch or face");
        }
        if (entity.type.equals("SPLINE") && entity.numbers(10).length == 0) {
            notes.add(
                    "a spline has only fit points, between which programs draw it differently; save it with its control points");
        }
        if (entity.type.endsWith("POLYLINE")
                && IntStream.of(40, 41, 43)
                        .anyMatch(code -> Arrays.stream(entity.numbers(code)).anyMatch(width -> width > 0))) {
            notes.add("the widths of polylines were ignored, and their middles used; draw their edges");
        }
    }

    private void insert(Entity insert, Frame outer, String layer) {
        if ((file.hiddenLayers.contains(layer) || file.unplottedLayers.contains(layer)) && !wanted.test(layer)) {
            layers.add(layer);
            return;
        }
        Entity block = file.blocks.get(insert.name());
        if (block == null || block.hasFlag(EXTERNAL_BLOCK)) {
            notes.add("the block " + Text.quote(insert.name())
                    + " was left out, as it is not in this file; bind it to the drawing");
            return;
        }
        if (!open.add(insert.name())) {
            throw insert.error("the block " + Text.quote(insert.name()) + " inserts itself");
        }
        Limits.require(open.size(), Limits.NESTING, "levels of blocks", "explode some of them");
        Heading turn = Heading.ofDegrees(insert.number(50, 0));
        Frame turned = outer.of(insert)
                .within(
                        new Vector3D(turn.cos(), turn.sin(), 0),
                        new Vector3D(-turn.sin(), turn.cos(), 0),
                        new Vector3D(0, 0, 1),
                        insert.point(10));
        long columns = (int) Math.max(1, insert.number(70, 1));
        long cells = columns * (int) Math.max(1, insert.number(71, 1));
        for (long cell = 0; cell < cells; cell++) {
            countVisit();
            long row = cell / columns;
            Frame inner = blockFrame(
                    insert,
                    block,
                    turned,
                    new Coordinate(cell % columns * insert.number(44, 0), row * insert.number(45, 0), 0));
            block.members.forEach(member -> visit(member, inner, layer));
        }
        open.remove(insert.name());
    }

    /** The spacing of an array turns with the insert, but is not scaled with it. */
    private static Frame blockFrame(Entity insert, Entity block, Frame turned, Coordinate place) {
        Coordinate base = block.point(10);
        return turned.within(
                        new Vector3D(insert.number(41, 1), 0, 0),
                        new Vector3D(0, insert.number(42, 1), 0),
                        new Vector3D(0, 0, insert.number(43, 1)),
                        place)
                .shifted(-base.x, -base.y, -base.z);
    }
}
