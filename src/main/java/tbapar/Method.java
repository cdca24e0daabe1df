package tbapar;

import java.util.Locale;

/** A way to solve a line. */
public enum Method {
    /** VNS with further neighbourhoods, beside a prover. The default. */
    VNS,
    /** The paper's Algorithm 1 and nothing else, as a baseline. It proves no bound. */
    VNS_CLASSIC;

    /** The name on the command line and in results, such as {@code vns-classic}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
