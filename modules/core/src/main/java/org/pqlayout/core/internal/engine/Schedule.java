package org.pqlayout.core.internal.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.internal.spine.Budget;

/**
 * Cuts a run into rounds, in which every lane gets the same budget. With a time the clock ends
 * them. Without one they are counted in work on a fixed number of lanes, so that nothing depends on
 * the machine or its threads.
 */
final class Schedule {
  private static final int LANES_WITHOUT_A_TIME = 2;
  private static final long WORK_PER_LANE = 2_200_000_000L;
  private static final long EXTRA_WORK_PER_EDGE = 1_300;
  private static final long SMALL_GRAPH_WORK_PER_EDGE = 2_000_000;
  private static final long LONGEST_WITH_OVERTIME = 1_200_000_000;
  private static final long SHORTEST_ROUND = 2_000_000;
  private static final long LONGEST_ROUND = 250_000_000;
  private static final long ROUND_WORK_PER_EDGE = 500;
  private static final long LONGEST_FINISH = 2_000_000_000L;
  private static final long MOST_POLISH_WORK = 800_000_000;
  private static final long POLISH_WORK_PER_EDGE_PAIR = 40_000;
  private static final long GRACE = 300_000_000;
  private static final int FINISH_SHARE = 20;
  private static final Duration CENTURY = Duration.ofDays(36_500);

  final int lanes;

  private final boolean timed;
  private final long start = System.nanoTime();
  private final long total;
  private final long finish;
  private final long shortestRound;
  private final long polishWork;
  private final BooleanSupplier stop;
  private long workDone;

  Schedule(Duration time, int threads, int edges, BooleanSupplier stop) {
    this.stop = stop;
    timed = time != null;
    lanes = timed ? threads : LANES_WITHOUT_A_TIME;
    if (timed) {
      total = (time.compareTo(CENTURY) < 0 ? time : CENTURY).toNanos();
    } else {
      total =
          Math.min(WORK_PER_LANE, SMALL_GRAPH_WORK_PER_EDGE * (edges + 20L))
              + EXTRA_WORK_PER_EDGE * edges;
    }
    finish = Math.min(LONGEST_FINISH, total / FINISH_SHARE);
    polishWork =
        Math.min(MOST_POLISH_WORK, POLISH_WORK_PER_EDGE_PAIR * Math.min(edges, 1 << 16) * edges);
    shortestRound = SHORTEST_ROUND + ROUND_WORK_PER_EDGE * edges;
  }

  boolean isTimed() {
    return timed;
  }

  private long used() {
    return timed ? System.nanoTime() - start : workDone;
  }

  double fractionUsed() {
    return total == 0 ? 1 : Math.min(1, (double) used() / total);
  }

  /** Tells whether the time is over by more than the moment that small graphs need to open. */
  boolean isOverdue() {
    return timed && used() > total + GRACE;
  }

  /** Tells whether only the reserve for polishing and shrinking is left. */
  boolean isSearchOver() {
    return used() >= total - finish;
  }

  /** Tells whether a run without a time may go on, when one more step would settle its count. */
  boolean allowsOvertime() {
    return !timed && workDone < Math.min(2 * total, LONGEST_WITH_OVERTIME);
  }

  /** Returns the time or work until only that reserve is left. */
  long searchLeft() {
    return Math.max(0, total - finish - used());
  }

  /** Returns the time or work of the whole run. */
  long total() {
    return total;
  }

  /** Starts a round of about this length. */
  Round roundOf(long length) {
    return new Round(Math.min(searchLeft(), Math.max(length, shortestRound - SHORTEST_ROUND)));
  }

  /**
   * Starts a round. Rounds lengthen, so that easy problems end at once and hard ones wait little.
   */
  Round nextRound() {
    long length = Math.max(shortestRound, Math.min(LONGEST_ROUND, used() / 4));
    return new Round(timed ? Math.min(length, total - finish - used()) : length);
  }

  /** Starts the last round, which grows with the graph up to a fixed amount of work. */
  Round lastRound() {
    return new Round(
        timed ? Math.min(LONGEST_FINISH, total - used()) : Math.max(total / 4, polishWork));
  }

  /** One stretch of time or work. */
  final class Round {
    private final long length;
    private final long end;

    private Round(long length) {
      this.length = length;
      end = System.nanoTime() + length;
      workDone += length;
    }

    /** Returns the work that a polish can count on. A unit may take more than a nanosecond. */
    long polishWork() {
      return timed ? Math.min(polishWork, length / 2) : polishWork * 4 / 5;
    }

    Budget budget() {
      return timed
          ? Budget.until(() -> System.nanoTime() - end >= 0, stop)
          : Budget.of(length, stop);
    }
  }
}
