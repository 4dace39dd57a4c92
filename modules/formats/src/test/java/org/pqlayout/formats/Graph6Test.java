package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;

/** The edges are those that nauty's listg prints, except that parallel ones are kept. */
class Graph6Test extends ReadingFolder {
  private static final String PETERSEN =
      "0-1 0-4 0-5 1-2 1-6 2-3 2-7 3-4 3-8 4-9 5-7 5-8 6-8 6-9 7-9";

  private static Graph6Lines lines(String text) {
    return new Graph6Lines(new StringReader(text), "list", () -> {});
  }

  private static String pairs(WeightedGraph graph) {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(edge -> graph.id(graph.source(edge)) + "-" + graph.id(graph.target(edge)))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "IheA@GUAo, 10, " + PETERSEN,
    ":I`ES@obGkqegW~, 10, " + PETERSEN,
    "C~, 4, 0-1 0-2 0-3 1-2 1-3 2-3",
    ":CcKI, 4, 0-1 0-2 0-3 1-2 1-3 2-3",
    "A_, 2, 0-1",
    ":An, 2, 0-1",
    "@, 1, ''",
    ":@, 1, ''",
    "?, 0, ''",
    ":~~??@HN_, 300000, ''",
    "&BP_, 3, 0-1 1-2 2-0",
    // Padding with ones alone would read as a loop at the last node.
    ":CoJ, 4, 0-2 1-2",
    ":A_, 2, 0-1 0-1 0-1",
    ":AF, 2, 0-0"
  })
  void decodesAsNautyDoes(String line, int nodes, String edges) {
    WeightedGraph graph = lines(line).only().graph();
    assertEquals(nodes, graph.nodeCount());
    assertEquals(edges, pairs(graph));
  }

  @Test
  void moreThan62NodesTakeFourCharacters() {
    String path =
        ":~?@E_GEA_wQD`g]GaWiJbGuMbxAPchMSdXYVeHeYexq\\fh}_gYIbhIUehyahiimkjYynkJEqkzQtlj]wmZiznJu}n{B@okNC";
    assertEquals(
        IntStream.range(0, 69)
            .mapToObj(i -> i + "-" + (i + 1))
            .sorted()
            .collect(Collectors.joining(" ")),
        pairs(lines(path).only().graph()));
  }

  @Test
  void headersMarksAndBlankLinesAreSkippedButCounted() {
    List<Graph6> graphs = lines("\uFEFF>>graph6<<Bw\r\n\r\n C~ \r>>sparse6<<:An\n\nA_").readAll();
    assertEquals(
        "Bw 1, C~ 3, :An 4, A_ 6",
        graphs.stream()
            .map(graph -> graph.text() + " " + graph.line())
            .collect(Collectors.joining(", ")));
  }

  @ParameterizedTest
  @CsvSource({
    "DQ, cut short",
    "C~~, cut short",
    ":~?, cut short",
    "C!, not graph6",
    ":A 1, not sparse6",
    ";Fa@x^, copyg -s",
    ":~~~~~~~~, which is the limit"
  })
  void damagedLineCostsNoOther(String line, String cause) {
    Graph6Lines lines = lines(line + "\nA_\n");
    String message = assertThrows(UserException.class, lines.next()::graph).getMessage();
    assertTrue(message.startsWith("list, line 1") && message.contains(cause), message);
    assertEquals("0-1", pairs(lines.next().graph()));
    assertNull(lines.next());
  }

  /** The pipe fails a read that would wait, since its writer has ended without closing it. */
  @Test
  void waitsForNoLaterLine() throws Exception {
    PipedWriter generator = new PipedWriter();
    Graph6Lines lines = new Graph6Lines(new PipedReader(generator), "pipe", generator);
    Thread writer = new Thread(() -> new PrintWriter(generator).print("Bw\n"));
    writer.start();
    writer.join();
    assertEquals("Bw", lines.next().text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"petersen.g6", "petersen.txt", "petersen"})
  void oneLineIsAGraphFileUnderAnyName(String name) throws IOException {
    assertEquals(PETERSEN, pairs(read(write(name, "IheA@GUAo\n")).graph()));
    byte[] byPowerShell = "\uFEFFIheA@GUAo\r\n".getBytes(StandardCharsets.UTF_16LE);
    assertEquals(PETERSEN, pairs(read(write(name, byPowerShell)).graph()));
    byte[] packed = gzip(":I`ES@obGkqegW~\n".getBytes(StandardCharsets.UTF_8));
    assertEquals(PETERSEN, pairs(read(write(name + ".gz", packed)).graph()));
  }

  @Test
  void nodeTableAndDirectionsCount() throws IOException {
    Path nodes = write("nodes.csv", "Id,Label\n2,two\n0,zero\n1,one\n");
    Network network = read(write("cycle.d6", "&BP_\n"), "--nodes", nodes.toString());
    assertEquals(List.of("two", "zero", "one"), network.labels());
    assertEquals("0-1 1-2 2-0", pairs(network.graph()));
    assertTrue(network.isDirected(0));
  }

  @Test
  void severalGraphsAreRefusedWhereOneIsNeeded() throws IOException {
    Path file = write("two.g6", "Bw\nC~\n");
    assertTrue(
        assertThrows(UserException.class, () -> read(file))
            .getMessage()
            .contains("several graphs"));
  }

  @Test
  void tableUnderATitleThatIsAlsoAGraphStaysATable() {
    assertTrue(Graph6Lines.startLike("Bo\n"));
    assertFalse(Graph6Lines.startLike("Bo\nsource,target\na,b\n"));
  }
}
