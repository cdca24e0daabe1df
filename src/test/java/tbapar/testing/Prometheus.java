package tbapar.testing;

/** Reads Prometheus' text format. */
public final class Prometheus {
    private Prometheus() {}

    /** The sum of the series with this name whose labels contain the text. There must be one. */
    public static double sum(String text, String name, String labels) {
        return text.lines()
                .filter(line -> (line.startsWith(name + "{") || line.startsWith(name + " ")) && line.contains(labels))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError("no series " + name + " " + labels + " in\n" + text));
    }
}
