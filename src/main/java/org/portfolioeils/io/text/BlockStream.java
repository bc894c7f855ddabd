package org.portfolioeils.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read in blocks. Closing it leaves its source, which is the caller's, open. */
abstract class BlockStream extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;
}
