package org.pqlayout.core.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What each method of one search was given, and what it gained. */
public final class Tally {
  private final Map<String, Row> rows = new LinkedHashMap<>();

  private static final class Row {
    long work;
    int pagesSaved;
    int boundRaised;
    long edgesKept;
  }

  /** Adds one slice of work. Of two methods that gain the same in one round, the first counts. */
  public void add(String method, long work, int pagesSaved, int boundRaised, long edgesKept) {
    Row row = rows.computeIfAbsent(method, name -> new Row());
    row.work += work;
    row.pagesSaved += pagesSaved;
    row.boundRaised += boundRaised;
    row.edgesKept += edgesKept;
  }

  /** Returns a table with a heading, and the method with the most work first. */
  public List<String> lines() {
    double total = Math.max(1, rows.values().stream().mapToLong(row -> row.work).sum());
    String format = "%-14s %6s %12s %13s %11s";
    List<String> lines = new ArrayList<>();
    lines.add(String.format(format, "method", "work", "pages saved", "bound raised", "edges kept"));
    rows.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -entry.getValue().work))
        .forEach(
            entry -> {
              Row row = entry.getValue();
              String share = String.format(Locale.ROOT, "%.1f%%", 100 * row.work / total);
              lines.add(
                  String.format(
                      format,
                      entry.getKey(),
                      share,
                      row.pagesSaved,
                      row.boundRaised,
                      row.edgesKept));
            });
    return lines;
  }

  /** Lists the methods that were given work. */
  public List<String> methods() {
    return List.copyOf(rows.keySet());
  }
}
