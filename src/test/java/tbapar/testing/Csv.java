package tbapar.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Strictly parsed CSV, for assertions. */
public final class Csv {
    private Csv() {}

    public static List<Map<String, String>> rows(Path file) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            csv.forEach(record -> rows.add(record.getFieldsAsMap()));
        }
        return rows;
    }

    /** A study's runs, without the cells that the clock decides. */
    public static List<Map<String, String>> untimedRuns(Path folder) throws IOException {
        List<Map<String, String>> rows = rows(folder.resolve("runs.csv"));
        rows.forEach(row -> row.keySet().removeIf(heading -> heading.startsWith("seconds")));
        return rows;
    }
}
