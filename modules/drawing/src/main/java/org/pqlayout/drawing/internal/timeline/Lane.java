package org.pqlayout.drawing.internal.timeline;

import java.util.ArrayList;
import java.util.List;
import org.pqlayout.drawing.internal.timeline.Bar.Place;

/**
 * Bars that follow one another, and their names. A name stands in its bar, or else just after it,
 * or else below the lane at the end of a leader. No name meets another, a leader or a foreign bar.
 */
final class Lane {
  private static final double PADDING = 3;

  /** A name beside its bar keeps this far from the next bar, to which it does not belong. */
  private static final double CLEARANCE = 6;

  /** From left to right. */
  final List<Bar> bars = new ArrayList<>();

  double top;

  /** Returns the length of a bar that holds a name of some width. */
  static double lengthFor(double nameWidth) {
    return nameWidth + 2 * PADDING;
  }

  /** Places the names that fit before an x and in so many lines below, and returns those used. */
  int placeNames(double end, int mostLines) {
    // Going from right to left, each line is free up to the last name or leader that was put on it.
    List<Double> freeUpTo = new ArrayList<>();
    double next = end + CLEARANCE;
    for (int i = bars.size() - 1; i >= 0; i--) {
      Bar bar = bars.get(i);
      if (bar.left + lengthFor(bar.nameWidth) <= bar.right) {
        bar.putName(Place.INSIDE, bar.left + PADDING);
      } else if (bar.right + PADDING + bar.nameWidth + CLEARANCE <= next) {
        bar.putName(Place.BESIDE, bar.right + PADDING);
      } else {
        placeBelow(bar, end, freeUpTo, mostLines);
      }
      next = bar.left;
    }
    return freeUpTo.size();
  }

  private static void placeBelow(Bar bar, double end, List<Double> freeUpTo, int mostLines) {
    double left = Math.min(bar.leader() - 1, end - bar.nameWidth);
    int line = 0;
    while (line < freeUpTo.size() && left + bar.nameWidth + PADDING > freeUpTo.get(line)) {
      if (bar.leader() > freeUpTo.get(line)) {
        return;
      }
      line++;
    }
    if (left < 0 || line >= mostLines) {
      return;
    }
    if (line == freeUpTo.size()) {
      freeUpTo.add(left);
    }
    for (int above = 0; above < line; above++) {
      freeUpTo.set(above, bar.leader());
    }
    freeUpTo.set(line, left);
    bar.line = line;
    bar.putName(Place.BELOW, left);
  }
}
