package org.beadwork.ui.plate;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Mesh;
import org.beadwork.geometry.Outline;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.part.PlacedPart;
import org.beadwork.job.part.Walls;
import org.beadwork.job.plate.Printability;
import org.beadwork.job.plate.Slicer;
import org.beadwork.support.SupportSettings;
import org.beadwork.ui.paint.Legend;
import org.beadwork.ui.paint.Scene;
import org.beadwork.ui.paint.Solids;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The plate at one moment, to be drawn on any thread.
 *
 * @param selected the copy or the volume, and how far it has been dragged
 * @param marked the layer on show, if it has been computed
 */
record PlatePicture(
        Slicer slicer,
        Set<Body> offBed,
        Body selected,
        Coordinate dragged,
        @Nullable Walls marked) {
    private static final int PART = 0xC9CED6;
    private static final int SELECTED = 0xF2B544;
    private static final int OFF_BED = 0xEE3B3B;
    private static final int OVERHANG = 0x5A6CFF;
    private static final Map<VolumeRole, Legend.Key> VOLUMES = Map.of(
            VolumeRole.MODIFIER,
            new Legend.Key(0x19C2C9, "modifier"),
            VolumeRole.NEGATIVE,
            new Legend.Key(0x707070, "negative volume"),
            VolumeRole.BLOCKER,
            new Legend.Key(0xF05AC8, "support blocker"),
            VolumeRole.ENFORCER,
            new Legend.Key(0x3FCB4F, "support enforcer"));
    /** A face that leans as far as the limit and no further is not shaded, whatever the rounding. */
    private static final double SLACK_DEGREES = 1;
    /** A face that is this near to the floor lies on it. */
    private static final double ON_FLOOR_MM = 0.05;

    /** A copy of a part, or one of its volumes there. */
    record Body(int part, int copy, int volume) {}

    /** What is under the pointer. */
    record Pick(Body body, Solids.Hit hit) {}

    static List<Body> copies(Slicer slicer) {
        return slicer.parts().stream()
                .flatMap(part -> IntStream.range(0, part.shifts().size())
                        .mapToObj(copy -> new Body(part.index(), copy, Selection.NO_VOLUME)))
                .toList();
    }

    private List<Body> volumes() {
        return copies(slicer).stream()
                .flatMap(copy -> IntStream.range(0, part(copy).volumes().size())
                        .mapToObj(volume -> new Body(copy.part, copy.copy, volume)))
                .toList();
    }

    private PlacedPart part(Body body) {
        return slicer.parts().get(body.part);
    }

    /** A volume goes with its copy, and is the same in every copy. */
    private Coordinate shift(Body body) {
        Coordinate shift = part(body).shifts().get(body.copy);
        boolean follows = body.part == selected.part
                && (selected.volume == Selection.NO_VOLUME
                        ? body.copy == selected.copy
                        : body.volume == selected.volume);
        return follows ? new Coordinate(shift.x + dragged.x, shift.y + dragged.y) : shift;
    }

    List<Legend> draw(Scene scene) {
        scene.bed(slicer.setup().printer().bed());
        Solids solids = new Solids(scene);
        Set<Legend.Key> keys = new LinkedHashSet<>(List.of(new Legend.Key(OVERHANG, "overhang")));
        for (Body copy : copies(slicer)) {
            boolean isOff = offBed.contains(copy) || !Printability.isInVolume(part(copy), shift(copy));
            if (isOff) {
                keys.add(new Legend.Key(OFF_BED, "off the bed"));
            }
            draw(solids, copy, isOff ? OFF_BED : copy.equals(selected) ? SELECTED : PART);
        }
        if (marked != null) {
            scene.mark(
                    marked.outline(),
                    shift(new Body(selected.part, selected.copy, Selection.NO_VOLUME)),
                    marked.layer().z() - marked.layer().height() / 2);
        }
        for (Body volume : volumes()) {
            Legend.Key key = Objects.requireNonNull(
                    VOLUMES.get(part(volume).part().volumes().get(volume.volume).role()));
            keys.add(key);
            solids.glass(
                    part(volume).volumes().get(volume.volume), shift(volume), key.colour(), volume.equals(selected));
        }
        return List.of(new Legend("", List.copyOf(keys)));
    }

    private void draw(Solids solids, Body body, int colour) {
        PlacedPart part = part(body);
        if (body.volume != Selection.NO_VOLUME) {
            solids.mesh(part.volumes().get(body.volume), shift(body), triangle -> colour);
        } else if (part.stack().model() instanceof Mesh mesh) {
            double steepest = Math.sin(Math.toRadians(part.setup().number(SupportSettings.ANGLE) + SLACK_DEGREES));
            solids.mesh(mesh, shift(body), triangle -> overhangs(mesh, triangle, steepest) ? OVERHANG : colour);
        } else {
            solids.prism(
                    (Outline) part.stack().model(),
                    shift(body),
                    part.stack().bounds().maxZ(),
                    colour);
        }
    }

    private static boolean overhangs(Mesh mesh, int triangle, double steepestSine) {
        double down = -mesh.normal(triangle, 2);
        if (down <= 0) {
            return false;
        }

        double top = Math.max(
                mesh.z(mesh.vertex(triangle, 0)),
                Math.max(mesh.z(mesh.vertex(triangle, 1)), mesh.z(mesh.vertex(triangle, 2))));
        return down > steepestSine * mesh.normalLength(triangle)
                && top > Math.max(0, mesh.bounds().minZ()) + ON_FLOOR_MM;
    }

    /** The nearest body; but the selected volume wherever it shows, or one that is within its part could not be dragged. */
    Optional<Pick> pick(Supplier<Scene> probes, boolean volumesToo) {
        return Stream.concat(copies(slicer).stream(), volumesToo ? volumes().stream() : Stream.empty())
                .flatMap(body -> {
                    Solids solids = new Solids(probes.get());
                    draw(solids, body, PART);
                    return solids.hit().map(hit -> new Pick(body, hit)).stream();
                })
                .max(Comparator.<Pick, Boolean>comparing(
                                pick -> pick.body.equals(selected) && selected.volume != Selection.NO_VOLUME)
                        .thenComparingDouble(pick -> pick.hit.nearness()));
    }
}
