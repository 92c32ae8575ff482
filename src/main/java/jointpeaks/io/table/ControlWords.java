package jointpeaks.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells controls by the words Input, IgG and mock. Each has another use: ChIP from low input, B cells or a treatment
 * with IgG, a mock infection. A ChIP sample that is taken for a control loses its peaks, so the rest of the sheet is
 * heard too, and a doubtful sample stays ChIP.
 */
final class ControlWords {
    enum Verdict {
        CONTROL,
        DOUBTFUL,
        CHIP
    }

    // All of these match a name as words() spells it.
    private static final Pattern LEADING =
            Pattern.compile("(input|igg|mock)(?: |$|(?=\\d|rep|ip|dna|control|ctrl))(.*)");
    private static final Pattern ANYWHERE = Pattern.compile("\\b(inputs?|igg|mock)(\\b|\\d)");
    /** A word of a suffix that only counts replicates, or says again that this is a control. */
    private static final Pattern PLAIN = Pattern.compile("(r|rep|replicate)?\\d*|[a-z]|ip|dna|control|ctrl|pool(ed)?");

    private static final Pattern TARGET =
            Pattern.compile("(h[1-4][abz]?)?k\\d+(ac|ub|me\\d?)|h[34]|ctcf|(rna ?)?pol ?(2|ii)|chip|ip");
    private static final Pattern ISOTYPE = Pattern.compile("\\big[adem]\\d?\\b");
    private static final Pattern TREATMENT = Pattern.compile("[a-z]fect|treat|transduc|stimul|induc|virus|\\bhpi\\b");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final boolean antibodies;
    private final Set<String> otherWords;
    private final boolean besideIsotypes;
    private final boolean besideTreatments;
    private final boolean besideTargetsOnly;

    /** For the names in one column: of antibodies, or else of groups. */
    ControlWords(List<String> column, boolean antibodies) {
        this.antibodies = antibodies;
        List<String> others = column.stream()
                .distinct()
                .map(ControlWords::words)
                .filter(name -> !name.isEmpty() && !ANYWHERE.matcher(name).find())
                .toList();
        otherWords =
                others.stream().flatMap(name -> Arrays.stream(name.split(" "))).collect(Collectors.toSet());
        besideIsotypes = others.stream().anyMatch(ISOTYPE.asPredicate());
        besideTreatments = others.stream().anyMatch(TREATMENT.asPredicate());
        besideTargetsOnly = others.stream()
                .map(name -> name.replaceFirst(" (r|rep ?)?\\d+$", ""))
                .allMatch(TARGET.asMatchPredicate());
    }

    Verdict judge(String name) {
        Matcher leading = LEADING.matcher(words(name));
        if (!leading.matches()) {
            return ANYWHERE.matcher(words(name)).find() ? Verdict.DOUBTFUL : Verdict.CHIP;
        }
        List<String> suffix = Arrays.stream(leading.group(2).split(" "))
                .filter(PLAIN.asMatchPredicate().negate())
                .toList();
        // Input_liver, beside liver or K4_liver.
        boolean explained = antibodies || otherWords.containsAll(suffix);
        boolean sure = switch (leading.group(1)) {
            case "input" -> explained;
            case "igg" ->
                explained && (antibodies || !besideIsotypes) && suffix.stream().noneMatch(TARGET.asMatchPredicate());
            default -> suffix.isEmpty() && (antibodies ? !besideTreatments : besideTargetsOnly);
        };
        return sure ? Verdict.CONTROL : Verdict.DOUBTFUL;
    }

    static boolean has(String name, String word) {
        return ANYWHERE.matcher(words(name))
                .results()
                .anyMatch(found -> found.group(1).startsWith(word));
    }

    private static String words(String name) {
        return BETWEEN_WORDS
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }
}
