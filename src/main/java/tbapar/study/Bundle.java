package tbapar.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tbapar.Cancellation;
import tbapar.engine.parallel.Crew;
import tbapar.model.Line;

/**
 * One task of a study on a cluster: a run, or several quick ones.
 *
 * @param lines those that the trials need, by their index in the study
 */
public record Bundle(List<Trial> trials, Map<Integer, Crew.Shipped<SentLine>> lines, Protocol protocol, int threads)
        implements Crew.Task<Bundle.Findings> {

    /** A finding for each trial of a bundle. */
    public record Findings(List<Finding> all) implements Serializable {}

    @Override
    public Findings run() {
        // The other lines stay on the driver, and no trial here looks at their places.
        Subject any = subject(trials.get(0).line());
        List<Subject> subjects = new ArrayList<>(Collections.nCopies(Collections.max(lines.keySet()) + 1, any));
        lines.keySet().forEach(index -> subjects.set(index, subject(index)));
        List<Finding> findings = new ArrayList<>();
        new LocalRunner()
                .run(
                        new Batch(subjects, protocol, trials, trials.size(), threads, new Cancellation(), null),
                        findings::add);
        return new Findings(findings);
    }

    private Subject subject(int index) {
        Line line = Objects.requireNonNull(lines.get(index)).get().line();
        return new Subject(line.name(), line);
    }
}
