package org.portfolioeils.io.read;

/** Whether a table's first row names its columns. */
public enum Header {
    /** Decide from the content. */
    AUTO,
    YES,
    NO
}
