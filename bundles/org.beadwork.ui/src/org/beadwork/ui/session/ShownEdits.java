package org.beadwork.ui.session;

import java.util.List;
import java.util.Optional;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.job.model.Edits;
import org.beadwork.job.model.Job;
import org.beadwork.job.part.EditFrame;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The edits of the part and the layer on show, in the bed's coordinates as the views draw them. */
public record ShownEdits(Job job, int part, int layer, EditFrame frame) {
    /** Empty until the part has been placed. */
    public static Optional<ShownEdits> of(Session session) {
        Slicing slicing = session.slicing();
        return session.job()
                .flatMap(open -> slicing.frame()
                        .map(frame -> new ShownEdits(open.job(), slicing.partIndex(), slicing.layerIndex(), frame)));
    }

    public Optional<List<Coordinate[]>> outline() {
        return frame.outline(edits(), layer);
    }

    public boolean hasPaths() {
        return frame.paths(edits(), layer).isPresent();
    }

    /** Null goes back to the model's outline. */
    public Job withOutline(@Nullable List<Coordinate[]> rings) {
        return with(frame.withOutline(edits(), layer, rings));
    }

    /** Null goes back to the computed paths. */
    public Job withPaths(@Nullable List<Extrusion> paths) {
        return with(frame.withPaths(edits(), layer, paths));
    }

    private Edits edits() {
        return job.parts().get(part).edits();
    }

    private Job with(Edits edits) {
        return job.withPart(part, job.parts().get(part).with(edits));
    }
}
