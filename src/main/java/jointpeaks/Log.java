package jointpeaks;

/** Where messages for the user go. Any thread may call it. */
public interface Log {
    /** Something worth knowing that needs no action. */
    void notice(String message);

    /** Something that may make the results differ from what the user expects. */
    default void warn(String message) {
        notice("warning: " + message);
    }

    /** How far a long task has come. The last call has {@code done == total}. */
    default void progress(String task, long done, long total) {}
}
