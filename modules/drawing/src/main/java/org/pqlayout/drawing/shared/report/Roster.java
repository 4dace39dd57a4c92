package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.PageWords;

/** Who does what: each crew's jobs in the order in which they end, then the jobs without one. */
final class Roster {
  /** A browser still lays out so many rows at once. */
  private static final int MOST_ROWS = 5000;

  /** More would push the answer off a terminal's screen. */
  private static final int MOST_LINES = 20;

  private final Jobs jobs;
  private final int jobCount;
  private final List<String> titles = new ArrayList<>();
  private final List<int[]> groups = new ArrayList<>();
  private int mostAtOnce;

  Roster(Diagram diagram, Jobs jobs) {
    this.jobs = jobs;
    PqLayout layout = diagram.layout();
    jobCount = layout.graph().edgeCount();
    PageWords words = PageWords.of(diagram);
    int[][] byCrew = PageFacts.edgesByPage(layout);
    for (int crew = 1; crew < byCrew.length; crew++) {
      int atOnce = new Peak(layout, byCrew[crew]).height();
      mostAtOnce = Math.max(mostAtOnce, atOnce);
      add("roster.crew", byCrew[crew], words.name(crew), atOnce);
    }
    add("roster.leftOut", byCrew[0], "", 0);
    int[] instant = IntStream.range(0, jobCount).filter(layout.graph()::isLoop).toArray();
    add("roster.instant", instant, words.name(0), 0);
  }

  private void add(String key, int[] group, String name, int atOnce) {
    if (group.length > 0) {
      titles.add(TEXTS.get(key, name, Words.count(group.length, "job"), atOnce));
      groups.add(group);
    }
  }

  /** Returns the most jobs that one crew holds at once. */
  int mostAtOnce() {
    return mostAtOnce;
  }

  /** Gives a short roster as lines for a terminal, and says where to find a long one. */
  void print(Consumer<String> lines) {
    if (jobCount > MOST_LINES) {
      lines.accept(TEXTS.get("roster.elsewhere"));
      return;
    }
    int[] widths = new int[jobs.headings().size()];
    for (int job = 0; job < jobCount; job++) {
      List<String> cells = jobs.row(job);
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], cells.get(column).length());
      }
    }
    for (int group = 0; group < groups.size(); group++) {
      lines.accept(titles.get(group));
      jobs.byEnd(groups.get(group)).forEach(job -> lines.accept(line(jobs.row(job), widths)));
    }
  }

  private String line(List<String> cells, int[] widths) {
    Object[] padded =
        IntStream.range(0, widths.length)
            .mapToObj(c -> cells.get(c) + " ".repeat(widths[c] - cells.get(c).length()))
            .toArray();
    String key = jobs.havePriorities() ? "roster.line.priority" : "roster.line";
    return "  " + TEXTS.get(key, padded).stripTrailing();
  }

  /** Writes as much as the view can hold, and says how much that omits. */
  void write(ReportView view) {
    view.section(TEXTS.get("roster"));
    view.paragraph(TEXTS.get("roster.text"));
    int shown = 0;
    for (int group = 0; group < groups.size(); group++) {
      List<List<String>> rows = new ArrayList<>(List.of(jobs.headings()));
      jobs.byEnd(groups.get(group)).stream()
          .limit(MOST_ROWS - shown)
          .map(jobs::row)
          .forEach(rows::add);
      int listed = Math.max(0, view.rowsThatFit(rows) - 1);
      if (listed > 0) {
        view.heading(titles.get(group));
        view.table(rows.subList(0, listed + 1));
      }
      shown += listed;
      if (listed < groups.get(group).length) {
        view.paragraph(TEXTS.get("roster.more", Words.count(jobCount - shown, "more job")));
        return;
      }
    }
  }
}
