package tbapar.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    @TempDir
    Path folder;

    @Test
    void eitherExtensionInEitherCaseGivesAPage() throws IOException {
        Path lower = folder.resolve("plan.html");
        Path upper = folder.resolve("PLAN.HTM");
        assertEquals(
                0, Call.of("tba1-like", "--output", lower, "--output", upper).exitCode());
        assertTrue(Files.readString(lower).startsWith("<!DOCTYPE html>"));
        assertEquals(-1, Files.mismatch(lower, upper));
    }

    @Test
    void anUnknownExtensionIsToldOfThePage() {
        Call call = Call.of("tba1-like", "--output", folder.resolve("plan.pdf"));
        assertEquals(2, call.exitCode());
        assertTrue(call.err().contains(".xlsx") && call.err().contains(".html"), call.err());
    }

    @Test
    void withNoPlanNoPageIsWritten() {
        Path page = folder.resolve("plan.html");
        assertEquals(
                3,
                Call.withInput("Task,Ana,Bo\nCut,1,2\n", "-", "--output", page).exitCode());
        assertFalse(Files.exists(page));
    }
}
