package org.beadwork.support.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beadwork.geometry.Areas;
import org.beadwork.support.Site;
import org.beadwork.support.SupportFill;
import org.beadwork.support.SupportSettings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The roofs and the branches of a part, by layer.
 *
 * @param discs those of older branches first
 */
record Forest(List<Roof> roofs, List<List<Disc>> discs) {
    /** A roof is cut back this far round a tip that cannot be held: to near the next tip. */
    private static final double CUT_BACK_MM = 4;

    private static final double LEAST_CUT_MM2 = 1;

    /**
     * A branch that finds no ground is left out, and its piece of roof with it. The roof's new edge needs new tips, so all
     * is grown again, until every roof stands. Each round takes some roof away, so there is a last.
     */
    static Forest grow(Site site, SupportFill fill, List<Clearing> clearings) {
        Room room = new Room(site);
        List<Geometry> flats = new ArrayList<>(Roof.flats(site));
        int thickness = site.values().integer(SupportSettings.INTERFACE) + 1;
        while (true) {
            List<Roof> roofs = Roof.all(site, fill, flats);
            Growth growth = new Growth(site, clearings, room);
            List<List<Disc>> discs = growth.grow(new Tips(site, clearings, roofs).all());
            boolean isCut = false;
            for (Map.Entry<Integer, List<Coordinate>> lost :
                    growth.groundlessTips().entrySet()) {
                Geometry cut = Areas.union(lost.getValue().stream()
                        .map(tip -> new Disc(tip, CUT_BACK_MM, false).area())
                        .toList());
                for (int layer = lost.getKey() + 1;
                        layer <= lost.getKey() + thickness && layer < flats.size();
                        layer++) {
                    Geometry rest = Areas.difference(flats.get(layer), cut);
                    isCut |= flats.get(layer).getArea() - rest.getArea() > LEAST_CUT_MM2;
                    flats.set(layer, rest);
                }
            }
            if (!isCut) {
                return new Forest(roofs, discs);
            }
        }
    }
}
