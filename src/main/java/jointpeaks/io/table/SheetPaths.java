package jointpeaks.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the files that a sample sheet names. */
final class SheetPaths {
    static final String ALIGN_FIRST = "align the reads first (with Bowtie 2, BWA or nf-core/chipseq, say),"
            + " and list the BAM files in a column named path";

    private static final int MAX_LENGTH = 4096;
    private static final Pattern FASTQ = Pattern.compile("(?i).*\\.(fastq|fq)(\\.(gz|bz2|zst))?");
    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+://.*");

    /** The sheet's folder and then, for a sheet that an engine staged as a link, its target's. */
    private final List<Path> sheets;

    private final boolean seek;

    SheetPaths(Path sheet, boolean seek) throws IOException {
        this.seek = seek;
        sheets = Files.isSymbolicLink(sheet) && Files.isRegularFile(sheet)
                ? List.of(sheet, sheet.toRealPath())
                : List.of(sheet);
    }

    /** The file that a cell names, which exists; or, if files are not sought, the cell with forward slashes. */
    Path resolve(Line line, String cell) {
        if (FASTQ.matcher(cell).matches()) {
            throw line.error(Line.show(cell) + " is a FASTQ file; " + ALIGN_FIRST);
        } else if (URL.matcher(cell).matches()) {
            throw line.error(Line.show(cell) + " is a URL; download the file, and give its path");
        } else if (cell.length() > MAX_LENGTH) {
            throw line.error(
                    "the path " + Line.show(cell) + " is longer than the limit of " + MAX_LENGTH + " characters");
        } else if (cell.chars().anyMatch(Character::isISOControl)) {
            throw line.error("the path " + Line.show(cell) + " holds a tab, a line break or a control character");
        }
        String typed = cell.startsWith("~/") ? System.getProperty("user.home") + cell.substring(1) : cell;
        try {
            if (!seek) {
                return Path.of(cell.replace('\\', '/'));
            }
            for (Path sheet : sheets) {
                for (String spelling : List.of(typed, typed.replace('\\', '/'))) {
                    Path path = sheet.resolveSibling(spelling);
                    if (Files.isDirectory(path)) {
                        throw line.error(path + " is a folder; name the file of reads or coverage in it");
                    } else if (Files.exists(path)) {
                        return path;
                    }
                }
            }
            throw line.error("there is no file " + sheets.get(0).resolveSibling(typed)
                    + "; a relative path starts from the sheet's folder");
        } catch (InvalidPathException e) {
            throw line.error("the path " + Line.show(cell)
                    + " cannot be spelled in this locale; set LC_ALL=C.UTF-8, or rename the file");
        }
    }
}
