package tbapar.spark;

import java.time.Duration;
import org.apache.spark.SparkConf;
import tbapar.cli.UsageException;

/** The Spark properties that tba-par itself reads. */
record Tuning(int driverThreads, int threadsPerTask, Duration taskTime) {
    private static final String TASK_TIME = "spark.tbapar.taskTime";
    // Longer tasks spare the driver; shorter ones share plans sooner, and lose less with an executor or on Ctrl-C.
    private static final String DEFAULT_TASK_TIME = "2s";
    private static final Duration LONGEST_TASK_TIME = Duration.ofDays(1);

    static Tuning of(SparkConf conf) {
        return new Tuning(cores(conf, "spark.driver.cores"), cores(conf, "spark.task.cpus"), taskTime(conf));
    }

    private static int cores(SparkConf conf, String key) {
        String text = conf.get(key, "1").strip();
        if (!text.matches("[1-9][0-9]{0,2}")) {
            throw new UsageException(key + " is \"" + text + "\". Give a whole number of cores, from 1 to 999.");
        }
        return Integer.parseInt(text);
    }

    private static Duration taskTime(SparkConf conf) {
        try {
            Duration time = Duration.ofMillis(conf.getTimeAsMs(TASK_TIME, DEFAULT_TASK_TIME));
            if (!time.isNegative() && time.compareTo(LONGEST_TASK_TIME) <= 0) {
                return time;
            }
        } catch (IllegalArgumentException notATime) {
            // The message below covers this too.
        }
        throw new UsageException(TASK_TIME + " is \"" + conf.get(TASK_TIME)
                + "\". Give a whole number with a unit, such as 500ms or 20s, of at most a day.");
    }
}
