package tbapar.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Other programs that some tests need. */
public final class Tools {
    private Tools() {}

    /** The program on the PATH. Without it the calling test skips, or fails if TBA_REQUIRE_TOOLS is set. */
    public static Path find(String program) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = program + " is not installed";
        assertTrue(found.isPresent() || System.getenv("TBA_REQUIRE_TOOLS") == null, missing);
        assumeTrue(found.isPresent(), missing);
        return found.orElseThrow();
    }
}
