package org.beadwork.toolpath.refit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.beadwork.toolpath.Toolpath;

/** Puts relaxed stretches back into their paths. Only they are simplified again. */
final class Splicing {
    private final Discs discs;
    private final UnaryOperator<Toolpath> simplify;
    private final Toolpath.Builder whole = new Toolpath.Builder();
    private final Toolpath.Builder part = new Toolpath.Builder();

    Splicing(Discs discs, UnaryOperator<Toolpath> simplify) {
        this.discs = discs;
        this.simplify = simplify;
    }

    Toolpath splice(Toolpath path, List<Sampling.Stretch> stretches) {
        if (stretches.isEmpty()) {
            return path;
        }
        whole.clear();
        int site = 0;
        for (Sampling.Stretch stretch : stretches) {
            whole.addAll(path, site, stretch.firstSite());
            part.clear();
            for (int disc = stretch.firstDisc(); disc <= stretch.lastDisc(); disc++) {
                part.add(discs.x(disc), discs.y(disc), 2 * discs.radius(disc));
            }
            Toolpath simple = simplify.apply(part.build(false, path.bead()));
            // A stretch that ends at the seam would repeat the first site.
            whole.addAll(simple, 0, simple.size() - (stretch.lastSite() == path.size() ? 1 : 0));
            site = Math.min(path.size(), stretch.lastSite() + 1);
        }
        whole.addAll(path, site, path.size());
        return whole.build(path.isClosed(), path.bead());
    }
}
