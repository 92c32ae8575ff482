package jointpeaks.cli;

import java.io.IOException;

/** A command, once picocli has filled in its options. */
interface Action {
    void run(Console console) throws IOException;
}
