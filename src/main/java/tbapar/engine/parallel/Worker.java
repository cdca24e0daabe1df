package tbapar.engine.parallel;

import org.jspecify.annotations.Nullable;
import tbapar.engine.bound.Brancher;
import tbapar.engine.bound.Dive;
import tbapar.engine.bound.Workspace;

/** The scratch arrays that pass from one task to the next. Each part is made when first needed. One task at a time. */
final class Worker {
    private final Run run;
    private final CollectorWatch collector = new CollectorWatch();
    private @Nullable Restart restart;
    private @Nullable Workspace workspace;
    private @Nullable Dive dive;
    private @Nullable Brancher brancher;

    Worker(Run run) {
        this.run = run;
    }

    Restart restart() {
        if (collector.sawCollection() || restart == null) {
            restart = new Restart(run, this::dive);
        }
        return restart;
    }

    Brancher brancher() {
        if (brancher == null) {
            brancher = new Brancher(workspace());
        }
        return brancher;
    }

    private Dive dive() {
        if (dive == null) {
            dive = new Dive(workspace());
        }
        return dive;
    }

    private Workspace workspace() {
        if (workspace == null) {
            workspace = new Workspace(run.sums, run.settings.allowIdle(), run.survey.twins(), run.stop);
        }
        return workspace;
    }
}
