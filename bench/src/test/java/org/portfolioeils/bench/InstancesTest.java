package org.portfolioeils.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.run.Checkout;

class InstancesTest {
    static Stream<Path> graphs() throws IOException {
        return Experiment.filesIn(Checkout.file("instances")).stream().filter(Instance::isDimacs);
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void eachGraphIsWhatTheCommandInItsFirstLineWrites(Path graph, @TempDir Path folder) throws IOException {
        String command = Files.readAllLines(graph).get(0).replace("c bench/run ", "");
        List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
        Path fresh = folder.resolve("fresh.col");
        arguments.addAll(List.of("--output", fresh.toString()));
        assertEquals(0, Bench.execute(arguments.toArray(String[]::new)));
        assertEquals(Files.readString(graph), Files.readString(fresh));
    }

    @Test
    void wrongParametersAreBadUsage() {
        assertEquals(2, Bench.execute("generate", "queen", "8"));
        assertEquals(2, Bench.execute("generate", "gnp", "10", "1.5"));
    }
}
