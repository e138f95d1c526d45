package org.beadwork.job;

import java.util.List;
import java.util.Map;
import org.beadwork.analysis.Sample;
import org.beadwork.analysis.Tally;
import org.beadwork.gcode.Totals;

/** Runs several schemes over the same parts, and sums up the measures of each. */
public final class Comparison {
    private record Measured(Sample sample, Totals totals) {}

    private final Catalog catalog;
    private final List<String> schemes;

    public Comparison(Catalog catalog, List<String> schemes) {
        this.catalog = catalog;
        this.schemes = List.copyOf(schemes);
    }

    /** One tally for each scheme. */
    public List<Tally> empty() {
        return schemes.stream().map(Tally::new).toList();
    }

    /** Measures one part. The results can be added to those of others. */
    public List<Tally> measure(Part part, Recipe recipe, int threads, Progress progress) {
        List<Tally> tallies = empty();
        for (int i = 0; i < schemes.size(); i++) {
            Tally tally = tallies.get(i);
            Recipe changed = new Recipe(
                    recipe.settings().with(Settings.SCHEME, schemes.get(i)), List.of(), recipe.outlines(), Map.of());
            Slicer slicer = Slicer.onBed(catalog, part, changed);
            if (i == 0) {
                slicer.modelWarnings().forEach(progress::warn);
            }
            int before = i * slicer.stack().count();
            slicer.plan(threads, layer -> measure(slicer, layer), measured -> {
                Totals totals = measured.totals;
                tally.add(measured.sample);
                tally.addPrint(totals.seconds(), totals.constantSpeedSeconds(), totals.filamentMm());
                progress.advance(
                        before + tally.layerCount(),
                        schemes.size() * slicer.stack().count());
            });
        }
        return tallies;
    }

    private static Measured measure(Slicer slicer, PlannedLayer layer) {
        Walls walls = layer.walls();
        String name = slicer.name()
                + (slicer.stack().isFlat() ? "" : ", layer " + walls.layer().index());
        return new Measured(Sample.of(name, walls.outline(), walls.fill(), walls.seconds()), layer.totals());
    }
}
