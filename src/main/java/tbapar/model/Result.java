package tbapar.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a run found, what it proved, and the work that it took. Immutable and thread-safe. */
public final class Result {
    private final Line line;
    private final String method;
    private final long seed;
    private final boolean allowIdle;
    private final Edits edits;
    private final @Nullable Plan earlierPlan;
    private final StopReason stopReason;
    private final Metrics metrics;
    private final @Nullable Plan plan;
    private final @Nullable BigDecimal makespan;
    private final @Nullable BigDecimal lowerBound;
    private final @Nullable String infeasibility;

    private Result(Builder builder) {
        line = builder.line;
        method = builder.method;
        seed = builder.seed;
        allowIdle = builder.allowIdle;
        edits = builder.edits;
        earlierPlan = builder.earlierPlan;
        stopReason = builder.stopReason;
        metrics = builder.metrics;
        plan = builder.plan;
        makespan = builder.makespan;
        lowerBound = builder.lowerBound;
        infeasibility = builder.infeasibility;
    }

    /** Starts a result with no plan and no bound. */
    public static Builder builder(Line line, String method, StopReason stopReason, Metrics metrics) {
        return new Builder(line, method, stopReason, metrics);
    }

    /** The line without its edits. Every index in the result is this line's. */
    public Line line() {
        return line;
    }

    /** The method's name, as the command line spells it. */
    public String method() {
        return method;
    }

    public long seed() {
        return seed;
    }

    /** Whether operators were allowed to have no task. */
    public boolean allowIdle() {
        return allowIdle;
    }

    /** The edits that the plan obeys, and that the bound and the status are about. */
    public Edits edits() {
        return edits;
    }

    /** The plan that the run started from, as it was given. */
    public Optional<Plan> earlierPlan() {
        return Optional.ofNullable(earlierPlan);
    }

    /** The tasks whose operator is not the one of the earlier plan, in line order. */
    public List<Integer> changedTasks() {
        List<Integer> changed = new ArrayList<>();
        for (int task = 0; plan != null && earlierPlan != null && task < plan.tasks(); task++) {
            if (plan.operatorOf(task) != earlierPlan.operatorOf(task)) {
                changed.add(task);
            }
        }
        return List.copyOf(changed);
    }

    /** The operators who are present and have no task. */
    public List<Integer> idleOperators() {
        List<Integer> idle = new ArrayList<>(plan == null ? List.of() : plan.idleOperators(line));
        idle.removeAll(edits.absent());
        return List.copyOf(idle);
    }

    /** The sum of the loads over (stations × makespan), as a fraction, if there is a plan. */
    public OptionalDouble efficiency() {
        if (makespan == null) {
            return OptionalDouble.empty();
        }
        List<Station> stations = stations();
        BigDecimal work = BigDecimal.ZERO;
        for (Station station : stations) {
            work = work.add(station.load());
        }
        BigDecimal capacity = makespan.multiply(BigDecimal.valueOf(stations.size()));
        return OptionalDouble.of(makespan.signum() == 0 ? 1 : work.doubleValue() / capacity.doubleValue());
    }

    public Status status() {
        if (makespan == null) {
            return infeasibility == null ? Status.UNKNOWN : Status.INFEASIBLE;
        }
        return lowerBound != null && lowerBound.compareTo(makespan) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    public StopReason stopReason() {
        return stopReason;
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** The plan's stations in line order; none if there is no plan. */
    public List<Station> stations() {
        return plan == null ? List.of() : plan.stations(line);
    }

    /** The plan's largest load. */
    public Optional<BigDecimal> makespan() {
        return Optional.ofNullable(makespan);
    }

    /** A makespan that no plan can beat, if the run proved one. */
    public Optional<BigDecimal> lowerBound() {
        return Optional.ofNullable(lowerBound);
    }

    /** (makespan − lower bound) / makespan, as a fraction, if both exist. */
    public OptionalDouble gap() {
        if (makespan == null || lowerBound == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                makespan.signum() == 0 ? 0 : makespan.subtract(lowerBound).doubleValue() / makespan.doubleValue());
    }

    /** Why no plan exists, if that is proved. */
    public Optional<String> infeasibility() {
        return Optional.ofNullable(infeasibility);
    }

    public Metrics metrics() {
        return metrics;
    }

    @Override
    public String toString() {
        return line + ": " + status() + (makespan == null ? "" : ", makespan " + makespan.toPlainString());
    }

    /** Assembles a result. Not thread-safe. */
    public static final class Builder {
        private final Line line;
        private final String method;
        private final StopReason stopReason;
        private final Metrics metrics;
        private long seed;
        private boolean allowIdle;
        private Edits edits = Edits.NONE;
        private @Nullable Plan earlierPlan;
        private @Nullable Plan plan;
        private @Nullable BigDecimal makespan;
        private @Nullable BigDecimal lowerBound;
        private @Nullable String infeasibility;

        private Builder(Line line, String method, StopReason stopReason, Metrics metrics) {
            this.line = line;
            this.method = method;
            this.stopReason = stopReason;
            this.metrics = metrics;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder allowIdle(boolean allowIdle) {
            this.allowIdle = allowIdle;
            return this;
        }

        public Builder edits(Edits edits) {
            this.edits = edits;
            return this;
        }

        public Builder earlierPlan(Plan earlierPlan) {
            this.earlierPlan = earlierPlan;
            return this;
        }

        public Builder plan(Plan plan, BigDecimal makespan) {
            this.plan = plan;
            this.makespan = makespan;
            return this;
        }

        public Builder lowerBound(BigDecimal lowerBound) {
            this.lowerBound = lowerBound;
            return this;
        }

        public Builder infeasible(String why) {
            this.infeasibility = why;
            return this;
        }

        /** Returns the result, or throws {@link IllegalStateException} if its plan contradicts its proof. */
        public Result build() {
            if (makespan != null && infeasibility != null) {
                throw new IllegalStateException("A line said to be infeasible has a plan.");
            }
            if (makespan != null && lowerBound != null && lowerBound.compareTo(makespan) > 0) {
                throw new IllegalStateException(
                        "The lower bound " + lowerBound + " is above a plan's makespan, " + makespan + ".");
            }
            return new Result(this);
        }
    }
}
