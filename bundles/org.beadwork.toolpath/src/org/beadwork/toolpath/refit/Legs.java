package org.beadwork.toolpath.refit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each spot, a linked list of the legs round it. */
final class Legs {
    private final Discs discs;
    private final @Nullable Leg[] newest;

    /** In the order of their discs. */
    private final List<Leg> all = new ArrayList<>();

    Legs(Discs discs, int spotCount) {
        this.discs = discs;
        newest = new Leg[spotCount];
    }

    /** Files consecutive segments, which run in the given unit direction, under a spot. */
    void add(int spot, int first, int last, double alongX, double alongY) {
        Leg leg = newest[spot];
        if (leg == null || !leg.goesOnWith(first, alongX, alongY)) {
            leg = new Leg(discs, first, alongX, alongY, leg);
            newest[spot] = leg;
            all.add(leg);
        }
        leg.last = last;
    }

    /** Call it once all are added. */
    void measure() {
        all.forEach(Leg::measure);
    }

    /** The first leg round a disc that is near a spot. */
    @Nullable
    Leg around(int disc) {
        return newest[discs.spot(disc)];
    }
}
