package tbapar.engine.milp;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tbapar.engine.milp.Answer.Ending;

/** Reads what {@code glpsol} prints: its log, which has the bound and the status, and then its solution. */
final class GlpkOutput {
    // +  1234: mip =   3.070030000e-01 >=   2.512000000e-01  18.2% (12; 3)
    private static final Pattern PROGRESS = Pattern.compile("\\+ *\\d+: .* >= +(\\d\\.\\d+e[-+]\\d+) .*");
    // TIME LIMIT EXCEEDED; SEARCH TERMINATED
    private static final Pattern STATUS = Pattern.compile("[A-Z][A-Z ;]+");
    // s mip ROWS COLUMNS STATE OBJECTIVE, where the state is optimal, feasible, no solution or undefined
    private static final Pattern SUMMARY = Pattern.compile("s mip \\d+ \\d+ ([ofnu]) (\\S+)");
    // j COLUMN VALUE
    private static final Pattern VALUE = Pattern.compile("j (\\d+) (\\S+)");
    private static final String END = "e o f";

    private final Model model;
    private final Findings findings;
    private final double[] values;
    private String status = "UNDEFINED";
    private char state = 'u';
    private double objective;
    private @Nullable Answer answer;

    GlpkOutput(Model model, Findings findings) {
        this.model = model;
        this.findings = findings;
        values = new double[model.variables()];
    }

    static boolean matters(String line) {
        return line.startsWith("+")
                || line.startsWith("s ")
                || (line.startsWith("j ") && !line.endsWith(" 0"))
                || line.equals(END)
                || STATUS.matcher(line).matches();
    }

    void read(String line) {
        Matcher match = VALUE.matcher(line);
        if (match.matches()) {
            values[Integer.parseInt(match.group(1)) - 1] = Double.parseDouble(match.group(2));
        } else if (match.usePattern(PROGRESS).matches()) {
            findings.bound(model.toUnits(Double.parseDouble(match.group(1))));
        } else if (match.usePattern(SUMMARY).matches()) {
            state = match.group(1).charAt(0);
            objective = Double.parseDouble(match.group(2));
        } else if (match.usePattern(STATUS).matches()) {
            status = line;
        } else if (line.equals(END)) {
            finish();
        }
    }

    /** Nothing until the whole solution is read. */
    Optional<Answer> answer() {
        return Optional.ofNullable(answer);
    }

    private void finish() {
        if (state == 'o' || state == 'f') {
            findings.plan(model.assignment(variable -> values[variable]));
        }
        if (state == 'o') {
            findings.bound(model.toUnits(objective));
        }
        answer = new Answer(ending(), status);
    }

    private Ending ending() {
        if (state == 'n') {
            return Ending.INFEASIBLE;
        }
        if (state == 'o' || status.contains("GAP TOLERANCE")) {
            return Ending.SOLVED;
        }
        return status.contains("TIME LIMIT") ? Ending.STOPPED : Ending.FAILED;
    }
}
