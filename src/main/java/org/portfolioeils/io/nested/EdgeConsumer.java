package org.portfolioeils.io.nested;

import org.portfolioeils.io.text.BadInput;

/** Takes an edge as the indexes of its ends. */
public interface EdgeConsumer {
    void accept(int u, int v) throws BadInput;
}
