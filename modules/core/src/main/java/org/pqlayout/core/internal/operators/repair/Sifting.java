package org.pqlayout.core.internal.operators.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.order.Places;
import org.pqlayout.core.internal.spine.IntList;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Offers a node every place at once. For each of its edges, each page lists the ranges of places at
 * which it would take that edge as it stands. One sweep over all these ranges then finds where the
 * dearest set of edges fits. So a node finds the one narrow gap that suits it, which random places
 * would seldom hit. The estimate ignores conflicts among the node's own edges; a {@link NodeMove}
 * has the last word.
 */
public final class Sifting {
  private static final int WORK_PER_RANGE = 40;

  private final Book book;
  private final NodeMove move;
  private final int[] price;
  private final IntList ranges = new IntList();

  /** Places at which the price of the edges that fit changes, each with that change. */
  private long[] steps = new long[Long.SIZE];

  private int stepCount;

  public Sifting(Book book, NodeMove move, int[] price) {
    this.book = book;
    this.move = move;
    this.price = price;
  }

  /** Rates all places for the node that is lifted, and returns the work. */
  public long rate(int node) {
    RankedGraph graph = book.graph;
    long work = 0;
    stepCount = 0;
    for (int i = 0; i < graph.degree(node); i++) {
      if (move.ownPrice(i) > 0) {
        int slot = graph.first[node] + i;
        int end = book.place[graph.neighbourAt[slot]];
        ranges.clear();
        for (int page = 0; page < book.pageCount; page++) {
          book.pages[page].addFreeRanges(
              end, graph.rankAt[slot], price, book.places.count() - 1, ranges);
          work += book.pages[page].takeWork();
        }
        work += WORK_PER_RANGE * (ranges.size() / 2);
        addUnionOfRanges(move.ownPrice(i));
      }
    }
    Arrays.sort(steps, 0, stepCount);
    return work + WORK_PER_RANGE * stepCount;
  }

  private void addUnionOfRanges(int gain) {
    int count = ranges.size() / 2;
    if (stepCount + 3 * count > steps.length) {
      steps = Arrays.copyOf(steps, 2 * (stepCount + 3 * count));
    }
    // The ranges are sorted at the array's end, beyond the steps that they become.
    int next = steps.length - count;
    for (int i = 0; i < count; i++) {
      steps[next + i] = pair(ranges.get(2 * i), ranges.get(2 * i + 1));
    }
    Arrays.sort(steps, next, steps.length);
    while (next < steps.length) {
      int first = placeOf(steps[next]);
      int last = first;
      for (; next < steps.length && placeOf(steps[next]) <= last; next++) {
        last = Math.max(last, (int) steps[next]);
      }
      steps[stepCount++] = pair(first, gain);
      steps[stepCount++] = pair(last, -gain);
    }
  }

  /** Draws one of the best allowed places from a given one on, for the chosen node. May fail. */
  public int drawBest(int from, SplittableRandom random) {
    int low = Math.max(from, book.places.low());
    int fitting = 0;
    int most = 0;
    int tied = 0;
    int first = 0;
    int last = -1;
    for (int i = 0; i + 1 < stepCount; i++) {
      fitting += (int) steps[i];
      int start = Math.max(low, placeOf(steps[i]));
      int end = Math.min(book.places.high(), placeOf(steps[i + 1]));
      if (start < end && fitting >= most) {
        tied = (fitting > most ? 0 : tied) + end - start;
        most = fitting;
        if (random.nextInt(tied) < end - start) {
          first = start;
          last = end;
        }
      }
    }
    return last < 0 ? Places.NOWHERE : book.places.drawWithin(first, last, random);
  }

  private static long pair(int place, int value) {
    return (long) place << Integer.SIZE | Integer.toUnsignedLong(value);
  }

  private static int placeOf(long pair) {
    return (int) (pair >> Integer.SIZE);
  }
}
