package org.portfolioeils.bench.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    private static final Instance STAR =
            new Instance("star", Path.of("star.col"), Generators.star(3), name -> Integer.parseInt(name) - 1);

    private static Answer check(String lines, int imbalance) throws Answer.InvalidException {
        return Answer.check(lines.replace(';', '\n'), STAR, imbalance);
    }

    @Test
    void acceptsWhatIsValid() throws Answer.InvalidException {
        assertEquals(new Answer("optimal", 3, 3), check("c status optimal;s col 3;b 3;l 1 1;l 2 2;l 3 2;l 4 3;", 1));
        assertEquals(
                2,
                check("s col 2;l 1 1;l 2 2;l 3 2;l 4 2;", Answer.ANY_IMBALANCE).colors());
        assertEquals(new Answer("unknown", Answer.NO_COLORS, 2), check("c status unknown;b 2;", 1));
    }

    @ParameterizedTest
    @CsvSource({
        "s col 2;l 1 1;l 2 1;l 3 2;l 4 2;, share a color",
        "s col 2;l 1 1;l 2 2;l 3 2;l 4 2;, from 1 to 3",
        "s col 4;l 1 1;l 2 2;l 3 2;l 4 3;, from 0 to 2",
        "s col 3;l 1 1;l 2 2;l 3 2;, vertex 4 has no color",
        "s col 3;l 1 1;l 2 2;l 3 2;l 4 4;, vertex 4 has no color",
        "s col 3;l 1 1;l 2 2;l 2 3;, colored twice",
        "s col 3;l 5 1;, unknown",
        "s col 3;l 1 x;, not a number",
        "s col 3;l 1 1;l 2 2;l 3 2;l 4 3, cut off",
        "c status feasible;, missing",
        "c status optimal;s col 3;b 2;l 1 1;l 2 2;l 3 2;l 4 3;, the bound is 2",
        "s col 3;b 4;l 1 1;l 2 2;l 3 2;l 4 3;, the bound is 4"
    })
    void namesWhatIsWrong(String lines, String cause) {
        String message = assertThrows(Answer.InvalidException.class, () -> check(lines, 1))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
