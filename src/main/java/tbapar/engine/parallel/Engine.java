package tbapar.engine.parallel;

import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tbapar.engine.bound.BlockPlan;
import tbapar.engine.bound.PrefixSums;
import tbapar.engine.start.FarthestFirst;
import tbapar.engine.vns.Vns;
import tbapar.model.Line;
import tbapar.model.Metrics;
import tbapar.model.Plan;
import tbapar.model.Progress;
import tbapar.model.StopReason;

/** One run from start to end. The calling thread prepares it, then only reports while the pool works. */
public final class Engine {
    private static final long REPORT_MILLIS = 50;

    private final Line line;
    private final Run run;
    private final Consumer<Progress> listener;
    private Standing reported;

    /** Starts the clock. Where everyone works, the line must have a task for each operator. */
    public Engine(
            Line line,
            Settings settings,
            @Nullable MeterRegistry registry,
            Consumer<Progress> listener,
            BooleanSupplier cancelled) {
        StopSignal stop = new StopSignal(settings.timeLimitNanos(), cancelled);
        this.line = line;
        this.listener = listener;
        run = new Run(new PrefixSums(line), settings, stop, new Meters(registry));
        reported = run.standing();
    }

    /** Makes a valid plan the incumbent. The run returns this very plan unless it finds a smaller makespan. */
    public void startFrom(Plan plan) {
        run.offer(BlockPlan.of(run.sums, plan), Run.BEFORE_ALL_RESTARTS);
    }

    /** Runs to the end. An interrupt ends the run early, and stays set on the thread. */
    public Outcome run() {
        MemoryBudget memory = new MemoryBudget(line.tasks(), line.operators());
        Schedule schedule = prepare(memory);
        try (Pool pool = new Pool(threads(memory), schedule::next, run.stop)) {
            reportUntilDone(pool);
        }
        report();
        Standing standing = run.standing();
        return new Outcome(standing, run.isInfeasible(standing), stopReason(standing), metrics(standing));
    }

    private Schedule prepare(MemoryBudget memory) {
        Settings settings = run.settings;
        if (!settings.classic()) {
            BlockPlan first = FarthestFirst.plan(run.sums, settings.allowIdle(), run.stop);
            if (first != null) {
                run.offer(first, Run.AFTER_ALL_RESTARTS);
            }
        }
        run.fixFirstPlan();
        if (!settings.proof()) {
            return new Schedule(run, null);
        }
        run.raiseBound(run.survey.simpleBound());
        return new Schedule(run, new Proof(run, memory));
    }

    private int threads(MemoryBudget memory) {
        int asked = run.settings.threads();
        if (run.settings.classic()) {
            return memory.workers(asked);
        }
        // A large line's steps build on each other, and threads that share a processor only hold them up.
        return memory.workers(
                Vns.isSmall(run.sums)
                        ? asked
                        : Math.min(asked, Runtime.getRuntime().availableProcessors()));
    }

    private void reportUntilDone(Pool pool) {
        boolean interrupted = false;
        boolean done = false;
        try {
            while (!done) {
                try {
                    done = pool.awaitDone(REPORT_MILLIS);
                } catch (InterruptedException e) {
                    interrupted = true;
                    run.stop.stop(StopReason.INTERRUPTED);
                }
                if (!done) {
                    report();
                }
            }
        } finally {
            if (!done) {
                // The listener or a task threw, and the workers must end before the exception leaves.
                run.stop.stop(StopReason.INTERRUPTED);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void report() {
        for (Standing event = run.pollEvent(); event != null; event = run.pollEvent()) {
            // Workers race to the queue, so an event may be older than the one before it.
            if (event.makespan() <= reported.makespan() && event.lowerBound() >= reported.lowerBound()) {
                tell(event);
            }
        }
        tell(run.standing());
    }

    private void tell(Standing standing) {
        reported = standing;
        boolean hasBound = run.settings.proof() && !run.isInfeasible(standing);
        listener.accept(new Progress(
                standing.plan() == null ? Optional.empty() : Optional.of(line.toTime(standing.makespan())),
                hasBound ? Optional.of(line.toTime(standing.lowerBound())) : Optional.empty(),
                metrics(standing)));
    }

    private StopReason stopReason(Standing standing) {
        StopReason signalled = run.stop.reason();
        StopReason goal = run.goalMet(standing);
        if (signalled == null) {
            return goal == null ? StopReason.RESTARTS : goal;
        }
        // A proof that came in while the run was winding down still counts, unless the stop has changed the plan.
        return goal == StopReason.PROVED && !run.settings.reproducible() && signalled != StopReason.INTERRUPTED
                ? goal
                : signalled;
    }

    private Metrics metrics(Standing standing) {
        return run.meters.read(run.settings.threads(), run.stop.elapsedNanos(), standing.nanosToBest());
    }
}
