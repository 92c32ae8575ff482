package jointpeaks.simulate;

import java.util.List;

/** The groups of every simulated cohort. */
enum Group {
    A("groupA"),
    B("groupB"),
    C("groupC"),
    INPUT("Input");

    static final List<Group> CHIP = List.of(A, B, C);

    private final String title;

    Group(String title) {
        this.title = title;
    }

    /** The name in sheets and labels. */
    @Override
    public String toString() {
        return title;
    }
}
