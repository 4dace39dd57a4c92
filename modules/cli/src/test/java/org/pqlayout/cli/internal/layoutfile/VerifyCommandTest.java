package org.pqlayout.cli.internal.layoutfile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.Damage;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.formats.shared.layoutfile.Claims;
import org.pqlayout.formats.shared.layoutfile.LayoutFileReader;
import org.pqlayout.weights.shared.messages.UserException;

class VerifyCommandTest extends TestFolder {
  /** Users keep such files: never change the fixture, add another one. */
  private static String fixture() throws IOException {
    try (InputStream stream = VerifyCommandTest.class.getResourceAsStream("format-1.json")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private CommandRun verify(String json) throws IOException {
    return CommandRun.of("verify", write("layout.json", json).toString());
  }

  private CommandRun verifyChanged(String from, String to) throws IOException {
    assertHolds(fixture(), from);
    return verify(fixture().replace(from, to));
  }

  @Test
  void formatOneOpensAndItsBoundIsProvenAgain() throws IOException {
    CommandRun run = verify(fixture());
    assertEquals(0, run.status(), run.toString());
    assertHolds(
        run.out(), "valid: 2 pages, proven optimal", "proven again", "for every node order");
  }

  @Test
  void keysMayBeAddedAndTheScopeLeftOut() throws IOException {
    String json =
        """
        {"format": 1, "later": [{"x": 1}], "pages": 2, "lowerBound": 2, "optimal": true,
         "order": ["a", "b", "c"], "inversion": [1, 0], "witness": [0, 1], "orderFixed": true,
         "edges": [{"source": "a", "target": "b", "weight": 5, "page": 1, "later": 0},
                   {"source": "c", "target": "a", "weight": 1, "page": 2}]}
        """;
    assertHolds(verify(json).out(), "valid: 2 pages, proven optimal for this order");
    CommandRun forAllOrders = verify(json.replace("\"orderFixed\": true", "\"orderFixed\": false"));
    assertEquals(1, forAllOrders.status());
    assertHolds(forAllOrders.out(), "the witness does not need");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "\"weight\": 4, \"page\": 2 @ \"weight\": 4, \"page\": 1 @ forbidden nesting",
        "\"pages\": 2 @ \"pages\": 3 @ the edges use 2",
        "\"lowerBound\": 2 @ \"lowerBound\": 3 @ lower bound 3",
        "\"optimal\": true @ \"optimal\": false @ \"optimal\" is false",
        "\"order\": [\"a\" @ \"order\": [\"d\" @ stands twice",
        "\"source\": \"b\" @ \"source\": \"z\" @ not in the order",
        "\"page\": null @ \"page\": 1 @ self-loops",
        "\"inversion\": [3, 2] @ \"inversion\": [0, 5] @ do not conflict",
        "\"inversion\": [3, 2] @ \"inversion\": [3, 3] @ do not conflict",
        "\"inversion\": [3, 2] @ \"inversion\": [6] @ on no page",
        "[0, 1, 2, 3, 4, 5] @ [0, 1, 2] @ witness does not need",
        "[0, 1, 2, 3, 4, 5] @ [0, 9] @ does not exist",
        "all-orders @ fixed-order @ disagree",
        "all-orders @ separated-orders @ separated",
      })
  void falseClaimsAreInvalid(String from, String to, String reason) throws IOException {
    CommandRun run = verifyChanged(from, to);
    assertEquals(1, run.status(), run.toString());
    assertHolds(run.out(), "invalid: ", reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "\"format\": 1 @ \"format\": 3 @ update pqn",
        "\"pages\": 2 @ \"pages\": 2.5 @ whole number",
        "\"pages\": 2 @ \"pages\": 1, \"pages\": 2 @ twice",
        "\"weight\": 6 @ \"weight\": 1e999 @ finite",
        "\"optimal\": true, @ '' @ lacks the key \"optimal\"",
        "\"edges\": [ @ \"edges\": [, @ not JSON",
      })
  void whatIsNoLayoutFileIsBadInput(String from, String to, String reason) throws IOException {
    CommandRun run = verifyChanged(from, to);
    assertEquals(2, run.status(), run.toString());
    assertHolds(run.err(), reason);
  }

  @Test
  void writesTheClaimForAnySolver() throws IOException {
    String file = write("layout.json", fixture()).toString();
    assertEquals(0, CommandRun.of("verify", file, "--dimacs", path("bound.cnf")).status());
    assertHolds(Files.readString(folder.resolve("bound.cnf")), "p cnf ");
    assertEquals(2, CommandRun.of("verify", file, "--dimacs", file).status());
  }

  /** Returns a layout of a complete graph that claims, by all its edges, to be optimal. */
  private JsonObject forgedOptimum(int nodes) throws IOException {
    CommandRun.of("generate", "complete-counting", "" + nodes, "--out", path("graph.csv"));
    CommandRun.of("layout", path("graph.csv"), "--time", "0", "--out", path("honest.json"));
    JsonObject file =
        JsonParser.parseString(Files.readString(folder.resolve("honest.json"))).getAsJsonObject();
    JsonArray everyEdge = new JsonArray();
    IntStream.range(0, file.getAsJsonArray("edges").size()).forEach(everyEdge::add);
    file.remove("counting");
    file.add("witness", everyEdge);
    file.add("lowerBound", file.get("pages"));
    file.addProperty("optimal", true);
    return file;
  }

  private String assertNotConfirmed(JsonObject json, String time) throws IOException {
    String file = write("forged.json", json.toString()).toString();
    CommandRun run = CommandRun.of("verify", file, "--time", time);
    assertEquals(0, run.status(), run.toString());
    assertTrue(run.out().startsWith("not confirmed: "), run.out());
    assertFalse(run.out().contains("valid") || run.out().contains("optimal"), run.out());
    assertEquals(3, CommandRun.of("verify", file, "--time", time, "--strict").status());
    return run.out();
  }

  @Test
  void boundThatRanOutOfTimeIsNotConfirmed() throws IOException {
    assertHolds(assertNotConfirmed(forgedOptimum(20), "0"), "a longer --time, or use --dimacs");
    assertEquals(
        0,
        CommandRun.of("verify", path("forged.json"), "--time", "0", "--dimacs", path("f.cnf"))
            .status());
  }

  @Test
  void noRemedyIsAdvisedThatCannotHelp() throws IOException {
    String forSolversOnly = assertNotConfirmed(forgedOptimum(70), "600");
    assertHolds(forSolversOnly, "too large", "--dimacs");
    assertFalse(forSolversOnly.contains("--time"), forSolversOnly);

    String forNone = assertNotConfirmed(forgedOptimum(250), "600");
    assertFalse(forNone.contains("--time") || forNone.contains("--dimacs"), forNone);
    assertEquals(
        2, CommandRun.of("verify", path("forged.json"), "--dimacs", path("f.cnf")).status());
  }

  @Test
  void countOfTooManyNodesIsNotCalledInvalid() throws IOException {
    JsonObject file = JsonParser.parseString(fixture()).getAsJsonObject();
    IntStream.range(0, 3000).forEach(node -> file.getAsJsonArray("order").add("lone " + node));
    JsonObject counting =
        JsonParser.parseString("{bandTops: [3, 6], suffix: 2, cells: 4}").getAsJsonObject();
    counting.add("nodes", file.get("order"));
    file.add("counting", counting);
    file.remove("labels");
    assertHolds(assertNotConfirmed(file, "600"), "too large");
  }

  @Test
  void strictKeepsTheStatusOfWhatIsDecided() throws IOException {
    assertEquals(
        0, CommandRun.of("verify", write("a.json", fixture()).toString(), "--strict").status());
    Path forged = write("b.json", fixture().replace("[0, 1, 2, 3, 4, 5]", "[0, 1, 2]"));
    assertEquals(1, CommandRun.of("verify", forged.toString(), "--strict").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "a,b,1 a,b,1 a,c,3 b,c,4 c,c,0 @ 0 @ exactly the 5 edges of other.csv, heaviest first",
        "c,c,0 c,b,4 c,a,3 b,a,1 a,b,1 @ 0 @ exactly the 5 edges",
        "a,b,1 a,c,3 b,c,4 c,c,0 @ 1 @ has 1 edge not in other.csv, such as \"a\" - \"b\" of weight 1",
        "a,b,1 a,b,1 a,c,3 b,c,4 @ 1 @ has 1 edge not in",
        "a,b,1 a,b,1 a,c,3 b,c,4 c,c,0 c,d,1 @ 1 @ lacks 1 edge of other.csv",
        "a,b,1 a,b,1 a,c,3 b,c,-4 c,c,0 @ 1 @ of weight -4, and has 1 edge",
      })
  void graphMustHaveExactlyTheFilesEdges(String rows, int status, String text) throws IOException {
    String header = "Source,Target,Weight\n";
    Path graph = write("graph.csv", header + "a,b,1\na,b,1\na,c,3\nb,c,4\nc,c,0\n");
    CommandRun.of(
        "layout",
        graph.toString(),
        "--heaviest-first",
        "--order",
        "input",
        "--max-pages",
        "1",
        "--out",
        path("layout.json"));
    assertHolds(Files.readString(folder.resolve("layout.json")), "\"leftOut\": [\n    {");

    Path other = write("other.csv", header + rows.replace(' ', '\n'));
    CommandRun run = CommandRun.of("verify", path("layout.json"), "--graph", other.toString());

    assertEquals(status, run.status(), run.toString());
    assertHolds(run.out(), text);
  }

  @Test
  void graphIsReadByTheReadingFlags() throws IOException {
    String graph =
        write("graph.csv", "Source,Target,Weight,km\na,b,1,7\nb,a,1,2\nb,c,2,5\n").toString();
    String file = path("layout.json");
    CommandRun.of("layout", graph, "--weight-column", "km", "--merge", "sum", "--out", file);

    assertHolds(
        CommandRun.of("verify", file, "--graph", graph).out(),
        "invalid: ",
        "\"km\": give that to --weight-column");
    assertHolds(
        CommandRun.of("verify", file, "--graph", graph, "--weight-column", "km").out(),
        "invalid: ",
        "reading flags");
    assertEquals(
        0,
        CommandRun.of("verify", file, "--graph", graph, "--weight-column", "km", "--merge", "sum")
            .status());
    assertHolds(
        CommandRun.of("verify", file, "--graph", graph, "--heaviest-first").out(),
        "invalid: ",
        "lightest edge first");
    assertHolds(CommandRun.of("verify", file, "--merge", "sum").err(), "--merge goes with --graph");
    assertEquals(2, CommandRun.of("verify", file, graph).status());
    assertEquals(2, CommandRun.of("verify", file, "--graph", graph, "--dimacs", graph).status());
  }

  @Test
  void damagedFilesAreValidInvalidOrRefused() throws IOException {
    byte[] whole = fixture().getBytes(StandardCharsets.UTF_8);
    Random random = new Random(1);
    Set<String> outcomes = new HashSet<>();
    for (int round = 0; round < 4 * Damage.rounds(); round++) {
      Path file = write("layout.json", Damage.apply(whole, random));
      Console silent = new Console(null, new PrintWriter(Writer.nullWriter()));
      try {
        LayoutFileReader.read(file, silent).check();
        outcomes.add("valid");
      } catch (Claims.FalseClaim invalid) {
        outcomes.add("invalid");
      } catch (UserException refused) {
        assertHolds(refused.getMessage(), "layout.json");
        outcomes.add("refused");
      }
    }
    assertEquals(Set.of("valid", "invalid", "refused"), outcomes);
  }

  /** Users keep such files too: never change them. */
  @ParameterizedTest
  @CsvSource({
    "saved-by-1.1.0.json, every order that keeps the constraints",
    "counted-by-1.1.0.json, between 5 and 9 pages"
  })
  void filesWithTheKeysOfLaterReleasesOpenAndAreProvenAgain(String name, String expected)
      throws IOException {
    try (InputStream stream = getClass().getResourceAsStream(name)) {
      CommandRun run = verify(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
      assertEquals(0, run.status(), run.toString());
      assertHolds(run.out(), "proven again", expected);
    }
  }
}
