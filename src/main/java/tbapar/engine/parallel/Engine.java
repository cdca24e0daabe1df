package tbapar.engine.parallel;

import java.util.Optional;
import java.util.function.Consumer;
import tbapar.engine.bound.BlockPlan;
import tbapar.engine.bound.PrefixSums;
import tbapar.engine.start.FarthestFirst;
import tbapar.engine.vns.Vns;
import tbapar.model.Line;
import tbapar.model.Plan;
import tbapar.model.Progress;
import tbapar.model.StopReason;

/** One run from start to end. The calling thread prepares it, then only reports while the pool works. */
public final class Engine {
    private static final long REPORT_MILLIS = 50;

    private final Line line;
    private final Run run;
    private final Consumer<Progress> listener;
    private Moment reported;

    private Engine(Job job) {
        StopSignal stop = new StopSignal(job.settings().timeLimitNanos(), job.cancelled());
        line = job.line();
        listener = job.listener();
        run = new Run(new PrefixSums(line), job.settings(), stop, new Meters(job.registry()));
        reported = run.moment(run.standing());
        Plan start = job.start().get();
        if (start != null) {
            run.offer(BlockPlan.of(run.sums, start), Run.BEFORE_ALL_RESTARTS);
        }
    }

    /** Runs the job to its end. An interrupt ends it early, and stays set on the thread. */
    public static Outcome run(Job job) {
        return new Engine(job).runToEnd();
    }

    private Outcome runToEnd() {
        MemoryBudget memory = new MemoryBudget(line.tasks(), line.operators());
        Schedule schedule = prepare(memory);
        Pool pool = new Pool(threads(memory), schedule::next, run.stop);
        try (pool) {
            reportUntilDone(pool);
        }
        report(pool);
        Standing standing = reported.standing();
        return new Outcome(standing, run.isInfeasible(standing), stopReason(standing), reported.metrics());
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
                    report(pool);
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

    private void report(Pool pool) {
        for (Moment event = run.pollEvent(); event != null; event = run.pollEvent()) {
            // Workers race to the queue, so an event may be older than the one before it.
            if (event.follows(reported)) {
                tell(event, pool);
            }
        }
        run.meters.raiseStealsTo(pool.steals());
        tell(run.moment(run.standing()), pool);
    }

    private void tell(Moment moment, Pool pool) {
        reported = moment;
        Standing standing = moment.standing();
        boolean hasBound = run.settings.proof() && !run.isInfeasible(standing);
        listener.accept(new Progress(
                standing.plan() == null ? Optional.empty() : Optional.of(line.toTime(standing.makespan())),
                hasBound ? Optional.of(line.toTime(standing.lowerBound())) : Optional.empty(),
                moment.metrics(),
                pool.busyWorkers()));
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
}
