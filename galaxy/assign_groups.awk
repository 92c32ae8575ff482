# Usage: awk -f assign_groups.awk GROUPS SHEET
# Prints SHEET, whose cells are quoted as in CSV, with the groups that the two-column table GROUPS gives.

function quoted(cell) {
    gsub(/^ +|[ \r]+$/, "", cell)
    if (cell ~ /^".*"$/) return cell
    gsub(/"/, "\"\"", cell)
    return "\"" cell "\""
}

function fail(message) {
    print "error: the table of groups " message > "/dev/stderr"
    exit 2
}

BEGIN { FS = OFS = "\t" }

FILENAME == ARGV[1] {
    if (FNR == 1) sub(/^\357\273\277/, "")  # Excel's byte-order mark
    sample = quoted($1)
    group = quoted($2)
    if (group == "\"\"") next
    if (sample in groups && groups[sample] != group) clashes[sample] = FNR
    groups[sample] = group
    next
}

# Of the lines of the sheet, only those of samples start with a quote.
/^"/ {
    if (!($1 in groups)) fail("has no group for the sample " $1 "; add a row with that name, a tab, and its group")
    if ($1 in clashes) fail("gives the sample " $1 " a second group on line " clashes[$1] "; keep one")
    $2 = groups[$1]
}

{ print }
