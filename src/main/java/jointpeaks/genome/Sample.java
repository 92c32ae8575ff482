package jointpeaks.genome;

/**
 * A member of the cohort. One that was given no group is alone in a group of its own name.
 *
 * @param pairedWith empty, or the name of its control or of a group of controls; see {@link Pairing}
 */
public record Sample(String name, String group, boolean control, String pairedWith) {
    public Sample(String name, String group, boolean control) {
        this(name, group, control, "");
    }
}
