package org.pqlayout.drawing.shared.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pqlayout.drawing.Diagram;

/** Holds the report to brute force, under every combination of settings. */
class ReportTruthTest {
  private static final int ROUNDS = Boolean.getBoolean("pqn.exhaustive") ? 20 : 1;

  @Test
  void everyNumberAndEveryAnswerIsTrue() {
    SplittableRandom random = new SplittableRandom(15);
    Set<String> read = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Trial trial : Trial.all()) {
        Diagram diagram = trial.run(random);
        Report report = new Report(diagram, UnaryOperator.identity());
        FactCheck check = new FactCheck(trial, diagram);
        check.paragraph(report.headline(true));
        report.brief().forEach(check::paragraph);
        report.write(check, () -> false);
        check.finish();
        read.addAll(check.lines());
      }
    }
    // The rarer sentences were among those checked.
    assertRead(
        read,
        "For these weights? Yes",
        "For these weights? No",
        "given node order? Yes",
        "given node order? No",
        "allowed order? No",
        "then fit one page? Yes",
        "without the parallel edges? Yes",
        "Among the kept edges",
        "found more than the search",
        "would need two pages",
        "With the weights below",
        "Covering layouts",
        "Ties explain",
        "end at one hub",
        "they cross",
        "strictly inside the other",
        "of them wait at once",
        "tells nothing",
        "Rule: stack",
        "Rule: priority queue",
        "not proven optimal",
        "All weights are equal",
        "can join at most",
        "proven optimal as stacks.",
        "proven optimal as queues for separated orders",
        "proven best as stacks for the allowed orders",
        "proven necessary",
        "proven best");
  }

  @Test
  void everyStatementAboutPlanIsTrue() {
    SplittableRandom random = new SplittableRandom(17);
    Set<String> read = new HashSet<>();
    for (int turn = 0; turn < ROUNDS * PlanCheck.COMBINATIONS; turn++) {
      read.addAll(new PlanCheck(turn, random).readReport());
    }
    assertRead(
        read,
        "Crews are unlimited",
        "a crew holds at most",
        "the less urgent ends first",
        "starts first also ends first",
        "starts later ends first",
        "among the kept jobs",
        "without a crew",
        "proven best",
        "A range runs",
        "without priorities");
  }

  private static void assertRead(Set<String> read, String... phrases) {
    assertEquals(
        List.of(),
        Stream.of(phrases)
            .filter(phrase -> read.stream().noneMatch(line -> line.contains(phrase)))
            .toList());
  }
}
