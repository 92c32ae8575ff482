package jointpeaks.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import jointpeaks.Log;
import jointpeaks.io.table.ControlWords.Verdict;
import jointpeaks.io.table.SheetEntry.Role;

/** Settles the roles that a sheet leaves open, and tells the user what came of them all. */
final class Roles {
    private static final int MAX_LISTED = 4;

    private Roles() {}

    static void guess(Path sheet, List<SheetEntry> entries, Log log) {
        ControlWords groups =
                new ControlWords(entries.stream().map(entry -> entry.group).toList(), false);
        ControlWords antibodies =
                new ControlWords(entries.stream().map(entry -> entry.antibody).toList(), true);
        List<SheetEntry> doubtful = new ArrayList<>();
        for (SheetEntry entry : entries) {
            if (entry.role != Role.OPEN) {
                continue;
            }
            Verdict byAntibody = antibodies.judge(entry.antibody);
            Verdict byGroup = judgeGroup(entry, groups);
            // To give a sample a control is to ask for its peaks.
            boolean paired = !entry.pairedWith.isEmpty();
            if (byAntibody == Verdict.CONTROL && !paired) {
                entry.role = Role.BY_ANTIBODY;
            } else if (entry.group.equalsIgnoreCase(SampleSheet.INPUT) || (byGroup == Verdict.CONTROL && !paired)) {
                entry.role = Role.BY_GROUP;
            } else if (byAntibody != Verdict.CHIP
                    || byGroup != Verdict.CHIP
                    || (!paired && isNamedLikeControl(entry))) {
                doubtful.add(entry);
            }
        }
        if (!doubtful.isEmpty()) {
            log.warn(sheet + ": taken as ChIP, though the name, group or antibody may mean a control: "
                    + names(doubtful) + "; to settle it, write chip or control in a column named role");
        }
        List<SheetEntry> guessed =
                entries.stream().filter(entry -> entry.role.isGuess()).toList();
        if (!guessed.isEmpty() && entries.stream().allMatch(SheetEntry::isControl)) {
            guessed.forEach(entry -> entry.role = Role.CHIP);
            log.notice(sheet + ": every sample looks like a control, so these are taken as ChIP: " + names(guessed));
        }
    }

    /** As liver_input is, in the group liver. */
    private static boolean isNamedLikeControl(SheetEntry entry) {
        return ControlWords.has(entry.name, "input") || ControlWords.has(entry.name, "igg");
    }

    private static Verdict judgeGroup(SheetEntry entry, ControlWords groups) {
        Verdict verdict = groups.judge(entry.group);
        boolean knownAsChip = entry.groupIsCondition || !entry.antibody.isEmpty();
        if (ControlWords.has(entry.group, "input")) {
            return verdict;
        } else if (ControlWords.has(entry.group, "mock") && (knownAsChip || !entry.pairedWith.isEmpty())) {
            return Verdict.CHIP;
        }
        return verdict == Verdict.CONTROL && knownAsChip ? Verdict.DOUBTFUL : verdict;
    }

    /** One line, of bounded length: the controls, why they are controls, and whose they are. */
    static String describe(List<SheetEntry> entries) {
        List<String> controls = grouped(entries, true, entry -> entry.role.reason).entrySet().stream()
                .map(kind -> names(kind.getValue()) + " (" + kind.getKey() + ")")
                .toList();
        Map<String, List<SheetEntry>> chip = grouped(entries, false, entry -> entry.pairedWith);
        List<SheetEntry> unpaired = chip.remove("");
        StringBuilder text = new StringBuilder("Controls: " + String.join("; ", controls) + ".");
        if (!chip.isEmpty()) {
            List<String> pairs = chip.entrySet().stream()
                    .map(pair -> names(pair.getValue()) + " with " + Line.show(pair.getKey()))
                    .toList();
            text.append(" Paired: ").append(some(pairs, "; ")).append('.');
        }
        if (unpaired != null) {
            boolean several = entries.stream().filter(SheetEntry::isControl).count() > 1;
            text.append(several ? " All are pooled for " : " It serves ")
                    .append(chip.isEmpty() ? "every ChIP sample" : names(unpaired))
                    .append('.');
        }
        return text.toString();
    }

    private static Map<String, List<SheetEntry>> grouped(
            List<SheetEntry> entries, boolean controls, Function<SheetEntry, String> key) {
        return entries.stream()
                .filter(entry -> entry.isControl() == controls)
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    static String names(Collection<SheetEntry> entries) {
        return some(entries.stream().map(entry -> Line.show(entry.name)).toList(), ", ");
    }

    private static String some(List<String> items, String separator) {
        return items.size() <= MAX_LISTED
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, MAX_LISTED - 1)) + separator + "and "
                        + (items.size() - MAX_LISTED + 1) + " more";
    }
}
