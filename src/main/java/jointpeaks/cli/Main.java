package jointpeaks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import jointpeaks.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: finds the command, runs it, and turns a failure into one message and an exit code. */
@Command(
        name = "jointpeaks",
        description = "Call ChIP-seq peaks jointly, with one position for each peak in all samples.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
public final class Main {
    /** In the order that the help lists them. */
    private static final List<Class<? extends Action>> COMMANDS = List.of(
            RunCommand.class,
            DemoCommand.class,
            LabelCommand.class,
            PrepareCoverageCommand.class,
            CheckSamplesCommand.class,
            ChunkGenomeCommand.class,
            SegmentRegionCommand.class,
            ComputeFeaturesCommand.class,
            LearnPenaltyCommand.class,
            PredictCommand.class,
            MergePeaksCommand.class,
            EvaluateCommand.class,
            ReportCommand.class,
            SegmentSampleCommand.class,
            SimulateCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Returns the exit code: 0 on success, 2 on bad usage or input, 1 otherwise. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        Console console = new Console(err, Boolean.getBoolean("jointpeaks.terminal"));
        try {
            ParseResult parsed = parser(args).setOut(out).setErr(err).parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitCode.OK;
            }
            if (!parsed.hasSubcommand()) {
                parsed.commandSpec().commandLine().usage(err);
                return ExitCode.USAGE;
            }
            ((Action) parsed.subcommand().commandSpec().userObject()).run(console);
            return ExitCode.OK;
        } catch (ParameterException e) {
            console.notice("error: " + e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, err);
            console.notice("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitCode.USAGE;
        } catch (InputException e) {
            console.notice("error: " + e.getMessage());
            return ExitCode.USAGE;
        } catch (UncheckedIOException e) {
            return fail(Objects.requireNonNull(e.getCause()), console);
        } catch (IOException e) {
            return fail(e, console);
        } catch (OutOfMemoryError e) {
            console.notice("error: out of memory, with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; use fewer --threads, or allow more, as in JOINTPEAKS_MEMORY_MB=8000");
            return ExitCode.SOFTWARE;
        }
    }

    /** Reflecting on a command takes time, so only the one that is called for is added. */
    static CommandLine parser(String... args) {
        CommandLine parser = new CommandLine(new Main());
        for (Class<? extends Action> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                parser.addSubcommand(command);
            }
        }
        if (parser.getSubcommands().isEmpty()) {
            COMMANDS.forEach(parser::addSubcommand);
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private static int fail(IOException e, Console console) {
        if (e instanceof NoSuchFileException) {
            console.notice("error: " + e.getMessage() + ": no such file or folder");
            return ExitCode.USAGE;
        }
        console.notice("error: " + e.getMessage() + (e instanceof AccessDeniedException ? ": permission denied" : ""));
        return ExitCode.SOFTWARE;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"jointpeaks " + Objects.requireNonNullElse(version, "unpackaged")};
        }
    }
}
