package org.pqlayout.drawing.internal.timeline;

import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.internal.legend.TextFlow;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.drawing.shared.surface.Theme;

/** What a timeline shows and leaves out, in words for its legend and for the one who asked. */
final class TimelineLegend {
  private final Diagram diagram;
  private final PictureOptions options;
  private final Timeline timeline;
  private final int jobs;
  private final int chosen;
  private final long drawn;
  private final long named;
  private final boolean lacksNames;

  TimelineLegend(Diagram diagram, PictureOptions options, Timeline timeline, TimelineSheet sheet) {
    this.diagram = diagram;
    this.options = options;
    this.timeline = timeline;
    jobs = diagram.layout().graph().edgeCount();
    chosen = sheet.jobCount();
    drawn = sheet.bars().count();
    named = sheet.bars().filter(bar -> bar.place != Bar.Place.NOWHERE).count();
    lacksNames = sheet.wantsNames && named < drawn;
  }

  void write(TextFlow flow, UrgencyColors colors, Theme theme) {
    PageWords words = PageWords.of(diagram);
    flow.title(diagram.title(), theme.ink());
    flow.item(Report.finding(diagram), theme.ink());
    facts(words).forEach(phrase -> flow.item(phrase, theme.mutedInk()));
    flow.endLine();
    if (timeline.priorityCount() > 1) {
      String part = words.weightsMatter() ? "" : " (no part of the rule)";
      flow.item("Priority" + part + ", most urgent first:", theme.mutedInk());
      colors.addKey(flow, jobs, theme.ink());
      flow.endLine();
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (drawn < chosen) {
      warnings.add(
          "The picture shows an even sample of "
              + share(drawn, chosen)
              + ". To see all, choose fewer pages or raise the limit on arcs.");
    }
    if (lacksNames) {
      warnings.add(
          "There is room for the names of "
              + share(named, drawn)
              + ". For more, choose a greater width"
              + (options.labels() == Labels.ALL ? "." : ", fewer pages or all labels."));
    }
    if (Timeline.asksForArcs(options)) {
      warnings.add(
          "A timeline has no arcs, so it ignores a vertical spine and the arcs' height, colours"
              + " and weights. For these, choose the view spine or rows.");
    }
    return warnings;
  }

  private List<String> facts(PageWords words) {
    PqLayout layout = diagram.layout();
    List<String> phrases = new ArrayList<>(List.of(Words.count(jobs, "job")));
    if (layout.leftOutCount() > 0) {
      phrases.add(Words.number(layout.leftOutCount()) + " left out");
    }
    if (diagram.result().isEmpty()) {
      phrases.addAll(words.limits());
    }
    if (layout.capacity().isEmpty()) {
      phrases.add("no limit on a crew's jobs at once");
    }
    if (drawn < chosen) {
      phrases.add("an even sample of " + Words.count(drawn, "job") + " drawn");
    } else if (drawn < jobs) {
      phrases.add(Words.count(drawn, "job") + " shown");
    }
    if (lacksNames) {
      phrases.add(share(named, drawn) + " named");
    }
    return phrases;
  }

  private static String share(long part, long all) {
    return Words.number(part) + " of " + Words.count(all, "job");
  }
}
