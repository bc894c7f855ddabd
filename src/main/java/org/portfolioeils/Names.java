package org.portfolioeils;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Vertex names in both directions. The leading vertices named "1", "2" and so on take no memory. */
final class Names {
    private static final int MAX_DIGITS = 10;

    private final int numbered;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    Names(int numbered) {
        this.numbered = numbered;
    }

    int size() {
        return numbered + names.size();
    }

    String get(int index) {
        return Objects.checkIndex(index, size()) < numbered ? Integer.toString(index + 1) : names.get(index - numbered);
    }

    /** The index of this name, or -1. */
    int indexOf(String name) {
        long number = numbered == 0 ? 0 : numberSpelled(name);
        return number >= 1 && number <= numbered ? (int) number - 1 : indexes.getOrDefault(name, -1);
    }

    /** The index of this name, which goes to the end if it is new. */
    int add(String name) {
        int index = indexOf(name);
        if (index < 0) {
            index = size();
            indexes.put(name, index);
            names.add(name);
        }
        return index;
    }

    Names copy() {
        Names copy = new Names(numbered);
        copy.names.addAll(names);
        copy.indexes.putAll(indexes);
        return copy;
    }

    /** The number whose plain decimal spelling this is, or 0: "007" is a name of its own. */
    private static long numberSpelled(String name) {
        if (name.length() > MAX_DIGITS || name.startsWith("0")) {
            return 0;
        }
        long number = 0;
        for (int i = 0; i < name.length(); i++) {
            char digit = name.charAt(i);
            if (digit < '0' || digit > '9') {
                return 0;
            }
            number = 10 * number + (digit - '0');
        }
        return number;
    }
}
