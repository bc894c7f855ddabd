package org.portfolioeils.io.lp;

import java.io.IOException;
import java.util.Locale;

/** The syntax that the LP readers of CPLEX, Gurobi, HiGHS and GLPK have in common: short lines of plain ASCII. */
final class LpWriter {
    /** Some readers stop at 255 characters, in comments too. */
    private static final int MAX_COMMENT = 200;

    private static final int WIDTH = 80;

    private final Appendable out;
    private final StringBuilder line = new StringBuilder();
    private boolean firstTerm;

    LpWriter(Appendable out) {
        this.out = out;
    }

    /** Writes any text as one comment line: escaped where it is not printable ASCII, and cut if it is long. */
    void comment(String text) throws IOException {
        line.append("\\ ");
        int next = 0;
        while (next < text.length() && line.length() < MAX_COMMENT) {
            char c = text.charAt(next++);
            line.append(c >= ' ' && c <= '~' && c != '\\' ? c : String.format(Locale.ROOT, "\\u%04x", (int) c));
        }
        line.append(next < text.length() ? "..." : "");
        endLine();
    }

    void section(String keyword) throws IOException {
        endLine();
        out.append(keyword).append('\n');
    }

    /** Starts the objective or a constraint. */
    LpWriter row(String name) throws IOException {
        firstTerm = true;
        word(name + ":");
        return this;
    }

    LpWriter term(int coefficient, String variable) throws IOException {
        String plus = firstTerm ? "" : "+ ";
        int magnitude = Math.abs(coefficient);
        word((coefficient < 0 ? "- " : plus) + (magnitude == 1 ? "" : magnitude + " ") + variable);
        firstTerm = false;
        return this;
    }

    /** Ends a constraint. */
    void end(String relation, int rightSide) throws IOException {
        word(relation + " " + rightSide);
        endLine();
    }

    /** Adds text that stays on one line. Every such line is indented, so that it cannot pass for a keyword. */
    void word(String text) throws IOException {
        if (line.length() + text.length() >= WIDTH) {
            endLine();
        }
        line.append(' ').append(text);
    }

    private void endLine() throws IOException {
        if (!line.isEmpty()) {
            out.append(line.append('\n'));
            line.setLength(0);
        }
    }
}
