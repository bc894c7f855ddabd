package org.portfolioeils.bench;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bench/run}. */
@Command(
        name = "bench/run",
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        sortOptions = false,
        footer = "%nbench/run also takes jmh, jcstress and classpath; see bench/README.md.",
        subcommands = {
            Suite.class,
            Certificates.class,
            Paper.class,
            Peers.class,
            RichPeers.class,
            CostPeers.class,
            PriceOfRules.class,
            LargeRules.class,
            Plot.class,
            Scale.class,
            Meshes.class,
            Enrolments.class,
            Startup.class,
            Promptness.class,
            Kill.class,
            Soak.class,
            Guarantee.class,
            Scaling.class,
            Calibration.class,
            Ablations.class,
            SeveralMachines.class,
            Generate.class,
            Convert.class
        })
public final class Bench {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    /** Exits with 0, with 1 if some answer failed its check, or with 2 after bad usage. */
    public static void main(String[] args) {
        // Whatever ends the runner, no solver may outlive it and spoil the next measurement.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        System.exit(execute(args));
    }

    static int execute(String... args) {
        return new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Bench::explain)
                .execute(args);
    }

    private static int explain(Exception fault, CommandLine command, ParseResult parsed) throws Exception {
        if (!(fault instanceof IllegalArgumentException || fault instanceof IOException)) {
            throw fault;
        }
        command.getErr().println("bench/run: " + (fault instanceof IOException ? fault : fault.getMessage()));
        return ExitCode.USAGE;
    }
}
