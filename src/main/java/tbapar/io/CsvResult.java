package tbapar.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import tbapar.model.Result;

/** A result as CSV. Each row has the run's summary, so that files can be joined. */
final class CsvResult {
    private CsvResult() {}

    static void write(Result result, Writer out) throws IOException {
        // A spreadsheet that splits at semicolons could otherwise find a formula inside a name.
        QuoteStrategy aroundSemicolons = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return value.indexOf(';') >= 0;
            }
        };
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(aroundSemicolons)
                .build(out);
        try {
            csv.writeRecord(PlanRows.HEADINGS);
            PlanRows.forEach(
                    result,
                    row -> csv.writeRecord(row.stream().map(CsvResult::text).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    private static String text(Object cell) {
        return cell instanceof BigDecimal number ? number.toPlainString() : UserText.inert(cell.toString());
    }
}
