package dev.wordalign.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all: it is written under a temporary name, and {@link #commit} renames it. */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path destination;
    private final Path written;
    private final OutputStream stream;

    /** Opens a file, creating its directory. A device or a pipe is written to directly. */
    public OutputFile(Path target) {
        this.target = target;
        try {
            if (Files.isDirectory(target)) {
                throw new IOException("it is a directory");
            }
            boolean special = Files.exists(target) && !Files.isRegularFile(target);
            destination = Files.isRegularFile(target) ? target.toRealPath() : target.toAbsolutePath();
            written = special ? destination : temporarySibling(destination);
            if (!special) {
                Path directory = requireNonNull(destination.getParent());
                if (!Files.isDirectory(directory)) {
                    Files.createDirectories(directory);
                }
                written.toFile().deleteOnExit();
            }
            stream = new BufferedOutputStream(Files.newOutputStream(written), 1 << 16);
        } catch (IOException e) {
            throw Problems.unwritable(target, e);
        }
    }

    /** Returns an unused hidden name beside a path. */
    public static Path temporarySibling(Path path) {
        return path.resolveSibling(".wordalign-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Returns the stream to write to. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the finished file in place. */
    public void commit() {
        try {
            stream.close();
            if (!written.equals(destination)) {
                Files.move(written, destination, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw Problems.unwritable(target, e);
        }
    }

    /** Removes what was written, unless it was committed. */
    @Override
    public void close() {
        try (stream) {
            if (!written.equals(destination)) {
                Files.deleteIfExists(written);
            }
        } catch (IOException e) {
            throw Problems.unwritable(target, e);
        }
    }
}
