package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Wording for terminals. */
class TextTest {
    @Test
    void controlCharactersAreSpelledOutAndLettersStay() {
        String raw = "Lúcia 王" + (char) 0x1b + (char) 0x9b + (char) 0x202e + "\r";
        assertEquals(String.join("\\u", "Lúcia 王", "001b", "009b", "202e", "000d"), Text.neutralized(raw));
    }

    @Test
    void wrappingKeepsEveryWordWhole() {
        assertEquals(List.of("a bb", "cccccc", "d e", "ffffff"), Text.wrapped("a bb cccccc d e ffffff", 4));
    }

    @Test
    void secondsHaveTwoDecimals() {
        assertEquals("61.05 s", Text.seconds(Duration.ofMillis(61_059)));
    }
}
