package org.pqlayout.cli.internal.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.weights.shared.messages.UserException;

class RecognizeCommandTest {
  @TempDir private Path folder;

  private CommandRun recognize(String name, String content) throws IOException {
    Path file = Files.writeString(folder.resolve(name), content);
    return CommandRun.of("recognize", file.toString(), "--out", answerFile().toString());
  }

  private Path answerFile() {
    return folder.resolve("answer.json");
  }

  private JsonObject answer() throws IOException {
    return JsonParser.parseString(Files.readString(answerFile())).getAsJsonObject();
  }

  @Test
  void listGetsOneLineForEachGraph() throws IOException {
    CommandRun run = recognize("list.g6", ">>graph6<<Bw\r\n\r\nC~\r\nDQc\r\nB_\r\n");
    assertEquals(
        List.of(
            "yes cycle",
            "no F3 a=1 b=2 c=0 d=3 1-2:1 0-1:2 1-3:3 0-2:4 2-3:5 0-3:6",
            "yes caterpillar",
            "yes caterpillar single-node"),
        run.out().lines().toList());
    assertEquals(4, answer().getAsJsonArray("graphs").size());
  }

  @Test
  void readsGraphOfMoreThanSixtyTwoNodes() throws IOException {
    // 64 nodes have 2,016 bits, and the last is the edge between the last two.
    CommandRun run = recognize("large.g6", "~?@?" + "?".repeat(335) + "@");
    assertEquals("yes" + " single-node".repeat(62) + " caterpillar", run.out().strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"DQ#cut short", "C~~#cut short", "~?#cut short", ";Fa@x^#sparse6", "a,b#not graph6"})
  void badLineIsNamedAndNothingIsAnswered(String line, String cause) throws IOException {
    CommandRun run = recognize("bad.g6", "Bw\n" + line + "\n");
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("line 2") && run.err().contains(cause), run.err());
    assertFalse(Files.exists(answerFile()));
  }

  @Test
  void damagedListGivesAnswersOrOneClearError() throws IOException {
    SplittableRandom random = new SplittableRandom(29);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder("Bw\nC~\nDQc\nG?zTb_\n");
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), Character.toString(random.nextInt(10, 200)));
      try (Graph6Lines lines =
          new Graph6Lines(new StringReader(text.toString()), "damaged.g6", () -> {})) {
        for (Graph6 line : lines.readAll()) {
          assertTrue(RecognitionText.line(line.graph()).matches("yes.*|no F.*"));
        }
      } catch (UserException refusal) {
        assertTrue(refusal.getMessage().startsWith("damaged.g6, line "), refusal::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 2000);
  }

  @Test
  void noComesWithWeightsForTheUsersOwnEdges() throws IOException {
    CommandRun run =
        recognize(
            "ring.csv", "Source,Target,Weight\np,q,1\nq,r,1\nr,s,1\ns,t,1\nt,u,1\nu,p,1\np,s,1\n");
    assertTrue(run.out().startsWith("no: ") && run.out().contains("minor F1"), run.out());
    assertEquals("yes", answer().getAsJsonObject("givenWeights").get("onePage").getAsString());
    assertEquals(5, answer().getAsJsonObject("minor").getAsJsonObject("branchSets").size());
    WeightedGraph.Builder hard = WeightedGraph.builder();
    for (JsonElement element : answer().getAsJsonArray("edges")) {
      JsonObject edge = element.getAsJsonObject();
      hard.addEdge(
          edge.get("source").getAsString(),
          edge.get("target").getAsString(),
          edge.get("twoPageWeight").getAsDouble());
    }
    assertEquals(OnePageFit.Answer.NO, OnePageFit.decide(hard.build()).answer());
  }

  @Test
  void multigraphCanBeYesForItsShapeAndNoForItsWeights() throws IOException {
    CommandRun run =
        recognize("double.csv", "Source,Target,Weight\na,b,1\na,b,4\nb,c,2\nb,c,5\nc,a,3\nc,a,6\n");
    assertTrue(run.out().contains("promises nothing"), run.out());
    assertTrue(run.out().contains("own weights? no: "), run.out());
    assertTrue(run.out().contains("pqn(G,w) is 2"), run.out());
    assertEquals(3, answer().get("parallelEdges").getAsInt());
  }

  @Test
  void whatTheOwnWeightsNeedBoundsTheWorstOnes() throws IOException {
    Path sample =
        Path.of(
            System.getProperty("pqn.root"),
            "sample-graphs",
            "theory",
            "outerplanar-needs-three.csv");
    String out = recognize("outerplanar.csv", Files.readString(sample)).out();
    assertTrue(out.contains("pqn(G) is between 3 and 4") && out.contains("pqn(G,w) is 3:"), out);
  }

  @Test
  void fileWithoutWeightsGetsNoAnswerAboutThem() throws IOException {
    CommandRun run = recognize("path.csv", "Source,Target\na,b\nb,c\n");
    assertTrue(run.out().startsWith("yes: all weights fit one page (caterpillar)."), run.out());
    assertFalse(run.out().contains("pqn(G,w)") || answer().has("givenWeights"));
  }
}
