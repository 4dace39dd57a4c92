package org.pqlayout.drawing.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.PictureOptions.ArcColors;
import org.pqlayout.drawing.PictureOptions.EdgeLabels;
import org.pqlayout.drawing.PictureOptions.View;
import org.pqlayout.drawing.internal.access.Reading;
import org.pqlayout.weights.shared.Schedule;

/**
 * A plan as rows, lanes and bars, without geometry. Each job is one bar, from its start to its end
 * on the schedule's scale. Jobs that overlap on a crew take different lanes of its row, and a row
 * has no more lanes than it has jobs at once. Costs O(m log m) for m jobs.
 */
public final class Timeline {
  /** The jobs of one of the {@link Layers}: a crew's, those left out, or those of no duration. */
  public static final class Row {
    private final int layer;
    private final String name;
    private final int[] jobs;
    private final int laneCount;

    private Row(int layer, String name, int[] jobs, int laneCount) {
      this.layer = layer;
      this.name = name;
      this.jobs = jobs;
      this.laneCount = laneCount;
    }

    public int layer() {
      return layer;
    }

    public String name() {
      return name;
    }

    /** Returns the jobs in the order in which they start. */
    public int[] jobs() {
      return jobs.clone();
    }

    public int laneCount() {
      return laneCount;
    }
  }

  /** Above this {@link #urgency}, a job stands out. */
  public static final double URGENT = 0.8;

  private final PqLayout layout;
  private final Schedule schedule;
  private final List<Row> rows = new ArrayList<>();
  private final int[] lanes;
  private final double[] priorities;

  private Timeline(Diagram diagram, Schedule schedule) {
    this.schedule = schedule;
    layout = diagram.layout();
    lanes = new int[layout.graph().edgeCount()];
    priorities =
        IntStream.range(0, schedule.hasPriorities() ? lanes.length : 0)
            .mapToDouble(job -> layout.graph().weight(job) + 0.0)
            .distinct()
            .sorted()
            .toArray();
    List<List<Integer>> byLayer = new ArrayList<>();
    IntStream.range(0, layout.pageCount() + 2).forEach(layer -> byLayer.add(new ArrayList<>()));
    IntStream.range(0, lanes.length).forEach(job -> byLayer.get(Layers.of(layout, job)).add(job));
    PageWords words = PageWords.of(diagram);
    for (int place = 1; place <= byLayer.size(); place++) {
      int layer = place % byLayer.size();
      if (!byLayer.get(layer).isEmpty()) {
        rows.add(row(layer, words.name(layer), byLayer.get(layer)));
      }
    }
  }

  /** Returns the timeline of a schedule in time order. Other diagrams have none. */
  public static Optional<Timeline> of(Diagram diagram) {
    return Diagrams.schedule(diagram).map(schedule -> new Timeline(diagram, schedule));
  }

  /**
   * Returns the view in which every picture, page and window shows a diagram. Unless one is chosen,
   * that is the timeline for a schedule in time order and one spine for the rest. An option that
   * only arcs have asks for arcs. A timeline that is chosen without times gives way to one spine.
   */
  public static View viewFor(Diagram diagram, PictureOptions options) {
    if (options.isViewAutomatic() ? asksForArcs(options) : options.view() != View.TIMELINE) {
      return options.view();
    }
    return Diagrams.schedule(diagram).isPresent() ? View.TIMELINE : View.SPINE;
  }

  /** Tells whether an option is set that only arcs have. */
  public static boolean asksForArcs(PictureOptions options) {
    return options.isVertical()
        || options.arcHeight() != 1
        || options.arcColors() != ArcColors.AUTO
        || options.edgeLabels() == EdgeLabels.WEIGHT;
  }

  /** Returns why the chosen view cannot show a diagram, if it cannot. */
  public static Optional<String> refusal(Diagram diagram, PictureOptions options) {
    if (options.view() != View.TIMELINE || Diagrams.schedule(diagram).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        Reading.of(diagram).schedule().isPresent()
            ? "A timeline needs the nodes in time order, and this layout has another."
                + " Lay the schedule out in time order, or choose the view spine or rows."
            : "A timeline needs a schedule, whose jobs have a start and an end, and this network"
                + " has no times. Give a table with the columns Start and End, or choose the view"
                + " spine or rows.");
  }

  /** Returns the jobs' names, times and priorities. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns the crews' rows, then those of left-out jobs and of jobs of no duration, if any. */
  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** Returns a job's lane within its row, from 0. */
  public int lane(int job) {
    return lanes[job];
  }

  /** Returns the first instant. */
  public double start() {
    return layout.graph().nodeCount() == 0 ? 0 : schedule.instant(layout.nodeAt(0));
  }

  /** Returns the last instant, or a later one if that is also the first. */
  public double end() {
    int count = layout.graph().nodeCount();
    double last = count == 0 ? 0 : schedule.instant(layout.nodeAt(count - 1));
    return last > start() ? last : start() + schedule.scale().day();
  }

  /** Returns where an instant lies, from 0 at the {@link #start} to 1 at the {@link #end}. */
  public double share(double instant) {
    return (instant - start()) / (end() - start());
  }

  /** Returns how many different priorities there are. With fewer than 2, no job stands out. */
  public int priorityCount() {
    return priorities.length;
  }

  /** Returns the rank of a job's priority, from 0 for the least urgent to 1 for the most. */
  public double urgency(int job) {
    if (priorities.length < 2) {
      return 0;
    }
    int rank = Arrays.binarySearch(priorities, layout.graph().weight(job) + 0.0);
    return 1 - rank / (priorities.length - 1.0);
  }

  /** Tells whether a job stands out: its priority is in the most urgent fifth of the ranks. */
  public boolean isUrgent(int job) {
    return urgency(job) > URGENT;
  }

  /** Returns at most so many round instants between two, which may be any part of the timeline. */
  public List<TimeTick> ticks(double from, double to, int most) {
    return TimeTick.between(schedule.scale(), from, to, Math.max(2, most));
  }

  /** Gives each job, in the order of their starts, the first lane that is free. */
  private Row row(int layer, String name, List<Integer> jobs) {
    jobs.sort(
        Comparator.<Integer>comparingDouble(schedule::start)
            .thenComparingDouble(job -> -schedule.end(job)));
    PriorityQueue<Integer> open = new PriorityQueue<>(Comparator.comparingDouble(schedule::end));
    PriorityQueue<Integer> free = new PriorityQueue<>();
    int laneCount = 0;
    for (int job : jobs) {
      while (!open.isEmpty() && isOverBefore(open.peek(), job)) {
        free.add(lanes[open.poll()]);
      }
      lanes[job] = free.isEmpty() ? laneCount++ : free.poll();
      open.add(job);
    }
    return new Row(layer, name, jobs.stream().mapToInt(job -> job).toArray(), laneCount);
  }

  /** Jobs of no duration at one instant would hide each other, so they too count as overlapping. */
  private boolean isOverBefore(int earlier, int job) {
    return schedule.end(earlier) <= schedule.start(job)
        && schedule.start(earlier) < schedule.start(job);
  }
}
