package org.pqlayout.drawing.shared.geometry;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Labels in one row, each as near to its anchor as the others allow. Pooling adjacent violators
 * gives the places with the least squared shift, in time linear in the labels.
 */
final class LabelRow {
  private final double from;
  private final double to;

  /** Each label's anchor and extent, by a key that rises with the anchor. */
  private final SortedMap<Integer, double[]> labels = new TreeMap<>();

  private SortedMap<Integer, Double> places = new TreeMap<>();
  private double taken;
  private double largestShift;

  LabelRow(double from, double to) {
    this.from = from;
    this.to = to;
  }

  /** Adds a label, unless the row is full or some label would then have to shift too far. */
  void offer(int key, double anchor, double extent, double allowedShift) {
    if (taken + extent > to - from
        || labels.putIfAbsent(key, new double[] {anchor, extent}) != null) {
      return;
    }
    SortedMap<Integer, Double> tried = spread(taken + extent);
    double shift =
        tried.entrySet().stream()
            .mapToDouble(place -> Math.abs(place.getValue() - labels.get(place.getKey())[0]))
            .max()
            .orElse(0);
    if (shift > Math.max(allowedShift, largestShift)) {
      labels.remove(key);
    } else {
      places = tried;
      taken += extent;
      largestShift = shift;
    }
  }

  /** Returns the middle of each label that was added. */
  SortedMap<Integer, Double> places() {
    return places;
  }

  /** Less the extents before it, each label's place must not fall from one label to the next. */
  private SortedMap<Integer, Double> spread(double total) {
    double[] sums = new double[labels.size()];
    int[] sizes = new int[labels.size()];
    int pools = 0;
    double before = 0;
    for (double[] label : labels.values()) {
      sums[pools] = label[0] - label[1] / 2 - before;
      sizes[pools++] = 1;
      before += label[1];
      while (pools > 1 && sums[pools - 2] / sizes[pools - 2] > sums[pools - 1] / sizes[pools - 1]) {
        pools--;
        sums[pools - 1] += sums[pools];
        sizes[pools - 1] += sizes[pools];
      }
    }
    SortedMap<Integer, Double> spread = new TreeMap<>();
    int pool = 0;
    int inPool = 0;
    before = 0;
    for (Map.Entry<Integer, double[]> label : labels.entrySet()) {
      double offset = Math.max(from, Math.min(to - total, sums[pool] / sizes[pool]));
      spread.put(label.getKey(), offset + before + label.getValue()[1] / 2);
      before += label.getValue()[1];
      if (++inPool == sizes[pool]) {
        pool++;
        inPool = 0;
      }
    }
    return spread;
  }
}
