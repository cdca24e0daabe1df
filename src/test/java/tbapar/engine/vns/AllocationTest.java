package tbapar.engine.vns;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tbapar.engine.bound.PrefixSums;
import tbapar.model.Family;
import tbapar.model.Generator;

class AllocationTest {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWholeRestartAllocatesNothing(boolean classic) {
        PrefixSums sums = new PrefixSums(Generator.generate(Family.NOISY, 42, 10, 5));
        Vns vns = classic
                ? Vns.classic(sums, false, () -> false)
                : Vns.extended(sums, false, () -> Long.MAX_VALUE, () -> false);
        assertEquals(0, leastBytes(vns, 2000));
    }

    // The JVM itself allocates on this thread now and then, as it links and compiles; the search would do so each time.
    private long leastBytes(Vns vns, int iterations) {
        SplittableRandom random = new SplittableRandom(1);
        long least = Long.MAX_VALUE;
        for (int restart = 0; restart < 5; restart++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            vns.restart(random);
            for (int iteration = 0; iteration < iterations; iteration++) {
                vns.iterate(random);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
