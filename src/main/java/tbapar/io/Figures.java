package tbapar.io;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Tells by its numbers whether a row or a column was worked out from others, or only counts. */
final class Figures {
    private Figures() {}

    static boolean isSum(Band band, List<Band> of, List<Band> crossing) {
        return follows(band, of, crossing, DoubleSummaryStatistics::getSum);
    }

    static boolean isMean(Band band, List<Band> of, List<Band> crossing) {
        return follows(band, of, crossing, DoubleSummaryStatistics::getAverage);
    }

    static boolean isExtreme(Band band, List<Band> of, List<Band> crossing) {
        return follows(band, of, crossing, DoubleSummaryStatistics::getMax)
                || follows(band, of, crossing, DoubleSummaryStatistics::getMin);
    }

    private static boolean follows(
            Band band, List<Band> of, List<Band> crossing, ToDoubleFunction<DoubleSummaryStatistics> figure) {
        int agreeing = 0;
        for (Band across : of.size() < 2 ? List.<Band>of() : crossing) {
            double value = band.value(across);
            DoubleSummaryStatistics others = new DoubleSummaryStatistics();
            for (Band other : of) {
                double time = other.value(across);
                if (!Double.isNaN(time)) {
                    others.accept(time);
                }
            }
            if (others.getCount() > 0) {
                // A figure is often saved as it is shown, rounded.
                long cell = band.cell(across);
                double slack = Cell.isNumber(cell) ? 0.501 * Math.pow(10, -Cell.decimals(cell)) : 0.501;
                boolean agrees = Math.abs(value - figure.applyAsDouble(others)) <= Math.min(slack, 0.02 * value);
                if (!agrees) {
                    return false;
                }
                agreeing++;
            }
        }
        return agreeing > 0;
    }

    /** How many different cells the band has, up to {@code enough}. The more, the less likely a match by chance. */
    static int variety(Band band, List<Band> crossing, int enough) {
        Set<Long> cells = new HashSet<>();
        for (int at = 0; at < crossing.size() && cells.size() < enough; at++) {
            cells.add(band.cell(crossing.get(at)));
        }
        return cells.size();
    }

    static boolean isNeverAbove(Band band, Band other, List<Band> crossing) {
        for (Band across : crossing) {
            if (band.value(across) > other.value(across)) {
                return false;
            }
        }
        return true;
    }

    /** Whether its numbers are whole and go up; if {@code evenly}, as 1, 2, 3 or 10, 20, 30 do. */
    static boolean countsUp(Band band, List<Band> crossing, boolean evenly) {
        long previous = -1;
        long step = 0;
        int count = 0;
        for (Band across : crossing) {
            double value = band.value(across);
            if (Double.isNaN(value)) {
                continue;
            }
            step = count == 1 ? (long) value - previous : step;
            boolean even = count == 0 || (value - previous == step && (step == 1 || step % 5 == 0));
            if (value != Math.rint(value) || value <= previous || (evenly && !even)) {
                return false;
            }
            previous = (long) value;
            count++;
        }
        return count >= 2;
    }
}
