"""Takes a DIMACS file and k. Prints the seconds of NetworkX's equitable_color, then each vertex's color."""

import sys
import time

import networkx


def main(path: str, colors: int) -> None:
    graph = networkx.Graph()
    with open(path, encoding="ascii") as lines:
        for kind, *words in map(str.split, lines):
            if kind == "p":
                graph.add_nodes_from(range(int(words[1])))
            elif kind == "e":
                graph.add_edge(int(words[0]) - 1, int(words[1]) - 1)
    start = time.perf_counter()
    coloring = networkx.equitable_color(graph, colors)
    print(time.perf_counter() - start)
    for vertex in range(len(graph)):
        print(coloring[vertex])


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
