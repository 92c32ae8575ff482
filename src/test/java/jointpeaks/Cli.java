package jointpeaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import jointpeaks.cli.Main;

/** A command run in this process, and what came of it. */
public record Cli(int exitCode, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int exitCode = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new Cli(exitCode, out.toString(), err.toString());
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... args) {
        Cli result = run(args);
        assertThat(result.exitCode).as(result.err).isZero();
        return result;
    }

    /** Runs a command that must be refused as bad usage or input, and returns its message. */
    public static String refused(Object... args) {
        Cli result = run(args);
        assertThat(result.exitCode).as(result.err).isEqualTo(2);
        return result.err;
    }
}
