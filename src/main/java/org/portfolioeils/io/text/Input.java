package org.portfolioeils.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;

/**
 * One file or stream, decompressed, and converted to UTF-8 where its encoding is known. Its head may be looked at any
 * number of times; its content is read once.
 */
public final class Input implements AutoCloseable {
    /** Enough to see past the comments of any real file. */
    private static final int HEAD = 1 << 16;

    private final String name;
    private final Remarks remarks = new Remarks();
    private InputStream content = InputStream.nullInputStream();
    private InputStream decompressor = InputStream.nullInputStream();
    private String head = "";
    private boolean knownUtf8;

    private Input(String name) {
        this.name = name;
    }

    /** Opens a stream, which stays the caller's to close. A byte-order mark overrules the given encoding. */
    public static Input open(InputStream in, String name, Optional<Charset> encoding) throws IOException {
        Input input = new Input(name);
        input.peek(in);
        if (input.head.startsWith("\37\213")) {
            input.remarks.note("gzip");
            input.decompressor = Gunzip.open(input.content);
            input.peek(new ReadAhead(input.decompressor));
        }
        Encodings.refuseForeign(input.head);
        input.convert(encoding);
        return input;
    }

    private void peek(InputStream in) throws IOException {
        byte[] bytes = new byte[HEAD];
        int count = in.readNBytes(bytes, 0, HEAD);
        head = new String(bytes, 0, count, ISO_8859_1);
        if (count < HEAD) {
            // A terminal reports its end only once.
            content = new ByteArrayInputStream(bytes, 0, count);
        } else {
            PushbackInputStream whole = new PushbackInputStream(in, HEAD);
            whole.unread(bytes);
            content = whole;
        }
    }

    private void convert(Optional<Charset> given) throws IOException {
        Optional<Charset> known = Encodings.marked(head);
        if (known.isEmpty()) {
            known = given.isPresent() ? given : Encodings.evident(head);
        }
        knownUtf8 = known.isPresent();
        if (known.isPresent() && !known.get().equals(UTF_8)) {
            remarks.note(known.get().name());
            peek(Transcoder.open(content, known.get()));
        }
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Whether the name ends with this extension, in any case, before an optional ".gz". */
    public boolean hasExtension(String extension) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith("." + extension) || lower.endsWith("." + extension + ".gz");
    }

    /** Whether the head is all there is. */
    public boolean fitsHead() {
        return head.length() < HEAD;
    }

    /** The text at the start, a character for each byte, up to the last whole line or the first binary byte. */
    public String headText() {
        int end = head.indexOf(0);
        if (end < 0) {
            int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
            end = fitsHead() || lastBreak < 0 ? head.length() : lastBreak + 1;
        }
        return head.substring(head.startsWith(Encodings.UTF_8_MARK) ? Math.min(3, end) : 0, end);
    }

    /** The lines of {@link #headText}. */
    public Lines head() {
        return new Lines(new ByteArrayInputStream(headText().getBytes(ISO_8859_1)), new Decoder(new Remarks(), false));
    }

    /** Whether there is nothing but white space. */
    public boolean isBlank() {
        return fitsHead() && head.indexOf(0) < 0 && headText().isBlank();
    }

    /** The content as lines. */
    public Lines lines() {
        return new Lines(content, new Decoder(remarks, knownUtf8));
    }

    /** The content as bytes. */
    public InputStream bytes() {
        return content;
    }

    @Override
    public void close() throws IOException {
        decompressor.close();
    }
}
