package org.pqlayout.cli.internal.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.core.InvalidLayoutException;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;

class RecognizeExactTest {
  private static final String K5 = "D~{";
  private static final String K6 = "E~~w";

  @TempDir private Path folder;

  private CommandRun recognize(String name, String content, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve(name), content);
    Stream<String> start = Stream.of("recognize", file.toString(), "--out", path("answer.json"));
    return CommandRun.of(Stream.concat(start, Stream.of(flags)).toArray(String[]::new));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private JsonObject answer() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("answer.json")))
        .getAsJsonObject();
  }

  private JsonObject graph(int index) throws IOException {
    return answer().getAsJsonArray("graphs").get(index).getAsJsonObject();
  }

  @Test
  void listGetsEachGraphsNumberWithEvidenceForBothSides() throws IOException {
    CommandRun run = recognize("list.g6", "@\nBw\n" + K5 + "\n" + K6, "--exact");
    assertEquals(
        List.of("@ pqn(G) is 0", "Bw pqn(G) is 1", K5 + " pqn(G) is 2", K6 + " pqn(G) is 3"),
        run.out().lines().toList());
    assertFalse(graph(1).has("covers"));
    JsonObject six = graph(3);
    assertEquals("{\"atLeast\":3,\"atMost\":3}", six.get("pqn").toString());
    WeightedGraph hard = withHardWeights(six);
    assertEquals(3, LayoutSearch.run(hard, LayoutOptions.defaults()).lowerBound());
  }

  @Test
  void coverHoldsALayoutForWeightsThatKeepItsAssumptions() throws IOException {
    recognize("k4.csv", "Source,Target\nz,z\nd,c\nd,b\nd,a\nc,b\nc,a\nb,a\n", "--exact");
    JsonObject cover = answer().getAsJsonArray("covers").get(0).getAsJsonObject();
    assertEquals("[1,2,3,4,5,6]", cover.get("edges").toString());
    // Each assumption has the earlier edge as the lighter one.
    WeightedGraph rising =
        withHardWeights(answer()).withWeights(new double[] {0, 1, 2, 3, 4, 5, 6});
    assertTrue(
        cover.getAsJsonArray("layouts").asList().stream()
            .anyMatch(layout -> isValidOnTwoPages(rising, layout.getAsJsonObject())));
  }

  private static boolean isValidOnTwoPages(WeightedGraph graph, JsonObject layout) {
    JsonArray ids = layout.getAsJsonArray("order");
    int[] order = new int[graph.nodeCount()];
    for (int at = 0; at < ids.size(); at++) {
      order[at + 1] = "zdcba".indexOf(ids.get(at).getAsString());
    }
    int[] pages = new int[graph.edgeCount()];
    for (int edge = 1; edge < pages.length; edge++) {
      pages[edge] = layout.getAsJsonArray("pages").get(edge - 1).getAsInt();
    }
    try {
      return PqLayout.of(graph, order, pages).pageCount() <= 2;
    } catch (InvalidLayoutException conflict) {
      return false;
    }
  }

  private static WeightedGraph withHardWeights(JsonObject answer) {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    for (JsonElement element : answer.getAsJsonArray("edges")) {
      JsonObject edge = element.getAsJsonObject();
      graph.addEdge(
          edge.get("source").getAsString(),
          edge.get("target").getAsString(),
          edge.get("hardWeight").getAsDouble());
    }
    return graph.build();
  }

  @Test
  void withoutTheFlagOrWithoutTimeTheKeyHoldsTheTheoremsRange() throws IOException {
    assertTrue(recognize("k5.g6", K5).out().startsWith("no F"));
    assertEquals("{\"atLeast\":2,\"atMost\":4}", graph(0).get("pqn").toString());
    CommandRun run = recognize("k5.g6", K5, "--exact", "--time", "0");
    assertEquals(K5 + " pqn(G) is between 2 and 4", run.out().strip());
  }

  @Test
  void openRangeSaysWhatWouldNarrowIt() throws IOException {
    String k4 = "Source,Target,Weight\na,b,1\na,c,1\na,d,2\nb,c,2\nb,d,1\nc,d,1\n";
    assertTrue(recognize("k4.csv", k4).out().contains("give --exact"));
    assertTrue(recognize("k4.csv", k4, "--exact", "--time", "0").out().contains("Allow more time"));
    String out = recognize("k4.csv", k4, "--exact").out();
    assertTrue(out.contains("pqn(G) is 2:") && !out.contains("--"), out);
  }

  @Test
  void formulaIsWrittenOnlyForOneGraphsCover() throws IOException {
    String formula = path("proof.cnf");
    assertTrue(recognize("k5.g6", K5, "--dimacs", formula).err().contains("add --exact"));
    assertTrue(
        recognize("two.g6", K5 + "\n" + K6, "--exact", "--dimacs", formula)
            .err()
            .contains("one graph"));
    assertEquals(2, recognize("k5.g6", K5, "--exact", "--dimacs", path("answer.json")).status());
    assertTrue(
        recognize("k3.g6", "Bw", "--exact", "--dimacs", formula).err().contains("did not write"));
    assertFalse(Files.exists(Path.of(formula)));
    assertTrue(
        recognize("k5.g6", K5, "--exact", "--dimacs", formula).err().contains("pqn(G) <= 2"));
    assertTrue(Files.readString(Path.of(formula)).contains("p cnf 46 "));
  }
}
