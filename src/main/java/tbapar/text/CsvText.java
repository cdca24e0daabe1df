package tbapar.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** The one dialect of all CSV that we write. A user's cell must also pass {@link UserText#inert}. */
public final class CsvText {
    private CsvText() {}

    public static CsvWriter writer(Writer out) {
        // A spreadsheet that splits at semicolons could otherwise find a formula inside a name.
        QuoteStrategy aroundSemicolons = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int field, String value) {
                return value.indexOf(';') >= 0;
            }
        };
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(aroundSemicolons)
                .build(out);
    }

    /** One row, with its line feed. */
    public static String row(List<String> cells) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = writer(text)) {
            csv.writeRecord(cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
