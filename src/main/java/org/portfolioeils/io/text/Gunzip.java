package org.portfolioeils.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses within the limits. The JDK's stream alone may stop between two members of a slow pipe, and takes a
 * read error or a cut at that place for the end; here the data must end exactly where a member does.
 */
final class Gunzip extends GZIPInputStream {
    /** By how much any stretch of the data may exceed the ratio. Ordinary data before it earns a bomb no more. */
    private static final long FREE_BYTES = 4 << 20;

    private static final int BUFFER = 1 << 16;
    private static final String TRUNCATED = "the gzip data is truncated";
    private static final String CORRUPT = "the gzip data is corrupt: ";

    private final Compressed source;
    private long allowance = FREE_BYTES;
    private long credited;
    private boolean ended;

    private Gunzip(Compressed source) throws IOException {
        super(source, BUFFER);
        this.source = source;
    }

    static InputStream open(InputStream compressed) throws IOException {
        try {
            return new Gunzip(new Compressed(compressed));
        } catch (EOFException e) {
            throw new BadInput(0, TRUNCATED, e);
        } catch (ZipException e) {
            throw new BadInput(0, CORRUPT + e.getMessage(), e);
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (ended) {
            return -1;
        }
        int count;
        try {
            count = super.read(into, offset, length);
        } catch (EOFException e) {
            throw new BadInput(0, TRUNCATED, e);
        } catch (ZipException e) {
            throw new BadInput(0, CORRUPT + e.getMessage(), e);
        }
        if (count < 0) {
            source.requireEndWith((int) inf.getBytesWritten());
            ended = true;
            return count;
        }
        long consumed = source.consumed - inf.getRemaining();
        allowance = Math.min(FREE_BYTES, allowance + Limit.EXPANSION.most() * (consumed - credited)) - count;
        credited = consumed;
        if (allowance < 0) {
            throw new BadInput(Limit.EXPANSION.exceeded() + "; if it is a real graph, decompress it first");
        }
        return count;
    }

    /** The compressed bytes, watched. */
    private static final class Compressed extends BlockStream {
        private final InputStream in;
        private long consumed;
        private int lastFourBytes;
        private @Nullable IOException failure;

        Compressed(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                int count = in.read(into, offset, length);
                for (int i = Math.max(0, count - Integer.BYTES); i < count; i++) {
                    lastFourBytes = (lastFourBytes >>> 8) | (into[offset + i] << 24);
                }
                consumed += Math.max(count, 0);
                return count;
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }

        /** Always worth a try: this makes the JDK wait for another member. */
        @Override
        public int available() {
            return 1;
        }

        /** A member ends with its own decompressed size. */
        void requireEndWith(int memberSize) throws IOException {
            if (failure != null) {
                throw failure;
            }
            if (lastFourBytes != memberSize || read() >= 0) {
                throw new BadInput(TRUNCATED + ", or other data follows it");
            }
        }
    }
}
