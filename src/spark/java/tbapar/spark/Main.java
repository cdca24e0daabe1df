package tbapar.spark;

/** The entry point for {@code spark-submit}. It takes the arguments of the plain jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        tbapar.cli.Main.run(args, new Cluster());
    }
}
