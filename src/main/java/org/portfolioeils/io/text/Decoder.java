package org.portfolioeils.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Turns the bytes of one file into text: as UTF-8, or else as Windows-1252. The first text beyond ASCII decides, and
 * text that contradicts it is an error. Only what is used gets decoded, so comments may be in any encoding.
 */
final class Decoder {
    static final String ADVICE = "save the file as UTF-8, or name a graph's encoding with --encoding";

    private static final char REPLACEMENT = 0xFFFD;

    private final Remarks remarks;
    private boolean utf8;

    /** The first line that was not UTF-8, or 0. */
    private long legacyLine;

    Decoder(Remarks remarks, boolean knownUtf8) {
        this.remarks = remarks;
        utf8 = knownUtf8;
    }

    String decode(byte[] bytes, int from, int to, long line) throws BadInput {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf(REPLACEMENT) >= 0) {
            byte[] again = text.getBytes(UTF_8);
            if (!Arrays.equals(again, 0, again.length, bytes, from, to)) {
                return decodeLegacy(new String(bytes, from, to - from, Charset.forName("windows-1252")), line);
            }
        }
        utf8 |= text.length() < to - from;
        if (utf8 && legacyLine > 0) {
            throw new BadInput(line, Quoting.cite(text) + " is UTF-8, but line " + legacyLine + " is not; " + ADVICE);
        }
        return text;
    }

    private String decodeLegacy(String text, long line) throws BadInput {
        if (utf8) {
            throw new BadInput(line, Quoting.cite(text) + " is not UTF-8, unlike the text before it; " + ADVICE);
        }
        if (text.indexOf(REPLACEMENT) >= 0) {
            throw new BadInput(line, Quoting.cite(text) + " is neither UTF-8 nor Windows-1252; " + ADVICE);
        }
        if (legacyLine == 0) {
            legacyLine = line;
            remarks.note("Windows-1252");
            remarks.warn("line " + line + " is not UTF-8, so the file was read as Windows-1252; if "
                    + Quoting.cite(text) + " looks wrong, " + ADVICE);
        }
        return text;
    }
}
