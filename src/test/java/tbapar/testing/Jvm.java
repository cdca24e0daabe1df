package tbapar.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Commands for fresh JVMs. */
public final class Jvm {
    public static final String JAR =
            Path.of("target", "tba-par.jar").toAbsolutePath().toString();

    private Jvm() {}

    /** This JVM's java, with these arguments. */
    public static ProcessBuilder java(Object... args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        for (Object arg : args) {
            command.add(arg.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(List.of("TBA_INSTANCES", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }
}
