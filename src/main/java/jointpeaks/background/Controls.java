package jointpeaks.background;

import java.util.Locale;

/** What becomes of the control samples. */
public enum Controls {
    /** A ChIP sample is judged against its controls, which have no peaks themselves. */
    BACKGROUND,
    /** Controls are called like any sample, and flag the peaks that they have. */
    FLAG;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
