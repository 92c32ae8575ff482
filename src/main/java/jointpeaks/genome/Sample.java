package jointpeaks.genome;

/** A member of the cohort. One that was given no group is alone in a group of its own name. */
public record Sample(String name, String group, boolean control) {}
