package org.portfolioeils.cli;

import java.util.Optional;
import org.portfolioeils.Verifier;
import org.portfolioeils.io.coloring.ColoringFile;
import org.portfolioeils.io.coloring.ColoringReader;

/** Checks a coloring, and prints one line: "valid", or "invalid" with the first fault. */
final class VerifyCommand {
    private VerifyCommand() {}

    static ExitCode run(Arguments arguments, Messages messages) {
        Job job = new Inputs(arguments).load();
        job.introduce(messages, arguments.has(Flag.QUIET));
        Source source = arguments.operand(1);
        ColoringFile file = source.read(ColoringReader::read);
        source.attribute(file.warnings()).forEach(messages::warning);

        int colors = arguments.value(Flag.COLORS, Values::count).orElseGet(file::colorCount);
        Optional<String> fault = file.fault()
                .or(() -> declaresOtherCount(file, colors))
                .or(() -> Verifier.findFault(job.graph(), file.colors(), colors, job.options()));
        String verdict = fault.map(found -> "invalid: " + found).orElse("valid: " + Text.colors(colors));
        Destination.standardOutput().writeText(out -> out.write(Text.neutralized(verdict) + "\n"));
        return fault.isEmpty() ? ExitCode.SUCCESS : ExitCode.REFUTED;
    }

    private static Optional<String> declaresOtherCount(ColoringFile file, int colors) {
        int declared = file.declaredColors().orElse(colors);
        return declared == colors
                ? Optional.empty()
                : Optional.of("the coloring declares " + Text.colors(declared) + ", not " + colors);
    }
}
