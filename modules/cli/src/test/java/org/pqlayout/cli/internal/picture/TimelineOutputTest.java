package org.pqlayout.cli.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.cli.internal.CommandRun;

class TimelineOutputTest {
  private static final Pattern BAR =
      Pattern.compile("M([\\d.]+) ([\\d.]+)L([\\d.]+) [\\d.]+L[\\d.]+ ([\\d.]+)L");

  @TempDir Path folder;

  private String table =
      """
      job,start,end,priority
      Roof <b>,2026-03-02,2026-03-22,High
      Wiring,2026-03-07,2026-03-17,Low
      Floors,2026-03-17,2026-03-22,Medium
      Handover,2026-03-22,2026-03-22,Low
      """;

  @Test
  void aScheduleIsDrawnToScaleWithARowForEachCrew() throws IOException {
    String svg = svg();
    for (String text : List.of("Crew 1", "Crew 2", "No duration", "Roof &lt;b&gt;", "Handover")) {
      assertTrue(svg.contains(">" + text + "<"), text);
    }
    List<Rectangle2D> bars = bars(svg, "page-\\d+");
    bars.sort((one, other) -> Double.compare(one.getX(), other.getX()));
    double day = bars.get(1).getX() / 5;
    assertEquals(15 * day, bars.get(2).getX(), 0.1);
    assertEquals(20 * day, bars.get(0).getWidth(), 1.1);
    assertEquals(10 * day, bars.get(1).getWidth(), 1.1);
    assertTrue(svg.contains("fill=\"#ffffff\">Roof") && !svg.contains("fill=\"#ffffff\">Wiring"));
    assertTrue(svg.indexOf(">High<") < svg.indexOf(">Medium<"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rule=priority", "--rule=stack", "--rule=queue", "--capacity=1"})
  void everyJobHasANameAndABarThatMeetsNoOther(String rule) throws IOException {
    randomJobs(150);
    String svg = svg(rule);
    List<Rectangle2D> bars = bars(svg, "page-\\d+");
    assertEquals(150, bars.size());
    for (int job = 0; job < bars.size(); job++) {
      assertTrue(svg.contains(">task " + job + "<"));
      assertFalse(bars.subList(0, job).stream().anyMatch(bars.get(job)::intersects));
    }
    assertEquals(!rule.contains("capacity"), svg.contains("no limit on a crew"));
    assertEquals(rule.matches(".*(stack|queue)"), svg.contains("no part of the rule"));
  }

  @Test
  void leftOutJobsHaveARow() throws IOException {
    String svg = svg("--max-pages", "1");
    assertEquals(3, bars(svg, "page-1").size() + bars(svg, "left-out").size());
    assertTrue(svg.contains(">Left out<"));
  }

  @Test
  void everyFormatHasThePrintedWidth() throws IOException {
    svg("--width", "6in", "-o", file("a.png"), "-o", file("a.pdf"), "-o", file("a.tex"));
    assertEquals(1800, ImageIO.read(folder.resolve("a.png").toFile()).getWidth(), 1);
    String tex = Files.readString(folder.resolve("a.tex"));
    assertTrue(tex.contains("papersize={432bp,") && tex.contains("{Crew 2}"));
    try (PDDocument pdf = PDDocument.load(folder.resolve("a.pdf").toFile())) {
      assertEquals(432, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
      assertTrue(new PDFTextStripper().getText(pdf).contains("Wiring"));
    }
  }

  @Test
  void aCrowdFitsItsSheetAndSaysThatItLacksNames() throws IOException {
    randomJobs(1500);
    CommandRun run = run("--width", "120mm");
    assertTrue(run.err().contains("names of 0 of 1,500 jobs"), run.err());
    assertFalse(run.err().contains("mm tall"), run.err());
    assertEquals(1500, bars(Files.readString(folder.resolve("a.svg")), "page-\\d+").size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--view=spine", "--view=rows", "--vertical", "--order=optimize"})
  void arcsAreOneChoiceAway(String flag) throws IOException {
    String svg = svg(flag);
    assertTrue(svg.contains("id=\"nodes\"") && !svg.contains("id=\"axis\""));
  }

  @Test
  void arcsClaimNoOrderOfWeightsUnderAnotherRule() throws IOException {
    table = "source,target,weight\na,c,1\nb,d,2\n";
    assertTrue(svg("--order=input", "--heaviest-first").contains("heaviest first"));
    String svg = svg("--order=input", "--heaviest-first", "--rule=stack");
    assertTrue(svg.contains("stacks") && !svg.contains("heaviest") && !svg.contains("riority"));
  }

  @Test
  void theArcsOfAScheduleSpeakOfCrewsAndPriorities() throws IOException {
    String svg = svg("--view=spine");
    for (String text : List.of("most urgent first", "Priority High", "1 job of no duration")) {
      assertTrue(svg.contains(">" + text + "<"), text);
    }
    assertTrue(svg.contains(">Crew 1 (") && !svg.contains("earliest"));
  }

  @Test
  void aLongNameIsCutOnlyIfItsBarIsShort() throws IOException {
    String name = "Take down the scaffolding on the north side";
    table = "job,start,finish\n" + name + " A,0,100\n" + name + " B,0,1\n";
    String svg = svg();
    assertTrue(svg.contains(name + " A") && !svg.contains(name + " B"));
    assertTrue(svg.contains("\u2026<"));
  }

  @Test
  void aTimelineWithoutTimesIsRefused() throws IOException {
    table = "source,target\nAnn,Bo\n";
    CommandRun run = run("--view", "timeline");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--view timeline: A timeline needs a schedule"), run.err());
    assertFalse(Files.exists(folder.resolve("a.svg")));
  }

  private void randomJobs(int count) {
    Random random = new Random(count);
    StringBuilder rows = new StringBuilder("task,start,finish,priority\n");
    for (int job = 0; job < count; job++) {
      int start = random.nextInt(200);
      int end = start + 1 + random.nextInt(20);
      rows.append("task " + job + "," + start + "," + end + "," + random.nextInt(4) + "\n");
    }
    table = rows.toString();
  }

  private static List<Rectangle2D> bars(String svg, String group) {
    List<Rectangle2D> bars = new ArrayList<>();
    Pattern.compile("(?s)<g id=\"" + group + "\">.*?</g>")
        .matcher(svg)
        .results()
        .flatMap(row -> BAR.matcher(row.group()).results())
        .forEach(
            path -> {
              Rectangle2D bar = new Rectangle2D.Double();
              bar.setFrameFromDiagonal(
                  Double.parseDouble(path.group(1)),
                  Double.parseDouble(path.group(2)),
                  Double.parseDouble(path.group(3)),
                  Double.parseDouble(path.group(4)));
              bars.add(bar);
            });
    return bars;
  }

  private String svg(String... flags) throws IOException {
    CommandRun run = run(flags);
    assertEquals(0, run.status(), run.err());
    return Files.readString(folder.resolve("a.svg"));
  }

  private CommandRun run(String... flags) throws IOException {
    Files.writeString(folder.resolve("jobs.csv"), table);
    List<String> arguments =
        new ArrayList<>(List.of("layout", file("jobs.csv"), "--time", "0", "-o", file("a.svg")));
    arguments.addAll(List.of(flags));
    return CommandRun.of(arguments.toArray(String[]::new));
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
