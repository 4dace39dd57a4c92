package org.pqlayout.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pqlayout.core.shared.SearchProbe;
import org.pqlayout.core.shared.Tally;

/** A search's page count over time, as its progress reports give it. */
final class Trace implements SearchProbe {
  /** One report. */
  record Point(double seconds, int lowerBound, int pages) {}

  final String name;
  final int fileOrderPages;
  final List<Point> points = new ArrayList<>();
  private final long start = System.nanoTime();

  private final Set<String> without;

  /** The methods that ran. */
  List<String> methods = List.of();

  Trace(String name, int fileOrderPages, Set<String> without) {
    this.without = without;
    this.name = name;
    this.fileOrderPages = fileOrderPages;
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    points.add(new Point((System.nanoTime() - start) / 1e9, lowerBound, pages));
  }

  @Override
  public boolean uses(String method) {
    return !without.contains(method);
  }

  @Override
  public void tallied(Tally tally) {
    methods = tally.methods();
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
