package jointpeaks.io.result;

/** Numbers for result tables: plain digits, whatever the locale or the version of Java. */
public final class Decimals {
    private static final int SCALE = 1000;

    private Decimals() {}

    /** Appends a number that is not negative, to three places and without trailing zeros. */
    public static StringBuilder append(StringBuilder text, double value) {
        long thousandths = Math.round(value * SCALE);
        text.append(thousandths / SCALE);
        long rest = thousandths % SCALE;
        if (rest > 0) {
            text.append('.');
        }
        for (int unit = SCALE / 10; rest > 0; rest %= unit, unit /= 10) {
            text.append(rest / unit);
        }
        return text;
    }
}
