package org.beadwork.toolpath;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.geometry.util.IntList;

/**
 * Joins strands end to end. Where three or more meet, the two that run on most straightly are joined and the others
 * retreat. A centre bead that no strand reaches is a dot.
 *
 * <p>Strand s has the ends 2s and 2s + 1.
 */
final class Joining {
    private static final int FREE = -1;
    private static final int RETREATS = -2;

    /** An end's direction is taken towards the first site that is at least this far away. */
    private static final double HEADING_BASE_MM = 0.01;

    private final List<Strand> strands;
    private final double retreat;
    private final Consumer<Toolpath> paths;

    /** For each end: the end that it is joined to, FREE or RETREATS. */
    private final int[] partner;

    private final boolean[] used;
    private final Toolpath.Builder builder = new Toolpath.Builder();

    private Joining(List<Strand> strands, double retreat, Consumer<Toolpath> paths) {
        this.strands = strands;
        this.retreat = retreat;
        this.paths = paths;
        partner = new int[2 * strands.size()];
        used = new boolean[strands.size()];
    }

    static void join(List<Strand> strands, Sites sites, double retreat, Consumer<Toolpath> paths) {
        Joining joining = new Joining(strands, retreat, paths);
        joining.pairEnds(sites);
        for (int end = 0; end < joining.partner.length; end++) {
            if (joining.partner[end] < 0 && !joining.used[end >> 1]) {
                joining.assemble(end);
            }
        }
        for (int strand = 0; strand < strands.size(); strand++) {
            if (!joining.used[strand]) {
                joining.assemble(2 * strand);
            }
        }
    }

    private void pairEnds(Sites sites) {
        int[] firstEnd = new int[sites.graph.nodeCount()];
        Arrays.fill(firstEnd, -1);
        int[] nextEnd = new int[partner.length];
        for (int end = 0; end < partner.length; end++) {
            Strand strand = strands.get(end >> 1);
            int node = (end & 1) == 0 ? strand.startNode() : strand.endNode();
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        IntList ends = new IntList();
        for (int node = 0; node < firstEnd.length; node++) {
            ends.clear();
            for (int end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
                ends.add(end);
            }
            if (ends.size() > 1) {
                pairStraightest(ends);
            } else if (ends.size() == 1) {
                partner[ends.get(0)] = FREE;
            } else if (sites.centreBead(node) >= 0) {
                builder.clear();
                sites.addAtNode(node, builder);
                paths.accept(builder.build(false, sites.centreBead(node)));
            }
        }
    }

    private void pairStraightest(IntList ends) {
        int first = ends.get(0);
        int second = ends.get(1);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; ends.size() > 2 && i < ends.size(); i++) {
            partner[ends.get(i)] = RETREATS;
            for (int j = 0; j < i; j++) {
                double cosine = StrictMath.cos(heading(ends.get(i)) - heading(ends.get(j)));
                if (cosine < best) {
                    best = cosine;
                    first = ends.get(i);
                    second = ends.get(j);
                }
            }
        }
        partner[first] = second;
        partner[second] = first;
    }

    private double heading(int end) {
        Toolpath path = strands.get(end >> 1).path();
        int tip = site(end, 0);
        int step = 1;
        while (step < path.size() - 1 && path.distance(tip, site(end, step)) < HEADING_BASE_MM) {
            step++;
        }
        return StrictMath.atan2(path.y(site(end, step)) - path.y(tip), path.x(site(end, step)) - path.x(tip));
    }

    /** The index of the site that is some steps in from an end. */
    private int site(int end, int steps) {
        return (end & 1) == 0 ? steps : strands.get(end >> 1).path().size() - 1 - steps;
    }

    private void assemble(int start) {
        builder.clear();
        int end = start;
        int last;
        do {
            used[end >> 1] = true;
            Toolpath strand = strands.get(end >> 1).path();
            for (int step = 0; step < strand.size() - 1; step++) {
                builder.add(strand, site(end, step));
            }
            last = end ^ 1;
            end = partner[last];
        } while (end >= 0 && end != start);
        Toolpath lastStrand = strands.get(last >> 1).path();
        if (end == start) {
            paths.accept(builder.build(true, lastStrand.bead()));
        } else {
            builder.add(lastStrand, site(last, 0));
            retreat(builder.build(false, lastStrand.bead()), partner[start], end);
        }
    }

    private void retreat(Toolpath path, int startKind, int endKind) {
        if (startKind == FREE && endKind == FREE) {
            paths.accept(path);
            return;
        }
        double from = startKind == RETREATS ? retreat * path.width(0) : 0;
        double to = path.length() - (endKind == RETREATS ? retreat * path.width(path.size() - 1) : 0);
        if (from < to) {
            paths.accept(path.between(from, to));
        }
    }
}
