package org.beadwork.ui.session;

import java.util.List;
import org.beadwork.analysis.Sample;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Layer;
import org.beadwork.job.part.Walls;
import org.beadwork.job.plate.PlannedLayer;
import org.beadwork.toolpath.Fill;
import org.beadwork.toolpath.Toolpath;

/** A planned layer, and the measures of its walls as they will be printed, edits included. */
public record LayerResult(PlannedLayer planned, Sample sample) {
    static LayerResult of(PlannedLayer planned) {
        Walls walls = planned.walls();
        List<Toolpath> printed = planned.paths().stream()
                .filter(path -> path.kind().isWall())
                .map(Extrusion::path)
                .toList();
        return new LayerResult(
                planned,
                Sample.of("", walls.outline(), new Fill(printed, walls.fill().interior()), walls.seconds()));
    }

    public Layer layer() {
        return planned.walls().layer();
    }
}
