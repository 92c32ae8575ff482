package jointpeaks.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import jointpeaks.Log;

/** Standard error. Progress is a bar on a terminal, and in a log a line for every tenth of a slow task. */
final class Console implements Log {
    private static final int BAR_WIDTH = 30;
    private static final long QUIET_NANOSECONDS = TimeUnit.SECONDS.toNanos(2);
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal;
    private long lastLineTime = System.nanoTime();
    private String lastProgress = "";
    private boolean barShown;

    Console(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void notice(String message) {
        show((barShown ? CLEAR_LINE : "") + message + "\n");
        barShown = false;
        lastLineTime = System.nanoTime();
    }

    @Override
    public synchronized void progress(String task, long done, long total) {
        int percent = (int) (100 * done / total);
        String text = terminal ? bar(task, percent) : task + ": " + percent / 10 * 10 + "%";
        if (text.equals(lastProgress)) {
            return;
        }
        lastProgress = text;
        if (terminal) {
            barShown = done < total;
            show(CLEAR_LINE + (barShown ? text : ""));
        } else if (System.nanoTime() - lastLineTime > QUIET_NANOSECONDS) {
            notice(text);
        }
    }

    private static String bar(String task, int percent) {
        int filled = BAR_WIDTH * percent / 100;
        return task + " [" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + percent + "%";
    }

    private void show(String text) {
        err.print(text);
        err.flush();
    }
}
