package tbapar.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Locale;
import tbapar.model.Result;
import tbapar.model.Station;

/** A result as CSV: a row a station, each with the run's summary, so that files can be joined. */
final class CsvResult {
    private static final String FORMAT_VERSION = "1";

    private CsvResult() {}

    static void write(Result result, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(
                "station",
                "operator",
                "operator_name",
                "first_task",
                "last_task",
                "load",
                "bottleneck",
                "instance",
                "status",
                "makespan",
                "lower_bound",
                "format_version");
        int number = 0;
        for (Station station : result.stations()) {
            BigDecimal makespan = result.makespan().orElseThrow();
            csv.writeRecord(
                    Integer.toString(++number),
                    Integer.toString(station.operator() + 1),
                    UserText.inert(result.line().operatorName(station.operator())),
                    Integer.toString(station.firstTask() + 1),
                    Integer.toString(station.lastTask() + 1),
                    station.load().toPlainString(),
                    Boolean.toString(station.load().compareTo(makespan) == 0),
                    UserText.inert(result.line().name()),
                    result.status().name().toLowerCase(Locale.ROOT),
                    makespan.toPlainString(),
                    result.lowerBound().map(BigDecimal::toPlainString).orElse(""),
                    FORMAT_VERSION);
        }
        csv.flush();
    }
}
