package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.report.ReportView.Evidence;

/**
 * The kept jobs that prove the most crews necessary, by the plainest reason that does: too many are
 * open at once, any two of them conflict, or the search has tried every plan for them.
 */
final class Bottleneck {
  private static final int MOST_ROWS = 50;

  private final PqLayout layout;
  private final Jobs jobs;
  private final int crews;
  private final int[] culprits;
  private final String reason;

  /** Null unless a view can show just these jobs. */
  private final Evidence evidence;

  Bottleneck(Diagram diagram, Jobs jobs) {
    this.jobs = jobs;
    layout = diagram.layout();
    Peak busiest = Peak.ofKept(layout);
    int[] inversion = layout.largestInversion();
    int[] witness = diagram.result().map(LayoutResult::witness).orElse(new int[0]);
    int proven = diagram.result().map(LayoutResult::lowerBound).orElse(0);
    crews = Math.max(proven, Math.max(inversion.length, busiest.pages()));
    if (layout.capacity().isPresent() && busiest.pages() == crews) {
      culprits = busiest.edges();
      reason =
          TEXTS.get(
              "forced.load",
              jobs.moment(busiest.node()),
              culprits.length,
              layout.capacity().getAsInt());
    } else if (inversion.length == crews) {
      culprits = inversion;
      // Intervals that overlap in pairs have a moment in common.
      String moment = jobs.moment(new Peak(layout, inversion).node());
      reason = TEXTS.get("forced.conflict", moment, crews, TEXTS.get("forced." + layout.rule()));
    } else {
      culprits = witness;
      reason = TEXTS.get("forced.search", witness.length, jobs.period(witness), crews - 1);
    }
    if (isSame(culprits, inversion)) {
      evidence = Evidence.INVERSION;
    } else {
      evidence = isSame(culprits, witness) ? Evidence.WITNESS : null;
    }
  }

  private static boolean isSame(int[] some, int[] others) {
    return Arrays.equals(
        Arrays.stream(some).sorted().toArray(), Arrays.stream(others).sorted().toArray());
  }

  /** Returns the crews that the kept jobs are proven to need. */
  int crews() {
    return crews;
  }

  /** Gives the reason and the jobs' names. Needs two {@link #crews} or more. */
  String sentence() {
    return claim() + " " + TEXTS.get("forced.names", jobs.names(culprits));
  }

  private String claim() {
    String kind = crews == layout.pageCount() ? "forced.last" : "forced.some";
    return TEXTS.get(kind + (layout.leftOutCount() > 0 ? ".kept" : ""), crews, reason);
  }

  /** Gives the reason and a table of the jobs. Needs two {@link #crews} or more. */
  void write(ReportView view) {
    view.section(TEXTS.get("drivers"));
    view.paragraph(claim());
    if (evidence != null) {
      view.show(evidence);
    }
    List<List<String>> rows = new ArrayList<>(List.of(jobs.headings()));
    jobs.byEnd(culprits).stream().limit(MOST_ROWS).map(jobs::row).forEach(rows::add);
    view.table(rows);
    if (culprits.length > MOST_ROWS) {
      view.paragraph(TEXTS.get("more", culprits.length - MOST_ROWS));
    }
  }
}
