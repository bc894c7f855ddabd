package org.portfolioeils.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.portfolioeils.io.read.layout.GroupsParser;
import org.portfolioeils.io.read.layout.TableParser;
import org.portfolioeils.io.read.layout.TableParser.Sign;
import org.portfolioeils.io.read.mesh.GmshParser;
import org.portfolioeils.io.read.mesh.MetisMeshParser;
import org.portfolioeils.io.read.named.AdjacencyListParser;
import org.portfolioeils.io.read.named.BedParser;
import org.portfolioeils.io.read.nested.DotParser;
import org.portfolioeils.io.read.nested.GmlParser;
import org.portfolioeils.io.read.nested.XmlParser;
import org.portfolioeils.io.read.numbered.DimacsBinaryParser;
import org.portfolioeils.io.read.numbered.DimacsParser;
import org.portfolioeils.io.read.numbered.Graph6Parser;
import org.portfolioeils.io.read.numbered.MatrixMarketParser;
import org.portfolioeils.io.read.numbered.MetisParser;
import org.portfolioeils.io.read.numbered.PajekParser;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Quoting;

/** The input formats in the order of detection, each with its parser, its names and its extensions. */
public enum GraphFormat {
    XLSX("xlsx excel workbook", "xlsx xlsm"),
    DIMACS_BINARY("dimacs-binary dimacs-bin binary col.b col-b colb", "b"),
    DIMACS("dimacs dimacs-text col", "col clq dimacs"),
    PACE("pace gr", "gr"),
    MTX("mtx matrix-market matrixmarket mm", "mtx mm"),
    MTX_COLUMNS("mtx-columns", ""),
    GEXF("gexf", "gexf"),
    GRAPHML("graphml xml", "graphml xml"),
    DOT("dot gv graphviz", "dot gv"),
    GML("gml", "gml"),
    PAJEK("pajek net", "paj"),
    GMSH("gmsh msh", "msh"),
    ADJLIST("adjlist multiline-adjlist", "adjlist multiline_adjlist"),
    GROUPS("groups", "groups"),
    JSON("json jsonl python", "json jsonl ndjson"),
    GRAPH6("graph6 g6 sparse6 s6", "g6 s6 graph6"),
    METIS("metis chaco graph", "graph metis chaco"),
    METIS_MESH("metis-mesh mesh", "mesh"),
    BED("bed", "bed bedgraph narrowpeak broadpeak"),
    CLIQUES("cliques clique stu toronto", "stu cliques"),
    CSV("csv", "csv"),
    TSV("tsv", "tsv tab"),
    EDGES("edges edgelist edge-list snap txt", "edges edgelist el");

    private final String names;
    private final String extensions;

    GraphFormat(String names, String extensions) {
        this.names = names;
        this.extensions = extensions;
    }

    /**
     * The format with this name or alias, in any case.
     *
     * @throws IllegalArgumentException if there is none, with the names in its message
     */
    public static GraphFormat named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT).replace('_', '-');
        for (GraphFormat format : values()) {
            if (List.of(format.names.split(" ")).contains(wanted)) {
                return format;
            }
        }
        throw new IllegalArgumentException(
                "unknown input format " + Quoting.cite(name) + "; choose from " + String.join(", ", names()));
    }

    /** The main name of every format. */
    public static List<String> names() {
        return Stream.of(values()).map(GraphFormat::toString).toList();
    }

    /** A signature decides, then the extension, then a likeness. Anything else is taken for a list of edges. */
    static GraphFormat detect(Input input, ReadOptions options) throws IOException {
        ForeignFormats.refuseGeoJson(input);
        ForeignFormats.refuseJUnit(input);
        GraphFormat likely = EDGES;
        for (GraphFormat format : values()) {
            Parser.Match match = format.parser().match(input);
            if (match == Parser.Match.CERTAIN) {
                return format;
            }
            if (match == Parser.Match.LIKELY && likely == EDGES && !options.describesTable()) {
                likely = format;
            }
        }
        if (!options.describesTable()) {
            ForeignFormats.refuseLookalikes(input);
        }
        for (GraphFormat format : values()) {
            for (String extension : format.extensions.split(" ", -1)) {
                if (!extension.isEmpty() && input.hasExtension(extension) && !format.yieldsTo(options)) {
                    return format;
                }
            }
        }
        return likely;
    }

    /** These formats are tables too, which the user may want read in another way. */
    private boolean yieldsTo(ReadOptions options) {
        boolean table = this == METIS_MESH
                || this == BED
                || (this == ADJLIST && options.delimiter().isEmpty());
        return (table && options.describesTable()) || (options.needsTable() && !isTable());
    }

    /** Whether the options for tables apply. */
    boolean isTable() {
        return parser() instanceof TableParser;
    }

    /** Made on demand, so that a run loads no parser beyond the one that knows its file. */
    Parser parser() {
        return switch (this) {
            case XLSX -> new TableParser(Sign.WORKBOOK);
            case DIMACS_BINARY -> new DimacsBinaryParser();
            case DIMACS -> new DimacsParser(false);
            case PACE -> new DimacsParser(true);
            case MTX -> new MatrixMarketParser(false);
            case MTX_COLUMNS -> new MatrixMarketParser(true);
            case GEXF -> new XmlParser(true);
            case GRAPHML -> new XmlParser(false);
            case DOT -> new DotParser();
            case GML -> new GmlParser();
            case PAJEK -> new PajekParser();
            case GMSH -> new GmshParser();
            case ADJLIST -> new AdjacencyListParser();
            case GROUPS -> new GroupsParser();
            case JSON -> new TableParser(Sign.LITERAL);
            case GRAPH6 -> new Graph6Parser();
            case METIS -> new MetisParser();
            case METIS_MESH -> new MetisMeshParser();
            case BED -> new BedParser();
            case CLIQUES -> new TableParser(Sign.CLIQUES);
            case CSV -> new TableParser(Sign.SEPARATORS);
            case TSV -> new TableParser(Sign.TABS);
            case EDGES -> new TableParser(Sign.NONE);
        };
    }

    /** The main name, as {@code --input-format} takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
