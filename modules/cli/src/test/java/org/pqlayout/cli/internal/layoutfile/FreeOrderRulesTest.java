package org.pqlayout.cli.internal.layoutfile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;

/** Stacks and queues in a free order, from the flags to {@code pqn verify}. */
class FreeOrderRulesTest extends TestFolder {
  /** K(3,3) without weights. It needs three stacks, or two queues. */
  private static final String K33 = "Source,Target\na,x\na,y\na,z\nb,x\nb,y\nb,z\nc,x\nc,y\nc,z\n";

  private CommandRun layOut(String flags) throws IOException {
    write("nodes.csv", "Id,team\na,1\nx,1\nb,2\ny,2\nc,3\nz,3\n");
    List<String> line =
        new ArrayList<>(
            List.of(
                "layout",
                write("in.csv", K33).toString(),
                "--nodes",
                path("nodes.csv"),
                "--out",
                path("out.json")));
    line.addAll(List.of(flags.split(" ")));
    CommandRun run = CommandRun.of(line.toArray(String[]::new));
    assertEquals(0, run.status(), run.toString());
    return run;
  }

  private CommandRun verify(String from, String to) throws IOException {
    String json = Files.readString(folder.resolve("out.json"));
    String forged = json.replaceAll(from, to);
    assertEquals(from.isEmpty(), forged.equals(json), json);
    return CommandRun.of(
        "verify",
        write("given.json", forged).toString(),
        "--strict",
        "--graph",
        path("in.csv"),
        "--dimacs",
        path("out.cnf"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rule stack | 3 pages, proven optimal as stacks",
        "--rule queue | 2 pages, proven optimal as queues",
        "--rule queue --order separated | 3 pages, proven optimal as queues for separated orders",
        "--rule stack --order directed | 3 pages, proven optimal as stacks for the allowed orders",
        "--rule stack --group-by team --first a --last z | 3 pages, proven optimal as stacks for the allowed orders",
        "--rule stack --max-pages 2 | 2 pages hold 89% of the edges, proven best as stacks"
      })
  void everyOrderRuleGivesAFileThatVerifies(String flags, String answer) throws IOException {
    CommandRun run = layOut(flags + " --out " + path("out.gephi"));
    assertEquals(answer, run.out().lines().findFirst().orElseThrow());
    assertFalse((run.out() + run.err()).matches("(?s).*(weight|priority).*"), run.toString());
    CommandRun check = verify("", "");
    assertEquals(0, check.status(), check.toString());
    assertHolds(check.out(), "valid: " + answer.replace(", proven best", ""));
  }

  @Test
  void verifyGivesTheReason() throws IOException {
    layOut("--rule stack");
    assertHolds(verify("", "").out(), "no stack holds two edges that cross", "is not planar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "--rule stack @ \"stack\" @ \"queue\" @ forbidden nesting",
        "--rule queue @ \"queue\" @ \"stack\" @ forbidden crossing",
        "--rule stack @ \"rule\": \"stack\", @ '' @ invalid",
        "--rule stack @ \"witness\": \\[\\d+, @ \"witness\": [ @ does not need the 3 stacks",
        "--rule queue --order separated @ separated-orders @ all-orders @ does not need the 3 queues",
        "--rule queue --compare-rules @ \"queue\", \"pages\": 2, \"lowerBound\": 2 @ \"queue\", \"pages\": 1, \"lowerBound\": 1 @ contradicts"
      })
  void aForgedFileIsRefuted(String flags, String from, String to, String reason)
      throws IOException {
    layOut(flags);
    CommandRun check = verify(from, to);
    assertEquals(1, check.status(), check.toString());
    assertHolds(check.out(), reason);
  }

  /** No exact solver takes a witness of this size. */
  @ParameterizedTest
  @CsvSource({"1, stack, 2 stacks", "1, queue, 2 queues", "2, stack, 3 stacks"})
  void aLargeWitnessThatFitsFewerPagesIsRefuted(int reach, String rule, String claim)
      throws IOException {
    int nodes = 1000;
    int pages = reach + 1;
    List<String> edges = new ArrayList<>();
    for (int span = 1; span <= reach; span++) {
      for (int node = 0; node + span < nodes; node++) {
        int page = span == 1 ? 1 + node % pages : 1 + node % 2;
        edges.add(
            "{\"source\": \"%d\", \"target\": \"%d\", \"weight\": 1, \"page\": %d}"
                .formatted(node, node + span, page));
      }
    }
    String forged =
        """
        {"format": 2, "rule": "%s", "pages": %d, "lowerBound": %d, "optimal": true,
         "orderFixed": false, "order": %s, "inversion": %s, "witness": %s, "edges": %s}
        """
            .formatted(
                rule,
                pages,
                pages,
                IntStream.range(0, nodes).mapToObj(node -> "\"" + node + "\"").toList(),
                reach == 1 ? List.of(0) : List.of(nodes - 1, nodes),
                IntStream.range(0, edges.size()).boxed().toList(),
                edges);
    CommandRun check = CommandRun.of("verify", write("given.json", forged).toString());
    assertEquals(1, check.status(), check.toString());
    assertHolds(check.out(), "does not need the " + claim);
  }

  @Test
  void equalWeightsPointToTheOtherRulesWhichCanBeCompared() throws IOException {
    CommandRun run = layOut("--compare-rules --out " + path("out.html"));
    assertHolds(run.err(), "Stacks and queues need no weights", "(--rule)");
    assertHolds(
        run.out().replaceAll(" +", " "),
        "priority queues 1 lower bound 1, proven optimal",
        "stacks 3 lower bound 3, proven optimal",
        "queues 2 lower bound 2, proven optimal");
    assertHolds(Files.readString(folder.resolve("out.html")), "The three rules compared");
    assertHolds(
        Files.readString(folder.resolve("out.json")),
        "\"format\": 1",
        "{\"rule\": \"stack\", \"pages\": 3, \"lowerBound\": 3}");
    assertHolds(verify("", "").out(), "The compared rules are not checked");
  }
}
