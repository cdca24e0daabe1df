package tbapar.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import tbapar.text.UserText;

/** Opens a workbook and picks the sheet to read. */
final class XlsxSheets {
    private XlsxSheets() {}

    /** The named sheet, or else the one visible sheet that {@code promise} rates highest. */
    static Grid read(
            Content content,
            @Nullable String wanted,
            ToIntFunction<Grid> promise,
            boolean userMayChoose,
            Remarks remarks)
            throws IOException {
        byte[] bytes = content.bytes();
        try {
            XlsxArchive archive = new XlsxArchive(bytes, remarks);
            ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                List<Sheet> sheets = workbook.getSheets().toList();
                List<Sheet> candidates = wanted == null ? visible(sheets) : List.of(named(sheets, wanted, remarks));
                return best(
                        candidates, archive, promise, remarks, userMayChoose && wanted == null && sheets.size() > 1);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged workbook with whichever exception it runs into.
            InputException fault = remarks.fault("this is not a text file, and not a whole xlsx workbook: it is damaged"
                    + " or cut short. Copy it again, or save it again as .xlsx or CSV.");
            fault.initCause(e);
            throw fault;
        }
    }

    private static List<Sheet> visible(List<Sheet> sheets) {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        return visible.isEmpty() ? sheets : visible;
    }

    private static Sheet named(List<Sheet> sheets, String wanted, Remarks remarks) throws InputException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        int index = new NameIndex(names).find(wanted);
        if (index < 0) {
            throw remarks.fault("there is no sheet " + UserText.quoted(wanted) + ". Give --sheet one of "
                    + UserText.list(names.stream().map(UserText::quoted).toList()) + ".");
        }
        return sheets.get(index);
    }

    private static Grid best(
            List<Sheet> sheets, XlsxArchive archive, ToIntFunction<Grid> promise, Remarks remarks, boolean offerOthers)
            throws IOException {
        XlsxGrid best = null;
        int highest = -1;
        List<String> tied = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Remarks onSheet = new Remarks(remarks.source());
            onSheet.onSheet(sheet.getName());
            XlsxGrid read = new XlsxGrid(sheet, archive, onSheet);
            int rating = read.grid().rows() == 0 ? 0 : 1 + promise.applyAsInt(read.grid());
            if (rating > highest) {
                best = read;
                highest = rating;
                tied.clear();
            }
            if (rating == highest) {
                tied.add(sheet.getName());
            }
        }
        if (best == null || highest == 0) {
            throw remarks.fault("the workbook has no visible sheet with anything on it. Name a hidden one with --sheet,"
                    + " or give another file.");
        }
        if (tied.size() > 1) {
            throw remarks.fault("the table could be on any of the sheets "
                    + UserText.list(tied.stream().map(UserText::quoted).toList())
                    + (offerOthers ? ". Choose one with --sheet." : ". Keep the plan on one sheet only."));
        }
        if (offerOthers) {
            remarks.note("read the sheet " + UserText.quoted(tied.get(0)) + ". For another, give --sheet.");
        }
        remarks.onSheet(tied.get(0));
        best.addNotes(remarks);
        return best.grid();
    }
}
