package dev.wordalign.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;

/** An input as a file, for libraries that need one. It is a temporary copy unless the input is a plain file already. */
public final class LocalFile implements Closeable {
    private final Path path;
    private final boolean copied;

    /** Finds the file, or copies at most a number of its bytes. */
    public LocalFile(Input input, long limit) throws IOException {
        copied = !"file".equals(input.uri().getScheme())
                || input.uri().getPath().matches("/(dev|proc)/.*")
                || !Files.isRegularFile(Path.of(input.uri()))
                || input.isCompressed();
        path = copied ? Files.createTempFile("wordalign-", ".copy") : Path.of(input.uri());
        if (copied) {
            path.toFile().deleteOnExit();
            try (InputStream in = input.open();
                    OutputStream out = Files.newOutputStream(path)) {
                IOUtils.copyLarge(in, out, 0, limit);
            }
        }
    }

    /** Returns the file. */
    public Path path() {
        return path;
    }

    /** Tells whether it is a copy. */
    public boolean isCopy() {
        return copied;
    }

    @Override
    public void close() throws IOException {
        if (copied) {
            Files.deleteIfExists(path);
        }
    }
}
