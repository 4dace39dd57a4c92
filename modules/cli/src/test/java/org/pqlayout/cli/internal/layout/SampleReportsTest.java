package org.pqlayout.cli.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;

/** What the page's report says about the samples, from the flags on. */
class SampleReportsTest extends TestFolder {
  private String report(String sample, String... flags) throws IOException {
    String graph = Path.of(System.getProperty("pqn.root"), "sample-graphs", sample).toString();
    Stream<String> start = Stream.of("layout", graph, "--out", path("page.html"));
    CommandRun run = CommandRun.of(Stream.concat(start, Stream.of(flags)).toArray(String[]::new));
    assertEquals(0, run.status(), run.toString());
    return Files.readString(folder.resolve("page.html")).replaceAll("</?b>", "");
  }

  @Test
  void onePageOfKeptEdgesSaysNothingOfTheGraph() throws IOException {
    String report = report("les-miserables.gexf", "--max-pages", "1", "--time", "0");
    assertHolds(report, "For these weights? No", "pqn(G,w) is between 2 and ");
    assertFalse(report.contains("This layout"));
  }

  @Test
  void datesOfScheduleAreNeverMoved() throws IOException {
    String report = report("schedule.csv");
    assertHolds(report, "6 crews, proven optimal", "on 2026-03-10, 6 jobs are open", "Roster");
    assertFalse(report.contains("? Yes") || report.contains("pqn(G"));
  }
}
