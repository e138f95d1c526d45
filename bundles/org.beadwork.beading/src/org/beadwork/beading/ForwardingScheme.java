package org.beadwork.beading;

import java.util.List;

/** A scheme that answers as another does. A meta-scheme extends it, and overrides what it changes. */
public abstract class ForwardingScheme implements BeadingScheme {
    private final BeadingScheme inner;

    protected ForwardingScheme(BeadingScheme inner) {
        this.inner = inner;
    }

    @Override
    public int beadCount(double diameter) {
        return inner.beadCount(diameter);
    }

    @Override
    public double width(int count, double diameter, int index) {
        return inner.width(count, diameter, index);
    }

    // transitionDiameter is not forwarded: its default follows whatever beadCount the subclass defines.

    @Override
    public double transitionLength(int count) {
        return inner.transitionLength(count);
    }

    @Override
    public double maxBisectorAngle() {
        return inner.maxBisectorAngle();
    }

    @Override
    public boolean marksCornerEdges() {
        return inner.marksCornerEdges();
    }

    @Override
    public double retreat() {
        return inner.retreat();
    }

    @Override
    public double maxOverlap() {
        return inner.maxOverlap();
    }

    @Override
    public int fixedBeads() {
        return inner.fixedBeads();
    }

    @Override
    public List<Double> kinks() {
        return inner.kinks();
    }

    @Override
    public boolean leavesInfill(int count) {
        return inner.leavesInfill(count);
    }
}
