package org.pqlayout.core.internal.portfolio;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.shared.SearchProbe;

/**
 * How long a run is, which nothing else in the search knows. The slices are counted work and do not
 * depend on that length. A time only cuts their sequence short, so a longer run continues a shorter
 * one.
 */
public final class RunLength {
  private static final int FEWEST_LANES = 2;

  private static final long WORK_PER_LANE = 1_600_000_000L;
  private static final long EXTRA_WORK_PER_EDGE = 600;
  private static final long SMALL_GRAPH_WORK_PER_EDGE = 4_000_000;

  /** In a fixed order ejection saves page after page at a steady rate, so work pays there. */
  private static final long FIXED_ORDER_WORK_PER_EDGE = 85_000;

  private static final long MOST_WORK_FOR_FIXED_ORDER = 3_400_000_000L;

  /** Enough to solve a problem of few nodes, unless it has hundreds of parallel edges. */
  private static final long WORK_TO_THE_END = 60_000_000_000L;

  private static final long SHORTEST_SLICE = 1_000_000;
  private static final long LONGEST_SLICE = 30_000_000;
  private static final long SLICE_WORK_PER_EDGE = 250;
  private static final int SLICES_IN_THE_PAST = 16;

  private static final long LONGEST_FINISH = 2_000_000_000L;
  private static final int FINISH_SHARE = 20;
  private static final long MOST_POLISH_WORK = 450_000_000;
  private static final long POLISH_WORK_PER_EDGE_PAIR = 32_000;

  /** Even out of time, a small graph's openings get this many nanoseconds. */
  private static final long GRACE = 300_000_000;

  private static final Duration CENTURY = Duration.ofDays(36_500);

  final int threads;
  final int lanes;
  private final boolean isTimed;
  private final long start = System.nanoTime();
  private final int edges;
  private final SearchProbe probe;

  /** In nanoseconds, or without a time in work for each lane. */
  private long total;

  private long workDone;

  /** Takes a time, or null for a fixed amount of work. */
  public RunLength(Duration time, int threads, int edges, SearchProbe probe) {
    this.threads = threads;
    this.edges = edges;
    this.probe = probe;
    isTimed = time != null;
    lanes = isTimed ? Math.max(FEWEST_LANES, threads) : FEWEST_LANES;

    total =
        isTimed
            ? (time.compareTo(CENTURY) < 0 ? time : CENTURY).toNanos()
            : probe.work(usualWork());
  }

  /** Gives a run without a time the work for a fixed order. */
  void extendForFixedOrder() {
    if (!isTimed) {
      total =
          probe.work(
              usualWork() + Math.min(MOST_WORK_FOR_FIXED_ORDER, FIXED_ORDER_WORK_PER_EDGE * edges));
    }
  }

  private long usualWork() {
    return Math.min(WORK_PER_LANE, SMALL_GRAPH_WORK_PER_EDGE * (edges + 20L))
        + EXTRA_WORK_PER_EDGE * edges;
  }

  /** Lets a run without a time go on until its problem is solved. */
  void solveToTheEnd() {
    total = isTimed ? total : probe.work(WORK_TO_THE_END);
  }

  private long used() {
    return isTimed ? System.nanoTime() - start : workDone;
  }

  double fractionUsed() {
    return total == 0 ? 1 : Math.min(1, (double) used() / total);
  }

  boolean isOverdue() {
    return isTimed && used() > total + GRACE;
  }

  /** Tells whether only the reserve for the finish is left. Any thread may ask of a timed run. */
  boolean isSearchOver() {
    return used() >= total - (isTimed ? Math.min(LONGEST_FINISH, total / FINISH_SHARE) : 0);
  }

  /** Slices lengthen, so that easy problems end at once and hard ones meet less often. */
  long nextSlice() {
    return SLICE_WORK_PER_EDGE * edges
        + Math.max(SHORTEST_SLICE, Math.min(LONGEST_SLICE, workDone / SLICES_IN_THE_PAST));
  }

  Budget budget(long slice, BooleanSupplier stop) {
    return Budget.of(slice, () -> stop.getAsBoolean() || isTimed && isSearchOver());
  }

  void count(long work) {
    workDone += work;
  }

  /**
   * Returns the work that a polish can count on from now. A unit may take more than a nanosecond.
   */
  long polishWork() {
    long wanted =
        Math.min(MOST_POLISH_WORK, POLISH_WORK_PER_EDGE_PAIR * Math.min(edges, 1 << 16) * edges);
    return isTimed ? Math.min(wanted, finishTime() / 2) : Math.min(wanted, total);
  }

  private long finishTime() {
    return Math.min(LONGEST_FINISH, total - used());
  }

  /** Returns a budget for one job of the finish. */
  Budget finish(BooleanSupplier stop) {
    if (!isTimed) {
      return Budget.of(Math.max(polishWork() * 5 / 4, Math.min(WORK_PER_LANE, total) / 8), stop);
    }
    BooleanSupplier isOver = Budget.after(Duration.ofNanos(finishTime()));
    return Budget.until(() -> stop.getAsBoolean() || isOver.getAsBoolean());
  }
}
