package org.pqlayout.cli.internal.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.cli.internal.CommandRun;

/** Holds the files in sample-graphs/theory to the table in their README. */
class TheorySamplesTest {
  private static final Path SAMPLES =
      Path.of(System.getProperty("pqn.root"), "sample-graphs", "theory");

  record Row(String file, String recipe, String onePage, String order, int pages) {
    String path() {
      return SAMPLES.resolve(file).toString();
    }
  }

  static List<Row> rows() throws IOException {
    return Files.readAllLines(SAMPLES.resolve("README.md")).stream()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.replace("`", "").split(" *\\| *"))
        .map(cells -> new Row(cells[1], cells[2], cells[3], cells[4], Integer.parseInt(cells[5])))
        .toList();
  }

  static List<Row> generatedRows() throws IOException {
    return rows().stream().filter(row -> !row.recipe().isEmpty()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"outerplanar-11.csv", "outerplanar-needs-three.csv"})
  void outerplanarSampleFitsOneStack(String file) {
    String out = CommandRun.of("layout", SAMPLES.resolve(file).toString(), "--rule", "stack").out();
    assertTrue(out.startsWith("1 page,"), out);
  }

  @Test
  void tableListsEveryFile() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      assertEquals(
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> !name.equals("README.md"))
              .collect(Collectors.toSet()),
          rows().stream().map(Row::file).collect(Collectors.toSet()));
    }
  }

  @ParameterizedTest
  @MethodSource("generatedRows")
  void fileIsWhatItsRecipeMakes(Row row, @TempDir Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("generate"));
    for (String word : row.recipe().split(" ")) {
      arguments.add(word.endsWith(".csv") ? SAMPLES.resolve(word).toString() : word);
    }
    Path again = folder.resolve(row.file());
    arguments.addAll(List.of("--out", again.toString()));
    CommandRun.of(arguments.toArray(String[]::new));
    assertEquals(Files.readAllLines(Path.of(row.path())), Files.readAllLines(again));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void fileHasItsKnownAnswers(Row row) {
    assertTrue(CommandRun.of("recognize", row.path()).out().startsWith(row.onePage() + ": "));
    String summary = CommandRun.of("layout", row.path(), "--order", row.order()).out();
    String answer = row.pages() + (row.pages() == 1 ? " page" : " pages") + ", proven optimal";
    assertTrue(summary.contains(answer), summary);
  }
}
