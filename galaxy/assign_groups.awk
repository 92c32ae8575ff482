# Usage: awk -f assign_groups.awk GROUPS SHEET
# Prints SHEET, whose cells are quoted as in CSV, with the groups that the first two columns of GROUPS give.
# Further columns give the roles and the controls, if a header names them so.

function quoted(cell) {
    gsub(/^ +|[ \r]+$/, "", cell)
    if (cell ~ /^".*"$/) return cell
    gsub(/"/, "\"\"", cell)
    return "\"" cell "\""
}

function heading(cell) {
    gsub(/[ \r"#_.-]/, "", cell)
    return tolower(cell)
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
    if (!headed && (heading($1) ~ /^(sample|sampleid|samplename|name)$/ || heading($2) ~ /^(sample)?groups?$/)) {
        headed = 1
        for (i = 3; i <= NF; i++) {
            if (heading($i) == "role") role_column = i
            if (heading($i) == "control") control_column = i
        }
    }
    if (!headed && quoted($3) != "\"\"") unheaded = 1
    role = role_column ? quoted($role_column) : ""
    control = control_column ? quoted($control_column) : ""
    if (sample in groups) {
        if (groups[sample] != group) clashes[sample] = "group on line " FNR
        else if (roles[sample] != role || controls[sample] != control) clashes[sample] = "role or control on line " FNR
    }
    groups[sample] = group
    roles[sample] = role
    controls[sample] = control
    next
}

FNR == 1 && unheaded && !headed {
    print "warning: only two columns of the table of groups are read; for roles and controls, add a header" \
        " with sample, group, role and control" > "/dev/stderr"
}

# Of the lines of the sheet, only those of samples start with a quote.
/^"/ {
    if (!($1 in groups)) fail("has no group for the sample " $1 "; add a row with that name, a tab, and its group")
    if ($1 in clashes) fail("gives the sample " $1 " a second " clashes[$1] "; keep one")
    $2 = groups[$1]
    if (role_column) $4 = roles[$1]
    if (control_column) $5 = controls[$1]
}

{ print }
