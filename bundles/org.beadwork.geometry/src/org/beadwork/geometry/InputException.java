package org.beadwork.geometry;

/** Something that the user gave us cannot be used. The message is one line that gives the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, with the name of the file or layer in front. */
    public InputException in(Object source) {
        return new InputException(source + ": " + getMessage(), this);
    }
}
