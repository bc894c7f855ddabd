package org.portfolioeils.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One file or stream, unpacked, and converted to UTF-8 where its encoding is known. Its head may be looked at any
 * number of times; its content is read once.
 */
public final class Input implements AutoCloseable {
    /** Enough to see past the comments of any real file. */
    private static final int HEAD = 1 << 16;

    /** As for a compressed file in a compressed archive, with one to spare. An archive can hold itself. */
    private static final int MOST_LAYERS = 4;

    private final Remarks remarks = new Remarks();
    private final List<Closeable> layers = new ArrayList<>();
    private InputStream content = InputStream.nullInputStream();
    private String name;
    private String head = "";
    private boolean knownUtf8;
    private boolean workbook;

    private Input(String name) {
        this.name = name;
    }

    /** Opens a stream, which stays the caller's to close. A byte-order mark overrules the given encoding. */
    public static Input open(InputStream in, String name, Optional<Charset> encoding) throws IOException {
        Input input = new Input(name);
        try {
            input.peek(in);
            input.unpack();
            if (!input.workbook) {
                Encodings.refuseForeign(input.head);
                input.convert(encoding);
            }
            return input;
        } catch (IOException e) {
            input.close();
            throw e;
        }
    }

    private void unpack() throws IOException {
        Container container = Container.of(head);
        if (container == null) {
            return;
        }
        Expansion whole = new Expansion(content);
        content = whole.compressed();
        while (container != null) {
            if (layers.size() == MOST_LAYERS) {
                throw new BadInput("the file exceeds the nesting limit of " + MOST_LAYERS
                        + " compressions and archives; unpack it first");
            }
            peek(whole.guardTotal(unpack(container)));
            container = workbook ? null : Container.of(head);
        }
        content = new ReadAhead(content);
    }

    /** Takes off one layer. */
    private InputStream unpack(Container container) throws IOException {
        Expansion layer = new Expansion(content);
        try {
            if (!container.isArchive()) {
                InputStream decompressor = container.decompress(layer.compressed());
                layers.add(decompressor);
                remarks.note(container.toString());
                name = container.unpackedName(name);
                return layer.guard(layer.explained(container.toString(), decompressor));
            }
            Archive archive = new Archive();
            layers.add(archive);
            Archive.Member member = archive.open(container, layer.compressed());
            workbook = member.workbook();
            if (!workbook) {
                name = member.name();
                remarks.note(Quoting.cite(name) + " from a " + container + " archive");
            }
            return layer.explained(container.toString(), member.content());
        } catch (IOException | RuntimeException e) {
            throw layer.explain(container.toString(), e);
        }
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
            peek(new Transcoder(content, known.get()));
        }
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Whether the name ends with this extension, in any case. A packed file goes by the name of its content. */
    public boolean hasExtension(String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Whether the name says that a spreadsheet saved this text, so that blanks are unlikely to separate its cells. */
    public boolean isSavedSheet() {
        return hasExtension("csv") || hasExtension("tsv");
    }

    /** Whether this is an Excel workbook, whose zip archive is left for {@link #bytes}. */
    public boolean isWorkbook() {
        return workbook;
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
        return Lines.withPlainComments(
                head.substring(head.startsWith(Encodings.UTF_8_MARK) ? Math.min(3, end) : 0, end));
    }

    /** The lines of {@link #headText}, taken for UTF-8. */
    public Stream<String> headLines() {
        return new String(headText().getBytes(ISO_8859_1), UTF_8).lines();
    }

    /** A cursor over the lines of {@link #headText}. */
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
        for (Closeable layer : layers) {
            layer.close();
        }
    }
}
