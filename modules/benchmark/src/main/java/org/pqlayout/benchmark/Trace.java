package org.pqlayout.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.pqlayout.core.SearchListener;

/** A search's page count over time, as its progress reports give it. */
final class Trace implements SearchListener {
  /** One report. */
  record Point(double seconds, int lowerBound, int pages) {}

  final String name;
  final int fileOrderPages;
  final List<Point> points = new ArrayList<>();
  private final long start = System.nanoTime();

  Trace(String name, int fileOrderPages) {
    this.name = name;
    this.fileOrderPages = fileOrderPages;
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    points.add(new Point((System.nanoTime() - start) / 1e9, lowerBound, pages));
  }

  double secondsToBest() {
    return points.stream()
        .filter(point -> point.pages == last().pages)
        .mapToDouble(Point::seconds)
        .min()
        .orElse(0);
  }

  double secondsToBound() {
    return points.stream()
        .filter(point -> point.lowerBound == last().lowerBound)
        .mapToDouble(Point::seconds)
        .min()
        .orElse(0);
  }

  private Point last() {
    return points.get(points.size() - 1);
  }
}
