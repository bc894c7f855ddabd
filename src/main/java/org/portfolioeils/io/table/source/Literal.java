package org.portfolioeils.io.table.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value in JSON or Python. Numbers, words and strings are all text, and null is the empty text. */
sealed interface Literal {
    long line();

    /** A string, a number or a word. */
    record Scalar(long line, String text) implements Literal {}

    /** A list, a tuple or a set. */
    record Sequence(long line, List<Literal> items, boolean tuple) implements Literal {}

    /** An object or a dictionary, in the order of the file. */
    record Mapping(long line, Map<String, Literal> members) implements Literal {
        /** The member with the first of these keys that there is. */
        Optional<Literal> find(String... keys) {
            return Stream.of(keys).filter(members::containsKey).findFirst().map(members::get);
        }
    }

    /** The value as a name: a tuple as Python prints it, and an object by its id or name. */
    default String name() {
        if (this instanceof Sequence sequence) {
            return sequence.items().stream().map(Literal::name).collect(Collectors.joining(", ", "(", ")"));
        }
        if (this instanceof Mapping mapping) {
            return mapping.find("id", "key", "name", "label", "code", "title")
                    .or(() -> mapping.members().values().stream().findFirst())
                    .map(Literal::name)
                    .orElse("");
        }
        return ((Scalar) this).text();
    }
}
