package org.beadwork.harness;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.VolumeRole;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.model.Volume;
import org.beadwork.job.settings.Settings;

/** A small shape, turned at random, with a random nozzle, layer height, support, raft, modifier and compensation. */
final class RandomPrint {
    private final SplittableRandom random;
    private final Map<String, String> values = new TreeMap<>();
    private final double nozzleMm;
    private final double heightMm;
    private final Part part;

    RandomPrint(int seed) {
        random = new SplittableRandom(seed);
        nozzleMm = Double.parseDouble(oneOf("0.2", "0.25", "0.4", "0.4", "0.6", "0.8"));
        heightMm = Decimals.round(nozzleMm * Double.parseDouble(oneOf("0.25", "0.4", "0.5", "0.7")), 2);
        values.put("nozzle.diameter", String.valueOf(nozzleMm));
        values.put("layer-height", String.valueOf(heightMm));
        // A fine nozzle gets a smaller shape, so that each case takes about as long.
        values.put("scale", nozzleMm < 0.4 ? "0.6" : "1");
        values.put("support", oneOf("none", "lines", "lines", "tree", "tree"));
        for (String axis : List.of("x", "y", "z")) {
            values.put("rotate-" + axis, oneOf("0", "" + 45 * random.nextInt(8), "" + random.nextInt(360)));
        }
        sometimes("raft-layers", "1", "2", "3");
        sometimes("sink", "0.3", "0.6");
        sometimes("support.from", "bed");
        sometimes("support.gap", "0", "0.1", "0.3");
        sometimes("compensation.outer", "-0.2", "-0.1", "0.15");
        sometimes("compensation.holes", "-0.1", "0.2");
        sometimes("compensation.elephant-foot", "0.15", "0.4");
        sometimes("infill", "0", "5", "60", "100");
        sometimes("infill-pattern", "gyroid", "cubic", "concentric");
        sometimes("walls", "1", "2");
        sometimes("adhesion", "brim");
        part = Part.of(shape()).withVolumes(random.nextInt(3) == 0 ? List.of(modifier()) : List.of());
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void sometimes(String key, String... choices) {
        if (random.nextInt(5) == 0) {
            values.put(key, oneOf(choices));
        }
    }

    private ModelFile shape() {
        return switch (random.nextInt(8)) {
            case 0 -> Samples.boxes(0, 0, 0, 12, 10, 8);
            case 1 -> Samples.boxes(0, 0, 0, 4, 8, 6, 0, 0, 6, 14, 8, 1.5);
            case 2 -> Samples.boxes(0, 4, 4, 12, 4, 4, 4, 0, 4, 4, 12, 4, 4, 4, 0, 4, 4, 12);
            case 3 -> Solids.revolved(4, 0, 7, 0, 7, 5, 1.5, 5, 1.5, 2.5, 4, 2.5);
            case 4 -> Solids.revolved(3, 0, 5, 0.4, 6.5, 2, 5, 3.6, 3, 4, 2, 2);
            case 5 ->
                new Solids()
                        .box(0, 0, 0, 3, 8, 9)
                        .box(0, 0, 9, 14, 8, 1.5)
                        .loft(Samples.circle(9, 4, 0.01, 12), 4, Samples.circle(9, 4, 1.2, 12), 9.5)
                        .part();
            case 6 ->
                new Solids()
                        .box(0, 0, 0, 4, 8, 8)
                        .loft(Samples.rectangle(3, 4, 9, 0.01), 2, Samples.rectangle(3, 3.5, 9, 1), 8)
                        .part();
            default -> heap();
        };
    }

    /** Boxes on a plate, some of which overhang or float. */
    private ModelFile heap() {
        Solids heap = new Solids().box(0, 0, 0, 9, 9, 2);
        for (int box = 0; box < 4; box++) {
            heap.box(between(0, 9), between(0, 9), between(0, 5), between(0.3, 6), between(0.3, 6), between(0.5, 4));
        }
        return heap.part();
    }

    private Volume modifier() {
        ModelFile box = Samples.boxes(
                between(-3, 5), between(-3, 4), between(-1, 4), between(3, 10), between(3, 10), between(2, 6));
        String[] setting = oneOf("infill=0", "infill=10", "infill=40", "infill=100", "walls=5", "walls=1")
                .split("=");
        return Volume.of(box, VolumeRole.MODIFIER).with(Map.of(setting[0], setting[1]));
    }

    private double between(double least, double most) {
        return Decimals.round(random.nextDouble(least, most), 1);
    }

    Job job() {
        Settings settings = Settings.DEFAULT.with(values);
        return new Job(settings, List.of(part));
    }

    double nozzleMm() {
        return nozzleMm;
    }

    /** The air that the manual promises between support and the part: whole layers, and at least one over a raft. */
    double gapMm() {
        double asked = Double.parseDouble(values.getOrDefault("support.gap", "0.2"));
        return heightMm * Math.max(values.containsKey("raft-layers") ? 1 : 0, Math.ceil(asked / heightMm - 1e-6));
    }

    @Override
    public String toString() {
        return values + " " + part.volumes().stream().map(Volume::values).toList();
    }
}
