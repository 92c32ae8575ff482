package jointpeaks;

import java.nio.file.Path;

/** Bad usage or input. The user sees its message alone, and the program exits with 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message gives the cause and, where there is one, the remedy. */
    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String message) {
        this(file + ": " + message);
    }

    /** Lines count from 1. */
    public InputException(Path file, long line, String message) {
        this(file + ", line " + line + ": " + message);
    }
}
