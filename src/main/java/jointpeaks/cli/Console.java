package jointpeaks.cli;

import java.io.PrintWriter;
import jointpeaks.Log;

/** Standard error, as a command's messages reach it. */
final class Console implements Log {
    private final PrintWriter err;

    Console(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void notice(String message) {
        err.println(message);
        err.flush();
    }
}
