package org.pqlayout.weights.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.values.ValueKind;

/** What a planner should know about a schedule, wherever it came from. */
final class ScheduleFacts {
  private ScheduleFacts() {}

  /** The second argument names the columns that could give priorities, or is "". */
  static List<Remark> of(Network network, String otherColumns) {
    Schedule schedule = network.schedule().orElseThrow();
    WeightedGraph graph = network.graph();
    List<Remark> remarks = new ArrayList<>();
    List<Integer> timeless =
        IntStream.range(0, graph.edgeCount())
            .filter(graph::isLoop)
            .boxed()
            .collect(Collectors.toList());
    if (!timeless.isEmpty()) {
      boolean countsDays = schedule.scale().countsDays();
      remarks.add(
          Remark.warning(
              Words.count(timeless.size(), "job starts and ends", "jobs start and end")
                  + (countsDays ? " on one day" : " at one moment")
                  + ", and so no crew is given to "
                  + Words.list(timeless, job -> Words.quote(schedule.name(job)))
                  + (countsDays
                      ? ". If an end is the last day worked, read the file with --inclusive-end."
                      : "."),
              null));
    }
    if (network.settings().rule() != PageRule.PRIORITY) {
      return remarks;
    }
    if (graph.edgeCount() - graph.loopCount() > 1 && graph.distinctWeights() == 1) {
      boolean isUnlimited = network.settings().capacity() == 0;
      if (isUnlimited || !otherColumns.isEmpty()) {
        remarks.add(
            Remark.note(
                (schedule.hasPriorities()
                        ? "All jobs have the same priority"
                        : "The jobs have no priorities")
                    + (isUnlimited
                        ? ", so only --capacity or --rule limits what one crew can hold."
                        : ".")
                    + (otherColumns.isEmpty()
                        ? ""
                        : " These columns could give priorities: " + otherColumns + "."),
                otherColumns.isEmpty() ? null : Setting.WEIGHT_COLUMN));
      }
    } else if (graph.distinctWeights() > 1 && network.weightKind() != ValueKind.WORD) {
      Comparator<Integer> byWeight = Comparator.comparingDouble(graph::weight);
      List<Integer> jobs =
          IntStream.range(0, graph.edgeCount()).boxed().collect(Collectors.toList());
      remarks.add(
          Remark.note(
              "Priority "
                  + schedule.priority(Collections.min(jobs, byWeight))
                  + " is the most urgent, and "
                  + schedule.priority(Collections.max(jobs, byWeight))
                  + " the least.",
              Setting.HEAVIEST_FIRST));
    }
    return remarks;
  }
}
