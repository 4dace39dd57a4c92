package org.pqlayout.cli.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;

class LayoutCommandTest extends TestFolder {
  private static final String FAN = "Source,Target,Weight\nn2,n10,5.5\nn2,n1,1\nn1,n1,3\n";

  private JsonObject layOut(String table, String... flags) throws IOException {
    List<String> args = new ArrayList<>(List.of("layout", write("in.csv", table).toString()));
    Collections.addAll(args, "--out", path("out.json"));
    Collections.addAll(args, flags);
    CommandRun run = CommandRun.of(args.toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    CommandRun check = CommandRun.of("verify", path("out.json"));
    assertEquals(0, check.status(), check.out());
    return JsonParser.parseString(Files.readString(folder.resolve("out.json"))).getAsJsonObject();
  }

  private static String completeGraph(int size) {
    Random random = new Random(size);
    StringBuilder table = new StringBuilder("Source,Target,Weight\n");
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        table.append(u + "," + v + "," + random.nextInt(1000) + "\n");
      }
    }
    return table.toString();
  }

  @Test
  void summaryKeepsTheNumbersApart() throws IOException {
    CommandRun run = CommandRun.of("layout", write("in.csv", FAN).toString(), "--order", "input");
    assertEquals(
        List.of(
            "2 pages, proven optimal for this order",
            "  pages                2   priority queues that this layout's edges fill",
            "  lower bound          2   pages that these weights are proven to need, for the given"
                + " node order only",
            "  largest inversion    2   edges that all conflict with each other, in this node order"
                + " only",
            "The fullest page holds 50% of the edges.",
            "Most priority queues are in use, 2 of 2, just after node \"n2\", at position 1 of 3.",
            "3 nodes, 3 edges; weights from \"Weight\", lightest first."),
        run.out().lines().toList());
    assertHolds(run.err(), "1 self-loop is on no page");
  }

  @Test
  void statsShareOutAllTheWorkAndLeaveTheAnswerAlone() throws IOException {
    String file = write("in.csv", completeGraph(8)).toString();
    CommandRun plain = CommandRun.of("layout", file);
    CommandRun run = CommandRun.of("layout", file, "--stats");
    assertEquals(plain.out(), run.out());
    assertFalse(plain.err().contains("pages saved"));
    List<String> table = run.err().lines().dropWhile(line -> !line.startsWith("method")).toList();
    assertHolds(table.get(0), "work", "pages saved", "bound raised", "edges kept");
    double percent =
        table.stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.replaceAll(".* ([\\d.]+)%.*", "$1")))
            .sum();
    assertEquals(100, percent, 0.5);
  }

  @Test
  void layoutFileHoldsTheComparedWeightsAndTheScope() throws IOException {
    JsonObject file = layOut(FAN, "--heaviest-first");
    assertEquals(1, file.get("pages").getAsInt());
    assertEquals("all-orders", file.get("scope").getAsString());
    assertFalse(file.get("orderFixed").getAsBoolean());
    JsonArray edges = file.getAsJsonArray("edges");
    assertEquals(-5.5, edges.get(0).getAsJsonObject().get("weight").getAsDouble());
    assertTrue(edges.get(2).getAsJsonObject().get("page").isJsonNull());
  }

  @ParameterizedTest
  @CsvSource({
    "input,n10 n2 n1",
    "label,n1 n2 n10",
    "column:size,n2 n10 n1",
    "column:Day,n10 n1 n2"
  })
  void keepsTheGivenOrder(String order, String expected) throws IOException {
    write("nodes.csv", "id;size;day\nn10;9,5;31.12.2023\nn2;-1;\nn1;10;1.1.2024\n");
    JsonObject file = layOut(FAN, "--nodes", path("nodes.csv"), "--order", order);
    assertEquals(expected, file.get("order").toString().replaceAll("\\W+", " ").strip());
    assertTrue(file.get("orderFixed").getAsBoolean());
  }

  @Test
  void separatedOrderSaysSo() throws IOException {
    JsonObject file = layOut("a,x,1\na,y,2\nb,x,3\nb,y,4\n", "--order", "separated");
    assertEquals("separated-orders", file.get("scope").getAsString());
    assertTrue(file.get("order").toString().replaceAll("\\W", "").matches("[ab]{2}..|[xy]{2}.."));
  }

  @Test
  void graphWithoutEdgesTakesNoPage() throws IOException {
    JsonObject file = layOut("Source,Target,Weight\n", "-o", path("g.gexf"), "-o", path("g.gephi"));
    assertEquals(0, file.get("pages").getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "layout DIR/none.csv @ no such file",
        "layout DIR @ is a folder",
        "layout DIR/in.csv --weight-column km @ one of \"Weight\" (--weight-column)",
        "layout DIR/nan.csv @ line 2 (a - b)",
        "layout DIR/in.csv --order column:age @ --nodes",
        "layout DIR/in.csv --order column:age --nodes DIR/nodes.csv @ \"old\" is not a number",
        "layout DIR/in.csv --order best @ optimize, directed",
        "layout DIR/in.csv --order separated @ bipartite graph",
        "layout DIR/in.csv --time -1 @ number of seconds",
        "layout DIR/in.csv --threads 0 @ --threads",
        "layout DIR/in.csv --sead 1 @ --seed",
        "layout DIR/in.csv --out DIR/in.csv @ it is the input",
        "layout DIR/in.csv --nodes DIR/nodes.csv --out DIR/nodes.csv @ it is the input",
        "layout DIR/none.csv --out DIR/no/out.json @ does not exist",
        "layout DIR/none.csv --out DIR/out.doc @ .json",
        "layout @ GRAPH",
      })
  void badInputGetsOneLineAndStatus2(String line, String message) throws IOException {
    write("in.csv", "Source,Target,Weight\na,b,1\nb,c,2\nc,a,3\n");
    write("nan.csv", "Source,Target,Weight\na,b,Infinity\n");
    write("nodes.csv", "Id,Age\na,1\nb,2\nc,old\n");
    CommandRun run =
        CommandRun.of(
            Stream.of(line.split(" "))
                .map(word -> word.replace("DIR", folder.toString()))
                .toArray(String[]::new));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertHolds(run.err(), message);
    assertEquals(3, folder.toFile().list().length);
  }

  @Test
  void helpHasExamplesAndVersionHasNumber() {
    assertHolds(CommandRun.of("--help").out(), "Examples:", "pqn layout edges.csv", "verify");
    assertHolds(CommandRun.of("layout", "--help").out(), "--weight-column", "Examples:");
    assertTrue(CommandRun.of("--version").out().strip().matches("pqn \\d+\\.\\d+\\.\\d+.*"));
    assertEquals(2, CommandRun.of().status());
  }

  @Test
  void nothingDependsOnTheLocale() throws IOException {
    String input = write("in.csv", "FROM,TO,WEIGHT,TITLE\nI,i,1234.5,x\nI,İ,0.5,y\n").toString();
    Set<String> outcomes = new HashSet<>();
    Locale before = Locale.getDefault();
    for (String tag : List.of("en-US", "tr-TR", "ar-EG-u-nu-arab")) {
      StringBuilder outcome = new StringBuilder();
      Locale.setDefault(Locale.forLanguageTag(tag));
      try {
        for (String name : List.of("o.json", "o.csv", "o.GEXF", "o.graphml")) {
          outcome.append(
              CommandRun.of("layout", input, "--order=input", "--merge=MIN", "-o", path(name)));
          outcome.append(Files.readString(folder.resolve(name)));
        }
      } finally {
        Locale.setDefault(before);
      }
      outcomes.add(outcome.toString());
    }
    assertEquals(1, outcomes.size(), outcomes.toString());
  }

  /** Ctrl-C has the same handler, but a build in the background starts Java with it ignored. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void terminationSignalStillWritesTheBestLayout() throws Exception {
    String input = write("in.csv", completeGraph(40)).toString();
    Process process =
        start(List.of(), "layout", input, "--time=120", "--progress", "--out", path("out.json"));
    try {
      StringBuilder shown = new StringBuilder();
      while (shown.indexOf("Ctrl-C") < 0) {
        int c = process.getInputStream().read();
        assertTrue(c >= 0, shown.toString());
        shown.append((char) c);
      }
      assertHolds(shown.toString(), "pages, lower bound");
      process.toHandle().destroy();
      assertHolds(output(process), "stopped early", "Wrote");
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
    assertEquals(0, CommandRun.of("verify", path("out.json"), "--time=0").status());
  }
}
