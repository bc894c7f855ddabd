package org.portfolioeils.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.portfolioeils.io.read.Reading.assertClean;
import static org.portfolioeils.io.read.Reading.assertRefused;
import static org.portfolioeils.io.read.Reading.describe;
import static org.portfolioeils.io.read.Reading.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioeils.io.InputException;
import org.portfolioeils.testing.Instances;

class PublicFilesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            formats/DSJC125.1.col,               dimacs,  125,    736
            formats/GEOM20.col,                  dimacs,  20,     20
            formats/R50_1g.col,                  dimacs,  50,     108
            formats/qwhdec.order5.holes10.1.col, dimacs,  25,     100
            formats/WorldMap.dot,                dot,     166,    323
            formats/unix.dot,                    dot,     41,     49
            formats/WorldMap.gr,                 pace,    166,    323
            formats/bcsstk01.mtx,                mtx,     48,     176
            formats/karate.mtx,                  mtx,     34,     78
            formats/lp_afiro.mtx,                mtx,     51,     162
            formats/west0067.mtx,                mtx,     67,     287
            formats/car-s-91.stu,                cliques, 682,    29814
            formats/hec-s-92.stu,                cliques, 81,     1363
            formats/email-Eu-core.txt,           edges,   1005,   16064
            formats/p2p-Gnutella08.txt,          edges,   6301,   20777
            formats/hep-th.graph,                metis,   8361,   15751
            formats/karate.graph,                metis,   34,     78
            formats/lesmis.graph,                metis,   77,     254
            formats/karate.gml,                  gml,     34,     78
            formats/nauty_example.g6,            graph6,  5,      4
            formats/political-books-edges.csv,   csv,     105,    441
            formats/quaker-edges.csv,            csv,     96,     162
            formats/quakers-network.graphml,     graphml, 96,     162
            large/he170.gr.gz,                   pace,    351267, 553709
            large/wing.graph.gz,                 metis,   62032,  121544
            """)
    void loadsWithAndWithoutItsName(String file, String format, int vertices, long edges)
            throws IOException, InputException {
        byte[] content = Files.readAllBytes(Instances.path(file));
        for (String name : List.of(file, "-")) {
            LoadedGraph loaded = read(name, content, ReadOptions.DEFAULT);
            assertEquals(GraphFormat.named(format), loaded.format());
            assertEquals(vertices, loaded.graph().vertexCount());
            assertEquals(edges, loaded.graph().edgeCount());
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            formats/DSJC125.5.col.b, dimacs/DSJC125.5.col.gz
            formats/le450_15a.col.b, dimacs/le450_15a.col.gz
            formats/myciel5.col.b,   dimacs/myciel5.col.gz
            formats/karate.gml,      formats/karate.graph
            formats/karate.mtx,      formats/karate.graph
            """)
    void twinsGiveTheSameGraph(String file, String twin) throws InputException {
        assertClean(describe(load(twin).graph()), load(file));
    }

    @Test
    void everyDimacsGraphAgreesWithItsHeader() throws IOException, InputException {
        try (Stream<Path> files = Files.list(Instances.path("dimacs"))) {
            for (Path file : files.toList()) {
                List<String> warnings =
                        GraphReader.read(file, ReadOptions.DEFAULT).warnings();
                assertTrue(
                        warnings.stream().allMatch(warning -> warning.contains("self-loop")), file + ": " + warnings);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1-Insertions_4.badlength.col.b, corrupt", "N5-all.g6, 34 graphs"})
    void refuses(String file, String message) throws IOException {
        assertRefused(message, "-", Files.readAllBytes(Instances.path("formats/" + file)));
    }

    private static LoadedGraph load(String file) throws InputException {
        return GraphReader.read(Instances.path(file), ReadOptions.DEFAULT);
    }
}
