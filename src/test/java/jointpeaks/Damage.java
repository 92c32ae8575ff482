package jointpeaks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Faults for the fuzzing of text files. */
public final class Damage {
    private static final List<String> PIECES = List.of(
            "\"",
            "\"\"",
            "\t",
            ",",
            ";",
            " ",
            "\n",
            "\r",
            "#",
            ":",
            "-",
            "0",
            "1",
            ",000",
            "e99",
            "9999999999",
            "\0",
            "\uFEFF",
            "\u2013",
            "\u201c",
            "\u2028",
            "\u0085",
            "track ",
            "/",
            "\\",
            "NA",
            "peaks",
            "a:1");

    private Damage() {}

    public static byte[] once(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = random.nextInt(20) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(3));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        switch (random.nextInt(20)) {
            case 0 -> out.writeBytes(piece.repeat(60_000 / piece.length()).getBytes(UTF_8));
            case 1, 2 -> out.write(bytes, 0, random.nextInt(bytes.length + 1));
            case 3, 4, 5, 6 -> out.write(random.nextInt(256));
            default -> out.writeBytes(piece.getBytes(UTF_8));
        }
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }
}
