package tbapar.bench;

/** The yardstick for start-up time. */
public final class EmptyMain {
    private EmptyMain() {}

    public static void main(String[] args) {}
}
