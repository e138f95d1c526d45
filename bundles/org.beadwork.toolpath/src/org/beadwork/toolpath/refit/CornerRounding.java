package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beadwork.geometry.util.DoubleList;
import org.beadwork.toolpath.Toolpath;

/**
 * Rounds the corners of beads. A bead that turns at a point overlaps itself inside the turn and leaves a gap outside.
 * Here the discs of nested corners touch each other ({@link CornerRow}), and each bead wraps round the next one's disc
 * ({@link Wrapping}).
 */
final class CornerRounding {
    private CornerRounding() {}

    /**
     * Returns for each path itself or a changed one.
     *
     * @param zones is given the places of the sharpest corners
     */
    static List<Toolpath> round(List<Toolpath> paths, Refit.Bounds bounds, DoubleList zones) {
        List<BeadCorner> corners = new ArrayList<>();
        int[] firstCorner = new int[paths.size() + 1];
        for (int i = 0; i < paths.size(); i++) {
            if (paths.get(i).bead() >= bounds.fixedBeads()) {
                corners.addAll(BeadCorner.of(paths.get(i)));
            }
            firstCorner[i + 1] = corners.size();
        }
        for (BeadCorner corner : corners) {
            if (corner.path().bead() > 0 && corner.isSharp()) {
                Refit.note(corner.path(), corner.site(), zones);
            }
        }
        List<CornerProfile> profiles = profiles(corners, bounds);
        Legs legs = new Legs(bounds);
        List<Toolpath> rounded = new ArrayList<>(paths.size());
        for (int i = 0; i < paths.size(); i++) {
            List<CornerProfile> own = profiles.subList(firstCorner[i], firstCorner[i + 1]);
            rounded.add(
                    Collections.frequency(own, CornerProfile.POINTED) == own.size()
                            ? paths.get(i)
                            : legs.reshape(corners.subList(firstCorner[i], firstCorner[i + 1]), own));
        }
        return rounded;
    }

    private static List<CornerProfile> profiles(List<BeadCorner> corners, Refit.Bounds bounds) {
        CornerProfile[] profiles = new CornerProfile[corners.size()];
        for (int[] indices : CornerNesting.rows(corners, bounds.preferred())) {
            List<BeadCorner> row = new ArrayList<>(indices.length);
            for (int index : indices) {
                row.add(corners.get(index));
            }
            CornerDisc[] discs = CornerRow.discs(row, bounds);
            for (int i = 0; i < indices.length; i++) {
                // The outer bead changes only to make way for a bulge.
                profiles[indices[i]] = row.get(i).path().bead() == 0 && discs[i + 1].bulge() == 0
                        ? CornerProfile.POINTED
                        : Wrapping.profile(row.get(i), discs[i], discs[i + 1], bounds.toleranceMm());
            }
        }
        return Arrays.asList(profiles);
    }
}
