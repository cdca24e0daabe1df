package tbapar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tbapar.testing.Lines.row;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tbapar.testing.Lines;

class LineTest {
    @Test
    void doublesBecomeTheDecimalsThatTheyPrintAs() {
        Line line = Line.of("a", new double[][] {{0.1 + 0.2, 100}, {1.25, Double.POSITIVE_INFINITY}});
        assertEquals(2, line.decimals());
        assertEquals(30, line.units(0, 0));
        assertEquals(10_000, line.units(1, 0));
        assertFalse(line.canDo(1, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.NEGATIVE_INFINITY, 1e300})
    void aTimeThatCannotBeSummedIsRefused(double time) {
        assertThrows(IllegalArgumentException.class, () -> Line.of("a", new double[][] {{time}}));
    }

    @Test
    void raggedEmptyAndOverflowingLinesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Lines.of(row(1, 2), row(1)));
        assertThrows(IllegalArgumentException.class, () -> Lines.of(row()));
        assertThrows(IllegalArgumentException.class, () -> Lines.of(row(Line.MAX_TOTAL_UNITS, 0), row(0, 1)));
    }

    @Test
    void aLineIsNotChangedThroughItsArrays() {
        long[] times = {1, 2};
        Line line = Lines.of(times);
        times[0] = 9;
        assertEquals(1, line.units(0, 0));
    }
}
