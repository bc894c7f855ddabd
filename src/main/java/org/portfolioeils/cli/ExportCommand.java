package org.portfolioeils.cli;

import org.portfolioeils.io.lp.LpExport;
import org.portfolioeils.io.lp.ModelTooLargeException;

/** Writes the integer program of a graph. */
final class ExportCommand {
    private ExportCommand() {}

    static ExitCode run(Arguments arguments, Messages messages) {
        Inputs inputs = new Inputs(arguments);
        Destination destination = inputs.destination(Flag.OUTPUT).orElseGet(Destination::standardOutput);
        Job job = inputs.load();
        boolean quiet = arguments.has(Flag.QUIET);
        job.introduce(messages, quiet);
        LpExport model;
        try {
            model = LpExport.of(job.graph());
        } catch (ModelTooLargeException e) {
            throw Failure.badInput(inputs.graphSource().name() + ": " + e.getMessage());
        }
        destination.writeText(model::write);
        if (!quiet) {
            messages.line("wrote " + Text.count(model.variableCount(), "variable", "variables") + " and "
                    + Text.count(model.constraintCount(), "constraint", "constraints"));
        }
        return ExitCode.SUCCESS;
    }
}
