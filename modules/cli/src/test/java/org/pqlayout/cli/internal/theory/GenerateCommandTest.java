package org.pqlayout.cli.internal.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.core.onepage.Family;

class GenerateCommandTest {
  private static final String NOVEL =
      Path.of(System.getProperty("pqn.root"), "sample-graphs", "les-miserables.gexf").toString();

  @TempDir private Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  /** Runs {@code pqn generate} with words that hold no space. */
  private static CommandRun generate(String words, String file) {
    String[] arguments = ("generate " + words + " --out FILE").split(" +");
    arguments[arguments.length - 1] = file;
    return CommandRun.of(arguments);
  }

  @ParameterizedTest
  @CsvSource({
    "complete 7, k7.gexf, '7 nodes, 21 edges'",
    "bipartite 2 5, k25.graphml, '7 nodes, 10 edges'",
    "f4, f4.csv, '7 nodes, 7 edges'",
    "H 3, h3.csv, '4,088 nodes, 8,173 edges'",
    "g 2, g2.csv, '2,338 nodes, 4,673 edges'",
    "circular-arc 2 --arc 9:1 --arc 1:5, arcs.csv, '10 nodes, 6 edges'",
    "k4-e, diamond.csv, '4 nodes, 5 edges'"
  })
  void writesTheGraph(String words, String name, String size) {
    assertEquals("Wrote " + file(name) + ": " + size, generate(words, file(name)).out().strip());
    assertEquals(0, CommandRun.of("recognize", file(name), "--time", "0").status());
  }

  @Test
  void everyFamilyInTheHelpIsRecognisedAgain() {
    String help = CommandRun.of("generate", "--help").out();
    for (Family family : Family.values()) {
      if (family != Family.SINGLE_NODE) {
        assertTrue(help.contains(family.id()), family.id());
        generate(family.id() + (help.contains(family.id() + " N") ? " 25" : ""), file("g.gexf"));
        String answer = CommandRun.of("recognize", file("g.gexf")).out();
        assertTrue(answer.contains("(" + family.description() + ")."), answer);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "h 5, 'H(5) would have 104,620,952 nodes'",
    "g 3, 'G(3) would have 144,030,152 nodes'",
    "tree 3, must be 7 or more",
    "complete, pqn generate complete N",
    "F1 4, takes 0 numbers",
    "wheel 5, there is no family",
    "circular-arc 2 --arc 1-5, two whole numbers",
    "'', give a family"
  })
  void refusesWithTheCause(String words, String cause) {
    CommandRun run = generate(words, file("refused.csv"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(Files.exists(Path.of(file("refused.csv"))));
  }

  @Test
  void onePageWeightsFitTheSameOrderOfTheCopy() {
    for (String order : new String[] {"input", "label", "column:group"}) {
      CommandRun.of("generate", "one-page-weights", NOVEL, "--order", order, "-o", file("e.gexf"));
      String out = CommandRun.of("layout", file("e.gexf"), "--order", order).out();
      assertTrue(out.contains("1 page, proven optimal"), out);
    }
  }

  @Test
  void twoPageWeightsDoNotFitOnePage() {
    CommandRun.of("generate", "two-page-weights", NOVEL, "--out", file("hard.csv"));
    assertTrue(CommandRun.of("recognize", file("hard.csv")).out().contains("own weights? no: "));
  }

  @Test
  void neverWritesOverTheInput() {
    generate("F1", file("f1.csv"));
    CommandRun run =
        CommandRun.of("generate", "one-page-weights", file("f1.csv"), "--out", file("f1.csv"));
    assertTrue(run.err().contains("it is the input"), run.err());
  }
}
