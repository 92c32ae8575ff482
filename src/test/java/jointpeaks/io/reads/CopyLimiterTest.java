package jointpeaks.io.reads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopyLimiterTest {
    private final Random random = new Random(1);

    @Test
    void nothingGivesNothing() throws IOException {
        assertThat(limit()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false, 5", "false, 15", "true, 5", "true, 200"})
    void stacksOnBackgroundFallToOneCopy(boolean paired, int perKilobase) throws IOException {
        long[] distinct = random.ints(500L * perKilobase, 100, 500_000)
                .mapToLong(at -> paired ? ReadKey.fragment(at, 140 + random.nextInt(160)) : single(at))
                .distinct()
                .sorted()
                .toArray();
        int[] sizes = {2, 3, 8, 200};
        LongStream stacked = IntStream.range(0, distinct.length)
                .boxed()
                .flatMapToLong(i -> stack(distinct[i], i % 10 == 0 ? sizes[i / 10 % sizes.length] : 1));
        assertThat(limit(stacked)).isEqualTo(distinct);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "6, 1", "7, 2", "13, 3", "31, 5"})
    void neighboursCountOnceHoweverHighTheirStacks(int neighbours, int expected) throws IOException {
        for (int height : new int[] {1, 200}) {
            LongStream others = IntStream.rangeClosed(1, neighbours)
                    .boxed()
                    .flatMapToLong(i -> stack(forward(500 + 2 * i), height));
            assertThat(count(limit(stack(forward(500), 200), others), forward(500)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"-65, 1", "-64, 2", "64, 2", "65, 1"})
    void theSeventhNeighbourCountsOnlyWithinReach(int distance, int expected) throws IOException {
        LongStream others = IntStream.of(-3, -2, -1, 1, 2, 3, distance).mapToLong(i -> forward(500 + i));
        assertThat(count(limit(stack(forward(500), 9), others), forward(500))).isEqualTo(expected);
    }

    @Test
    void otherStrandsKindsAndContigsDoNotVouch() throws IOException {
        LongStream reverse = IntStream.range(450, 550).mapToLong(at -> ReadKey.single(at - 36, at, true));
        LongStream fragments = IntStream.range(1, 100).mapToLong(length -> ReadKey.fragment(500, length));
        assertThat(count(limit(stack(forward(500), 9), reverse, fragments), forward(500)))
                .isOne();

        int[] kept = new int[2];
        CopyLimiter limiter = new CopyLimiter((contig, key) -> kept[contig]++);
        for (int at = 0; at < 50; at++) {
            limiter.visit(0, forward(at));
        }
        for (int copy = 0; copy < 9; copy++) {
            limiter.visit(1, forward(50));
        }
        limiter.flush();
        assertThat(kept).containsExactly(50, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "0, 1", "1, 1"})
    void fragmentsThatShareAnEndOrALengthVouch(int startStep, int endStep) throws IOException {
        long key = ReadKey.fragment(500, 200);
        LongStream others = IntStream.rangeClosed(1, 13)
                .mapToLong(i -> ReadKey.fragment(500 + 3 * i * startStep, 200 + 3 * i * (endStep - startStep)));
        assertThat(count(limit(stack(key, 50), others), key)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"500, 30, 0.99", "5000, 30, 0.99", "100, 20, 0.97", "500, 3, 0.99"})
    void sharpPeaksKeepTheirReads(int reads, int spread, double share) throws IOException {
        long[] keys = IntStream.range(0, 20 * reads)
                .mapToLong(i -> single(1000 * (1 + i % 20) + (int) Math.round(spread * random.nextGaussian())))
                .toArray();
        assertThat((double) limit(Arrays.stream(keys)).length / keys.length).isGreaterThan(share);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.99", "0.04, 0.98", "0.3, 0.999", "3, 1", "100, 1"})
    void evenCoverageNeverSaturates(double perSlot, double share) throws IOException {
        int reads = 200_000;
        LongStream keys = random.ints(reads, 0, (int) (reads / perSlot)).mapToLong(CopyLimiterTest::forward);
        assertThat((double) limit(keys).length / reads).isGreaterThanOrEqualTo(share);
    }

    @Test
    void aStackInDeepCoverageIsCutToTwentyTimesTheDepth() throws IOException {
        LongStream even = IntStream.range(0, 1000).boxed().flatMapToLong(at -> stack(forward(at), 10));
        long[] kept = limit(even, stack(forward(500), 5000));
        assertThat(count(kept, forward(500))).isEqualTo(201);
        assertThat(kept).hasSize(999 * 10 + 201);
    }

    @ParameterizedTest
    @CsvSource({"false, 2000, 0.98", "false, 100000, 0.99", "true, 2000, 0.97", "true, 100000, 0.97"})
    void favouredCutSitesKeepTheirReads(boolean paired, int reads, double share) throws IOException {
        IntSupplier site = cutSites(2000);
        LongStream keys = LongStream.generate(() -> paired ? cutTwice(site) : forward(site.getAsInt()));
        assertThat((double) limit(keys.limit(reads)).length / reads).isGreaterThan(share);
    }

    @Test
    void theResultIsTheSameAtEitherEndOfTheLongestContig() throws IOException {
        IntSupplier site = cutSites(500);
        long[] keys = LongStream.generate(() -> cutTwice(site)).limit(5000).toArray();
        long shift = (Integer.MAX_VALUE - 499) * ReadKey.NEXT_POSITION;
        long[] kept = limit(Arrays.stream(keys));
        assertThat(kept.length).isBetween(4500, 4999);
        assertThat(limit(Arrays.stream(keys).map(key -> key + shift)))
                .isEqualTo(Arrays.stream(kept).map(key -> key + shift).toArray());
    }

    /** Draws bases by log-normal weights, so that one in a hundred is cut ten times as often as the median one. */
    private IntSupplier cutSites(int bases) {
        double[] sums = new double[bases];
        Arrays.setAll(sums, i -> (i == 0 ? 0 : sums[i - 1]) + StrictMath.exp(random.nextGaussian()));
        return () -> ~Arrays.binarySearch(sums, random.nextDouble() * sums[bases - 1]);
    }

    private static long cutTwice(IntSupplier site) {
        while (true) {
            int start = site.getAsInt();
            int length = site.getAsInt() - start;
            if (length >= 30 && length < 300) {
                return ReadKey.fragment(start, length);
            }
        }
    }

    private long single(int at) {
        return random.nextBoolean() ? forward(at) : ReadKey.single(at - 36, at, true);
    }

    private static long forward(int at) {
        return ReadKey.single(at, at + 36, false);
    }

    private static LongStream stack(long key, int copies) {
        return LongStream.generate(() -> key).limit(copies);
    }

    private static long count(long[] keys, long key) {
        return Arrays.stream(keys).filter(other -> other == key).count();
    }

    private static long[] limit(LongStream... parts) throws IOException {
        long[] keys = Arrays.stream(parts).flatMapToLong(part -> part).sorted().toArray();
        LongStream.Builder out = LongStream.builder();
        CopyLimiter limiter = new CopyLimiter((contig, key) -> out.add(key));
        for (long key : keys) {
            limiter.visit(0, key);
        }
        limiter.flush();
        long[] kept = out.build().toArray();
        assertThat(kept).isSorted();
        assertThat(limiter.dropped()).isEqualTo(keys.length - kept.length);
        return kept;
    }
}
