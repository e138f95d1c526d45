package org.beadwork.job.plate;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.job.part.Walls;
import org.beadwork.moves.LaidBeads;
import org.beadwork.moves.Motion;
import org.beadwork.toolpath.Fill;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One layer of one part, as its first copy is printed.
 *
 * @param part its place among the job's parts
 * @param paths walls and all else, in the order and direction in which they are printed
 * @param sparse the area that is not meant to be filled solidly; null for a flat outline
 * @param lacksFoothold whether this layer shows that neither the bed nor support holds the part, so that it cannot be printed
 */
public record PlannedLayer(
        int part,
        Walls walls,
        List<Extrusion> paths,
        Motion motion,
        @Nullable Geometry sparse,
        boolean lacksFoothold,
        List<Warning> warnings) {
    /** Among its part's layers. */
    public int index() {
        return walls.layer().index();
    }

    /** The walls' toolpaths, edits included. */
    public Fill printedWalls() {
        return new Fill(
                paths.stream()
                        .filter(path -> path.kind().isWall())
                        .map(Extrusion::path)
                        .toList(),
                walls.fill().interior());
    }

    /**
     * The beads that the moves lay where the layer is meant to be solid, and the area that is not. A flat outline is
     * not printed, and a spiral lies in no one plane; those have their toolpaths in the place of moves.
     */
    public Fill laid() {
        if (sparse == null) {
            return printedWalls();
        }
        if (motion.isSpiral()) {
            return walls.fill();
        }
        return new Fill(
                LaidBeads.of(motion.moves(), kind -> kind != Kind.SPARSE && kind != Kind.SKIRT && !kind.isSupport()),
                Outline.of(sparse));
    }
}
