package org.pqlayout.drawing.internal.timeline;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pqlayout.drawing.internal.color.Ramp;
import org.pqlayout.drawing.internal.legend.TextFlow;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Timeline;

/**
 * The colours of bars, and their key. The most urgent jobs are dark red and the others a blue that
 * pales with their priority, so that the order survives grey print and any colour vision.
 */
final class UrgencyColors {
  private static final Ramp URGENT = new Ramp(0xCC4A14, 0x94200A);
  private static final Color PLAIN = new Color(0xA9CBE8);
  private static final Ramp OTHERS = new Ramp(0xCFE1F1, 0x5C9FD6);
  private static final int MOST_LISTED = 10;
  private static final double SWATCH_HEIGHT = 11;

  private final Timeline timeline;

  UrgencyColors(Timeline timeline) {
    this.timeline = timeline;
  }

  Color of(int job) {
    if (timeline.priorityCount() < 2) {
      return PLAIN;
    }
    double urgency = timeline.urgency(job);
    return timeline.isUrgent(job)
        ? URGENT.at((urgency - Timeline.URGENT) / (1 - Timeline.URGENT))
        : OTHERS.at(urgency);
  }

  /** Lists each priority, or if they are many the ends of the two ranges. */
  void addKey(TextFlow flow, int jobCount, Color ink) {
    Map<Double, Integer> jobByRank = new TreeMap<>();
    IntStream.range(0, jobCount).forEach(job -> jobByRank.putIfAbsent(-timeline.urgency(job), job));
    List<Integer> jobs = new ArrayList<>(jobByRank.values());
    if (jobs.size() <= MOST_LISTED) {
      jobs.forEach(job -> flow.swatch(of(job), SWATCH_HEIGHT, priority(job), ink));
      return;
    }
    int urgent = (int) jobs.stream().filter(timeline::isUrgent).count();
    String range = priority(jobs.get(0)) + " to " + priority(jobs.get(urgent - 1));
    flow.swatch(of(jobs.get(0)), SWATCH_HEIGHT, range, ink);
    int last = jobs.get(jobs.size() - 1);
    flow.swatch(of(jobs.get(urgent)), SWATCH_HEIGHT, priority(jobs.get(urgent)), ink);
    flow.swatch(of(last), SWATCH_HEIGHT, "paling to " + priority(last), ink);
  }

  private String priority(int job) {
    return Labels.cut(timeline.schedule().priority(job));
  }
}
