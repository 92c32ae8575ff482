package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh, when the release archive is built. */
public final class Completion {
    private Completion() {}

    /** The one argument is the file to write. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), AutoComplete.bash("jointpeaks", Main.parser()));
    }
}
