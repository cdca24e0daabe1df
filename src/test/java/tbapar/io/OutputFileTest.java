package tbapar.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void checkingLeavesNothingBehind() throws IOException {
        OutputFile.at(folder.resolve("plan.json"));
        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void aWriteThatFailsKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        OutputFile output = OutputFile.at(file);
        assertThrows(
                InputException.class,
                () -> output.write(out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"plan.json"}, folder.toFile().list());
    }

    @Test
    void theInputIsRefusedUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("line.txt"), "");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), input);
        assertTrue(assertThrows(InputException.class, () -> OutputFile.at(link, input))
                .getMessage()
                .contains("input file"));
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.txt"), "old");
        OutputFile.at(Files.createSymbolicLink(folder.resolve("link.txt"), file))
                .write(out -> out.write('n'));
        assertEquals("n", Files.readString(file));
    }
}
