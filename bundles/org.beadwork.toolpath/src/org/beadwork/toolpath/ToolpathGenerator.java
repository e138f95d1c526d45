package org.beadwork.toolpath;

import java.util.List;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Outline;

/** Fills outlines with beads of varying width. It holds no state, so one generator serves many threads. */
public final class ToolpathGenerator {
    public static final List<Parameter> PARAMETERS = MethodSettings.PARAMETERS;

    private final CheckedScheme scheme;
    private final MethodSettings settings;

    public ToolpathGenerator(CheckedScheme scheme, Values values) {
        this.scheme = scheme;
        settings = MethodSettings.of(values);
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
        Draft draft = begin(outline);
        draft.quantise(BeadCounts.NONE);
        return draft.finish(0);
    }

    /** Starts on a layer whose counts will follow those of the layer below. */
    public Draft begin(Outline outline) {
        return new Draft(outline, scheme, settings);
    }
}
