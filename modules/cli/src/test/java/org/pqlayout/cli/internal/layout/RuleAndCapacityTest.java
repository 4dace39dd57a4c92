package org.pqlayout.cli.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;

class RuleAndCapacityTest extends TestFolder {
  /** Four jobs, each inside the one before. */
  private static final String NESTED =
      """
      job,start,end
      a,2026-03-01,2026-03-19
      b,2026-03-02,2026-03-18
      c,2026-03-03,2026-03-17
      d,2026-03-04,2026-03-16
      """;

  private static final String PATH = "Source,Target,Weight\na,b,1\nb,c,2\n";

  private CommandRun layOut(String table, String flags) throws IOException {
    List<String> line =
        new ArrayList<>(
            List.of("layout", write("in.csv", table).toString(), "--out", path("out.json")));
    line.addAll(List.of(flags.split(" ")));
    return CommandRun.of(line.toArray(String[]::new));
  }

  private JsonObject verified(CommandRun run) throws IOException {
    assertEquals(0, run.status(), run.toString());
    CommandRun check =
        CommandRun.of(
            "verify",
            path("out.json"),
            "--strict",
            "--graph",
            path("in.csv"),
            "--dimacs",
            path("out.cnf"));
    assertEquals(0, check.status(), check.toString());
    return JsonParser.parseString(Files.readString(folder.resolve("out.json"))).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({
    "--rule priority, 1, 1, 4",
    "--rule stack, 2, 1, 4",
    "--rule queue, 2, 4, 4",
    "--capacity 1, 2, 4, 4",
    "--rule stack --capacity 3, 2, 2, 4",
    "--rule queue --max-pages 3, 2, 3, 3",
    "--capacity 2 --max-pages 1, 2, 1, 2"
  })
  void theFlagsReachTheFile(String flags, int format, int pages, int kept) throws IOException {
    JsonObject file = verified(layOut(NESTED, flags));
    assertEquals(format, file.get("format").getAsInt());
    assertEquals(pages, file.get("pages").getAsInt());
    assertEquals(kept, file.getAsJsonArray("edges").size());
    assertEquals(flags.matches(".*(stack|queue).*"), file.has("rule"));
    assertEquals(flags.contains("--capacity"), file.has("capacity"));
  }

  @Test
  void theCrewsShareTheJobsEvenly() throws IOException {
    JsonObject file = verified(layOut(NESTED, "--capacity 3"));
    assertEquals(
        List.of(1, 1, 2, 2),
        file.getAsJsonArray("edges").asList().stream()
            .map(edge -> edge.getAsJsonObject().get("page").getAsInt())
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rule stack --shuffles 2 | Stacks ignore the weights | (--shuffles)",
        "--rule queue --capacity 2 | A capacity needs a fixed node order; choose | (--order)",
        "--capacity 2 --order separated | A capacity needs a fixed node order | (--order)",
        "--rule queue --order input --shuffles 2 | Queues ignore the weights | (--shuffles)"
      })
  void refusesWithTheCure(String flags, String cause, String cure) throws IOException {
    CommandRun run = layOut(PATH, flags);
    assertEquals(2, run.status(), run.toString());
    assertHolds(run.err(), cause, cure);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source,Target,Weight\na,b,1\nb,c,\na,c,2\n",
        "Source,Target,Weight\na,b,1\nb,c,TBD\na,c,2\n",
        "Source,Target,km,minutes\na,b,7,9\nb,c,2,4\na,c,5,1\n",
        "job,start,end,priority\na,09:00,11:00,Gold\nb,10:00,12:00,Tin\nc,08:00,13:00,Tin\n"
      })
  void onlyPriorityQueuesDemandWeights(String table) throws IOException {
    assertEquals(2, layOut(table, "--order input").status());
    JsonObject file = verified(layOut(table, "--order input --rule stack"));
    assertEquals(3, file.getAsJsonArray("edges").size());
    assertTrue(file.get("weightColumn").isJsonNull());
    assertEquals(
        2, layOut(table, "--order input --rule stack --max-pages 1 --keep weight").status());
  }

  @ParameterizedTest
  @CsvSource({"--rule priority, true", "--rule stack, false", "--capacity 2, false"})
  void equalWeightsAreRemarkedOnlyWhileNothingElseLimitsAPage(String flags, boolean isRemarked)
      throws IOException {
    assertEquals(isRemarked, layOut(NESTED, flags).err().contains("have no priorities"));
    assertEquals(
        isRemarked,
        layOut(PATH.replace('2', '1'), "--order input " + flags).err().contains("means nothing"));
  }
}
