package dev.wordalign.io;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks Zstandard, and reports damage as the other compressions do. */
final class ZstdFrames extends BlockInput {
    private final InputStream frames;

    ZstdFrames(InputStream packed) {
        super(packed);
        frames = new ZstdInputStream(packed);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return frames.read(into, offset, length);
        } catch (RuntimeException e) {
            throw new IOException(
                    "the Zstandard data is damaged, or needs a dictionary, or comes from pzstd;"
                            + " try 'zstd -dc FILE | wordalign ... -' (" + e.getMessage() + ")",
                    e);
        }
    }
}
