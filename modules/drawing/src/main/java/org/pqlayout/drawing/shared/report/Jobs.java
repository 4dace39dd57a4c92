package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.weights.shared.Schedule;

/** Names the jobs and the moments of a schedule in time order. */
final class Jobs {
  private final PqLayout layout;
  private final Schedule schedule;

  private Jobs(PqLayout layout, Schedule schedule) {
    this.layout = layout;
    this.schedule = schedule;
  }

  static Optional<Jobs> of(Diagram diagram) {
    return Diagrams.schedule(diagram).map(schedule -> new Jobs(diagram.layout(), schedule));
  }

  boolean havePriorities() {
    return schedule.hasPriorities();
  }

  /** Returns "on 2026-03-10" or "at 12:00". */
  String moment(int node) {
    return TEXTS.get("moment." + schedule.scale(), schedule.scale().format(schedule.instant(node)));
  }

  /** Returns "from 2026-03-02 to 2026-03-27" for one job or more. */
  String period(int[] jobs) {
    int first =
        Arrays.stream(jobs).boxed().min(Comparator.comparingInt(layout::left)).orElseThrow();
    int last =
        Arrays.stream(jobs).boxed().max(Comparator.comparingInt(layout::right)).orElseThrow();
    return TEXTS.get("period", schedule.startText(first), schedule.endText(last));
  }

  /** Returns "priority High to Low", the most urgent first, for one job or more. */
  String priorities(int[] jobs) {
    Comparator<Integer> byUrgency = Comparator.comparingDouble(layout.graph()::weight);
    int most = Arrays.stream(jobs).boxed().min(byUrgency).orElseThrow();
    int least = Arrays.stream(jobs).boxed().max(byUrgency).orElseThrow();
    return byUrgency.compare(most, least) == 0
        ? TEXTS.get("priorities", priority(most))
        : TEXTS.get("priorities", TEXTS.get("span", priority(most), priority(least)));
  }

  /** Sorts jobs by their ends. Jobs that end together come in the order that the rule asks for. */
  List<Integer> byEnd(int[] jobs) {
    return Arrays.stream(jobs)
        .boxed()
        .sorted(
            Comparator.comparingInt(layout::right).thenComparingInt(job -> Layers.key(layout, job)))
        .collect(Collectors.toList());
  }

  /** Names the first few jobs to end, and counts the rest. */
  String names(int[] jobs) {
    return Words.list(byEnd(jobs), job -> '"' + name(job) + '"');
  }

  List<String> headings() {
    return havePriorities()
        ? Report.columns("job", "start", "end", "priority")
        : Report.columns("job", "start", "end");
  }

  /** Returns the cells under the {@link #headings}. */
  List<String> row(int job) {
    List<String> cells =
        List.of(name(job), schedule.startText(job), schedule.endText(job), priority(job));
    return cells.subList(0, havePriorities() ? 4 : 3);
  }

  private String name(int job) {
    return Labels.cut(schedule.name(job));
  }

  private String priority(int job) {
    return Labels.cut(schedule.priority(job));
  }
}
