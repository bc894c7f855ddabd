package org.portfolioeils.io.lp;

/** The integer program of a graph is too large to be useful. The message gives its size and the limit. */
public final class ModelTooLargeException extends Exception {
    private static final long serialVersionUID = 1;

    ModelTooLargeException(String message) {
        super(message);
    }
}
