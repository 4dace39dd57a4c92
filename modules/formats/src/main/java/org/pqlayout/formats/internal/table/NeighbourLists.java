package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Reads rows of a node and its neighbours, each of which may be followed by a weight. */
final class NeighbourLists {
  /** A decimal, or a number joined to a name as in b:3 or b(3). */
  private static final Pattern LIKE_WEIGHT =
      Pattern.compile("-?\\d*[.,]\\d*[1-9]\\d*|.+[:=(] ?-?[\\d.]+\\)?");

  private NeighbourLists() {}

  static void read(
      Source file, Sheet sheet, List<Row> sample, ReadOptions options, RawNetwork network)
      throws IOException {
    // networkx starts with "#script.py", which is a comment like the lines after it.
    int skipped =
        sample.stream()
            .takeWhile(Row::isMarked)
            .filter(Row::isComment)
            .mapToInt(Row::line)
            .max()
            .orElse(0);
    if (options.header().orElse(false)) {
      skipped =
          Sample.from(sample, skipped + 1).rows().stream()
              .mapToInt(Row::line)
              .findFirst()
              .orElse(0);
    }
    Sample lists = Sample.from(sample, skipped + 1);
    Column weights =
        holdsWeights(file, lists) ? network.edgeColumns().named(RawNetwork.WEIGHT) : null;
    sheet.forEachFrom(
        skipped + 1,
        row -> {
          if (row.isComment()) {
            return;
          }
          int[] filled = filled(row);
          if (weights != null && filled.length % 2 == 0) {
            throw file.error(row.line(), "a neighbour lacks its weight; fill it in");
          }
          int node = Tables.node(network, row.cell(filled[0]));
          for (int at = 1; at < filled.length; at++) {
            int edge =
                network.addEdge(node, Tables.node(network, row.cell(filled[at])), true, row.line());
            if (weights != null) {
              weights.set(edge, row.value(filled[++at]));
            }
          }
        });
  }

  private static int[] filled(Row row) {
    return IntStream.range(0, row.width()).filter(at -> !row.cell(at).isEmpty()).toArray();
  }

  /** Every second cell is a weight if those are numbers, of a kind that no id has. */
  private static boolean holdsWeights(Source file, Sample lists) {
    List<String> ids = new ArrayList<>();
    List<String> seconds = new ArrayList<>();
    boolean arePaired = true;
    for (Row row : lists.rows()) {
      int[] filled = filled(row);
      arePaired &= filled.length % 2 == 1;
      for (int at = 0; at < filled.length; at++) {
        (at > 0 && at % 2 == 0 ? seconds : ids).add(row.cell(filled[at]));
      }
    }
    arePaired &= !seconds.isEmpty() && seconds.stream().allMatch(ParsedColumn::looksLikeValue);
    Predicate<String> isLikeWeight = LIKE_WEIGHT.asMatchPredicate();
    if (arePaired
        && (ids.stream().noneMatch(ParsedColumn::looksLikeValue)
            || ids.stream().noneMatch(isLikeWeight) && seconds.stream().anyMatch(isLikeWeight))) {
      file.note("the number after each neighbour was read as its weight");
      return true;
    }
    Predicate<String> isOdd =
        lists.column(0).stream().anyMatch(isLikeWeight)
            ? cell -> false
            : lists.column(0).stream().anyMatch(ParsedColumn::looksLikeValue)
                ? isLikeWeight
                : isLikeWeight.or(ParsedColumn::looksLikeValue);
    Set<String> known = Set.copyOf(ids);
    Stream.concat(
            Stream.concat(seconds.stream(), ids.stream()).filter(isOdd),
            arePaired && lists.rows().size() > 2
                ? seconds.stream().filter(cell -> !known.contains(cell))
                : Stream.empty())
        .findFirst()
        .ifPresent(
            cell ->
                file.warn(
                    "cells such as "
                        + Words.quote(cell)
                        + " look like weights, but were read as nodes; to use weights, save one edge in each row"));
    return false;
  }
}
