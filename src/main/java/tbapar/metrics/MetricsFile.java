package tbapar.metrics;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import tbapar.io.InputException;
import tbapar.io.OutputFile;

/** Replaces a file with the meters each second, and once more when closed. */
public final class MetricsFile implements AutoCloseable {
    private static final long INTERVAL_SECONDS = 1;

    private final Monitor monitor;
    private final OutputFile file;
    private final CountDownLatch closed = new CountDownLatch(1);

    public MetricsFile(Monitor monitor, OutputFile file) {
        this.monitor = monitor;
        this.file = file;
        Thread thread = new Thread(this::writeUntilClosed, "tba-metrics-file");
        thread.setDaemon(true);
        thread.start();
    }

    private void writeUntilClosed() {
        try {
            while (!closed.await(INTERVAL_SECONDS, TimeUnit.SECONDS)) {
                writeIfOpen();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    // The lock keeps an older text from replacing the final one.
    private synchronized void writeIfOpen() {
        try {
            if (closed.getCount() > 0) {
                write();
            }
        } catch (InputException e) {
            // A full disk must not end the run. If the fault lasts, the final write reports it.
        }
    }

    private void write() throws InputException {
        file.write(out -> out.write(monitor.scrape()));
    }

    /** Stops writing, and leaves the file as it is. */
    public synchronized void abandon() {
        closed.countDown();
    }

    @Override
    public synchronized void close() throws InputException {
        closed.countDown();
        write();
    }
}
