package org.portfolioeils.io.text;

import java.io.IOException;
import java.io.InputStream;

/** Reads well ahead of the parser, so that a bomb is refused at the speed of gzip, not of the slowest format. */
final class ReadAhead extends BlockStream {
    /** A few times what a bomb may expand to before it is noticed. */
    private static final int BLOCK = 16 << 20;

    private final InputStream in;
    private byte[] block = new byte[0];
    private int position;

    ReadAhead(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (position == block.length) {
            block = in.readNBytes(BLOCK);
            position = 0;
        }
        int count = Math.min(length, block.length - position);
        System.arraycopy(block, position, into, offset, count);
        position += count;
        return block.length == 0 ? -1 : count;
    }
}
