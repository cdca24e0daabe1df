package tbapar.engine.bound;

import org.jspecify.annotations.Nullable;

/** The plans that meet a chain of conditions, with the prices to begin from. Immutable. */
final class Branch {
    /** What a branch asks of its operator. */
    enum Condition {
        STARTS_BEFORE,
        STARTS_FROM,
        DOES_TASK
    }

    private record Link(@Nullable Link earlier, Condition condition, int operator, int task) {}

    private final @Nullable Link last;
    private final double[] prices;
    private final double slack;

    private Branch(@Nullable Link last, double[] prices, double slack) {
        this.last = last;
        this.prices = prices;
        this.slack = slack;
    }

    static Branch allPlans(Prices prices) {
        return new Branch(null, prices.toArray(), 0);
    }

    Branch and(Condition condition, int operator, int task) {
        return new Branch(new Link(last, condition, operator, task), prices, slack);
    }

    Branch priced(double[] newPrices, double newSlack) {
        return new Branch(last, newPrices.clone(), newSlack);
    }

    boolean isRoot() {
        return last == null;
    }

    /** By how many mean prices the cheapest cover is under their sum. A branch with more is likelier to hold a plan. */
    double slack() {
        return slack;
    }

    void copyPricesTo(double[] target) {
        System.arraycopy(prices, 0, target, 0, prices.length);
    }

    /** Narrows a table of all plans to this branch. The order of the conditions does not matter to a proof. */
    void narrow(ReachTable table) {
        for (Link link = last; link != null; link = link.earlier()) {
            switch (link.condition()) {
                case STARTS_BEFORE -> table.startBefore(link.operator(), link.task());
                case STARTS_FROM -> table.startFrom(link.operator(), link.task());
                case DOES_TASK -> table.pin(link.operator(), link.task());
            }
        }
    }
}
