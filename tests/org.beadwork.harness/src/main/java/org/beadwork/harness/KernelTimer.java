package org.beadwork.harness;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.CornerShape;
import org.beadwork.toolpath.CountedDraft;
import org.beadwork.toolpath.Draft;
import org.beadwork.toolpath.ToolpathGenerator;
import org.beadwork.toolpath.counts.BeadCounts;
import org.locationtech.jts.geom.Geometry;

/** Fills one outline of a folder, given by its index, and returns the seconds that each stage took. */
public final class KernelTimer implements IntFunction<double[]> {
    static final List<String> STAGES =
            List.of("repair", "skeleton, check and marking", "counts and filter", "beadings, paths and refit");

    private final List<Geometry> outlines;
    private final ToolpathGenerator generator;

    public KernelTimer(Path folder, String settings) {
        outlines = Installed.outlines(folder);
        generator = Installed.generator(settings);
    }

    /** A timer with its own copy of all classes, so that they are compiled for its settings alone, as in a real job. */
    @SuppressWarnings("unchecked")
    static IntFunction<double[]> isolated(Path folder, String settings) {
        String[] entries = System.getProperty("java.class.path").split(File.pathSeparator);
        try {
            URL[] urls = new URL[entries.length];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = Path.of(entries[i]).toUri().toURL();
            }
            ClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
            // Schemes are looked up through the thread's loader.
            Thread.currentThread().setContextClassLoader(loader);
            return (IntFunction<double[]>) loader.loadClass(KernelTimer.class.getName())
                    .getConstructor(Path.class, String.class)
                    .newInstance(folder, settings);
        } catch (MalformedURLException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        } finally {
            Thread.currentThread().setContextClassLoader(KernelTimer.class.getClassLoader());
        }
    }

    @Override
    public double[] apply(int index) {
        long[] times = new long[STAGES.size() + 1];
        times[0] = System.nanoTime();
        Outline outline = Outline.of(outlines.get(index));
        times[1] = System.nanoTime();
        Draft draft = generator.begin(outline);
        times[2] = System.nanoTime();
        CountedDraft counted = draft.quantise(BeadCounts.NONE);
        times[3] = System.nanoTime();
        counted.finish(0, CornerShape.ROUNDED);
        times[4] = System.nanoTime();
        return IntStream.range(0, STAGES.size())
                .mapToDouble(i -> (times[i + 1] - times[i]) / 1e9)
                .toArray();
    }
}
