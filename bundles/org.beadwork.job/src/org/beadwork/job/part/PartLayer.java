package org.beadwork.job.part;

import java.util.List;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.geometry.Warning;
import org.beadwork.job.settings.Setup;
import org.beadwork.moves.Move;
import org.beadwork.moves.Visit;
import org.locationtech.jts.geom.Geometry;

/**
 * One layer of a part's first copy, up to its moves.
 *
 * @param paths walls and all else, in the order and direction in which they are printed
 * @param moves a whole layer's if the part is alone, and otherwise a {@link Visit}'s; none if there is nothing to print
 * @param sparse the area that is not meant to be filled solidly
 * @param supportFoot what its support covers on the bed, if this is the first layer
 * @param lacksFoothold whether this layer shows that neither the bed nor support holds the part, so that it cannot be printed
 */
public record PartLayer(
        PlacedPart part,
        Walls walls,
        List<Extrusion> paths,
        List<Move> moves,
        Geometry sparse,
        Geometry supportFoot,
        boolean lacksFoothold,
        List<Warning> warnings) {
    public Setup setup() {
        return part.setupAt(walls.layer().index());
    }

    /** The same, for the part as a later job has placed it. */
    PartLayer of(PlacedPart same) {
        return new PartLayer(same, walls, paths, moves, sparse, supportFoot, lacksFoothold, warnings);
    }
}
