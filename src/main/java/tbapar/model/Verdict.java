package tbapar.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * What the {@link Verifier} found.
 *
 * @param makespan the largest load, which means something only if the plan is valid
 * @param faults a sentence for each broken rule
 */
public record Verdict(BigDecimal makespan, List<String> faults) {
    public Verdict {
        faults = List.copyOf(faults);
    }

    public boolean isValid() {
        return faults.isEmpty();
    }
}
