package dev.wordalign.api;

/** A file or setting that the user must correct. The message is one line that names the place and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates an exception with a finished message. */
    public InputException(String message) {
        super(message);
    }

    /** Creates an exception with a finished message and its technical cause. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
