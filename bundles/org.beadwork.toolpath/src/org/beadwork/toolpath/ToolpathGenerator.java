package org.beadwork.toolpath;

import java.util.List;
import java.util.stream.Stream;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Outline;
import org.beadwork.settings.BeadSettings;
import org.beadwork.settings.Setting;
import org.beadwork.toolpath.counts.BeadCounts;
import org.beadwork.toolpath.scheme.CheckedScheme;
import org.beadwork.toolpath.scheme.SchemeException;
import org.beadwork.toolpath.settings.MethodSettings;
import org.beadwork.toolpath.settings.Presets;

/** Fills outlines with beads of varying width. It holds no state, so one generator serves many threads. */
public final class ToolpathGenerator {
    /** What the kernel itself reads. A scheme and each meta-scheme add their own. */
    public static final List<Setting> SETTINGS = Stream.concat(
                    Stream.of(BeadSettings.GROUP.of(Presets.PRESET, "Preset").withOption("paper"), BeadSettings.WIDTH),
                    MethodSettings.SETTINGS.stream())
            .toList();

    private final CheckedScheme scheme;
    private final MethodSettings settings;

    public ToolpathGenerator(CheckedScheme scheme, Values values) {
        this(scheme, MethodSettings.of(values, 0));
    }

    private ToolpathGenerator(CheckedScheme scheme, MethodSettings settings) {
        this.scheme = scheme;
        this.settings = settings;
    }

    /** For a region inside the walls. None of its beads is an outer one, so all may be refitted. */
    public static ToolpathGenerator insideWalls(CheckedScheme scheme, Values values) {
        return new ToolpathGenerator(scheme, MethodSettings.of(values, 1));
    }

    public CheckedScheme scheme() {
        return scheme;
    }

    /**
     * Fills a layer on its own.
     *
     * @throws SchemeException if the scheme breaks its contract
     * @throws org.beadwork.skeleton.SkeletonException if the skeleton fails its check
     */
    public Fill fill(Outline outline) {
        return fill(outline, CornerShape.ROUNDED);
    }

    public Fill fill(Outline outline, CornerShape corners) {
        return begin(outline).quantise(BeadCounts.NONE).finish(0, corners).fill();
    }

    /** Starts on a layer whose counts will follow those of the layer below. */
    public Draft begin(Outline outline) {
        return new Draft(outline, scheme, settings);
    }
}
