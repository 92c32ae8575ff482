import java.io.File;
import java.util.ArrayList;
import java.util.List;
import nextflow.config.control.ConfigParser;
import nextflow.script.control.ScriptParser;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;

/** Checks scripts and configs with Nextflow's own strict parser, as {@code nextflow lint} does. */
final class StrictSyntax {
    public static void main(String[] files) {
        ScriptParser scripts = new ScriptParser();
        ConfigParser configs = new ConfigParser();
        List<SourceUnit> sources = new ArrayList<>();
        for (String name : files) {
            File file = new File(name).getAbsoluteFile();
            sources.add(name.endsWith(".nf") ? scripts.parse(file) : configs.parse(file));
        }
        scripts.analyze();
        configs.analyze();

        List<String> faults = new ArrayList<>();
        for (SourceUnit source : sources) {
            var found = source.getErrorCollector();
            for (int i = 0; i < found.getErrorCount(); i++) {
                faults.add(source.getName() + ": " + ((SyntaxErrorMessage) found.getError(i)).getCause().getMessage());
            }
            for (int i = 0; i < found.getWarningCount(); i++) {
                faults.add(source.getName() + ": " + found.getWarning(i).getMessage());
            }
        }
        faults.forEach(System.err::println);
        System.exit(faults.isEmpty() ? 0 : 1);
    }
}
