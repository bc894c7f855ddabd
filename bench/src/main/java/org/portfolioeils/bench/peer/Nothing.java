package org.portfolioeils.bench.peer;

/** The least that a Java program can do. */
public final class Nothing {
    private Nothing() {}

    /** Returns. */
    public static void main(String[] args) {}
}
