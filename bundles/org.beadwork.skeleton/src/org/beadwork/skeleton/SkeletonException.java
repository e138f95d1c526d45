package org.beadwork.skeleton;

import java.util.Locale;

/** The skeleton could not be built, or failed its own check. For a valid polygon on the grid this is our fault. */
public final class SkeletonException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SkeletonException(String what, double xMm, double yMm) {
        super(String.format(Locale.ROOT, "%s at (%.3f, %.3f)", what, xMm, yMm));
    }
}
