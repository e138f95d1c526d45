package org.beadwork.api;

/** A plate cannot be printed as it is. */
public final class SliceException extends Exception {
    private static final long serialVersionUID = 1;

    public SliceException(String message) {
        super(message);
    }
}
