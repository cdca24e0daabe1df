package tbapar.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tbapar.testing.Lines.row;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import tbapar.testing.Lines;

class VerifierTest {
    private static final Line LINE = Lines.of(row(1, 2, 3, 4), row(5, Line.CANNOT_DO, 7, 8));

    private static List<String> faults(int... operatorOfTask) {
        return Verifier.verify(LINE, Plan.of(operatorOfTask), false).faults();
    }

    @Test
    void aValidPlanGetsItsLargestLoad() {
        assertEquals(new Verdict(BigDecimal.valueOf(9), List.of()), Verifier.verify(LINE, Plan.of(1, 0, 0, 0), false));
    }

    @Test
    void eachCorruptionIsNamed() {
        assertEquals(List.of("Operator 2 cannot do task 2."), faults(1, 1, 0, 0));
        assertEquals(List.of("Operator 1 has tasks 2 and 4, but not those between them."), faults(0, 0, 1, 0));
        assertEquals(List.of("Operator 2 has no task."), faults(0, 0, 0, 0));
        assertEquals(List.of("Task 4 goes to operator 3, but the line has operators 1 to 2."), faults(0, 0, 1, 2));
        assertEquals(List.of("The plan has 2 tasks, but the line has 4."), faults(0, 1));
    }

    @Test
    void anIdleOperatorIsNoFaultWhenAllowed() {
        assertTrue(Verifier.verify(LINE, Plan.of(0, 0, 0, 0), true).isValid());
    }

    @Test
    void aPlanCountsItsGapsAndItsIdleOperators() {
        assertEquals(3, Plan.of(0, 1, 0, 1, 0).contiguityViolations());
        assertEquals(List.of(1), Plan.of(0, 0, 0, 0).idleOperators(LINE));
    }
}
