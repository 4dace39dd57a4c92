package org.pqlayout.drawing.internal.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.TimeTick;
import org.pqlayout.drawing.shared.Timeline;
import org.pqlayout.weights.shared.Schedule;

/** A schedule's jobs and axis, for the page's script. An instant is a share of the whole time. */
final class PageTimeline {
  private static final int MOST_TICKS = 2048;

  private final Timeline timeline;
  private final PqLayout layout;

  PageTimeline(Timeline timeline, PqLayout layout) {
    this.timeline = timeline;
    this.layout = layout;
  }

  void write(Json json) throws IOException {
    Schedule schedule = timeline.schedule();
    int jobs = layout.graph().edgeCount();
    int[] lanes = new int[Layers.count(layout)];
    timeline.rows().forEach(row -> lanes[row.layer()] = row.laneCount());
    json.open("timeline");
    json.putArray(
        "instant",
        layout.graph().nodeCount(),
        position -> timeline.share(schedule.instant(layout.nodeAt(position))));
    json.putArray("lanes", lanes.length, layer -> lanes[layer]);
    json.putArray("name", jobs, schedule::name);
    json.putArray("start", jobs, schedule::startText);
    json.putArray("end", jobs, schedule::endText);
    json.putArray("priority", jobs, schedule::priority);
    json.putArray("lane", jobs, timeline::lane);
    json.putArray("urgent", jobs, job -> timeline.isUrgent(job) ? 1 : 0);
    writeAxes(json);
    json.close();
  }

  /** Writes ever finer axes, among which the script chooses as the reader zooms. */
  private void writeAxes(Json json) throws IOException {
    int finest = Math.min(MOST_TICKS, 64 + 4 * layout.graph().nodeCount());
    List<List<TimeTick>> axes = new ArrayList<>();
    for (int most = 2; most <= finest; most += 1 + most / 3) {
      List<TimeTick> ticks = timeline.ticks(timeline.start(), timeline.end(), most);
      if (ticks.size() > (axes.isEmpty() ? 0 : axes.get(axes.size() - 1).size())) {
        axes.add(ticks);
      }
    }
    json.open("axes");
    for (int level = 0; level < axes.size(); level++) {
      List<TimeTick> ticks = axes.get(level);
      json.open(Integer.toString(level));
      json.putArray("at", ticks.size(), tick -> timeline.share(ticks.get(tick).instant()));
      json.putArray("label", ticks.size(), tick -> ticks.get(tick).label());
      json.putArray("period", ticks.size(), tick -> ticks.get(tick).period());
      json.close();
    }
    json.close();
  }
}
