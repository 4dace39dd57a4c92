package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.weights.shared.ColumnNames;

/**
 * Two columns whose names pair: they are the same but for one word, as in gene1 and gene2, or
 * from_stop and to_stop.
 */
final class EndNames {
  /** Words that mean the ends of an edge wherever they stand, the most telling first. */
  private static final List<List<String>> DIRECTIONS =
      pairs(
          "source/target from/to src/dst src/tgt src/trg src/dest origin/destination origin/dest sender/receiver"
              + " sender/recipient tail/head parent/child ego/alter von/nach quelle/ziel source/cible origen/destino");

  private static final List<List<String>> SYMBOLS = pairs("1/2 u/v i/j");

  /** Words that pair, but also name the two sides of a time, a score or a place. */
  private static final List<List<String>> OPPOSITES =
      pairs(
          "start/end start/finish start/stop begin/end 0/1 a/b x/y v/w o/d orig/dest first/second left/right row/col row/column"
              + " departure/arrival dep/arr pickup/dropoff home/away winner/loser payer/payee caller/callee"
              + " buyer/seller exporter/importer citing/cited follower/followee follower/followed pre/post"
              + " predecessor/successor predator/prey bait/prey subject/object user/item user/movie user/product");

  private static final List<List<String>> ALL = all();
  private static final Set<String> SIDES =
      ALL.stream().flatMap(List::stream).collect(Collectors.toSet());

  /** A third name of the same form shows a mere series, such as R's V1, V2 and V3. */
  private static final Map<String, List<String>> SERIES =
      Map.of("1", List.of("0", "3"), "0", List.of("2"), "a", List.of("c"));

  private static final Pattern NODE_WORDS = Pattern.compile("^(node|vertex)|(node|id|name)+$");

  final int source;
  final int target;

  /** What the two names share, without words such as "node" and "id". */
  final String stem;

  private final List<String> sides;

  private EndNames(int source, int target, String stem, List<String> sides) {
    this.source = source;
    this.target = target;
    this.stem = stem;
    this.sides = sides;
  }

  private static List<List<String>> pairs(String text) {
    return Stream.of(text.split(" "))
        .map(pair -> List.of(pair.split("/")))
        .collect(Collectors.toList());
  }

  private static List<List<String>> all() {
    Set<List<String>> all = new LinkedHashSet<>(DIRECTIONS);
    all.addAll(SYMBOLS);
    DIRECTIONS.forEach(
        one -> DIRECTIONS.forEach(other -> all.add(List.of(one.get(0), other.get(1)))));
    all.addAll(OPPOSITES);
    return List.copyOf(all);
  }

  /** Returns the pairs among these names, the most telling first. */
  static List<EndNames> in(List<String> names) {
    Map<String, Map<String, List<Integer>>> columnsByStemAndSide = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      List<String> words = words(names.get(column));
      for (String side : new LinkedHashSet<>(words)) {
        if (SIDES.contains(side)) {
          columnsByStemAndSide
              .computeIfAbsent(without(words, side), unused -> new HashMap<>())
              .computeIfAbsent(side, unused -> new ArrayList<>())
              .add(column);
        }
      }
    }
    List<EndNames> found = new ArrayList<>();
    columnsByStemAndSide.values().removeIf(bySide -> bySide.size() < 2);
    for (List<String> sides : ALL) {
      columnsByStemAndSide.forEach(
          (stem, bySide) -> {
            if (bySide.keySet().containsAll(sides) && !isSomethingElse(names, stem, sides.get(0))) {
              found.add(closest(names, bySide, stem, sides));
            }
          });
    }
    return found;
  }

  private static List<String> words(String name) {
    return name.chars().noneMatch(Character::isLetter)
        ? List.of()
        : ColumnNames.words(name).stream()
            .map(word -> NODE_WORDS.matcher(word).replaceAll(""))
            .filter(word -> !word.isEmpty())
            .collect(Collectors.toList());
  }

  private static String without(List<String> words, String side) {
    List<String> rest = new ArrayList<>(words);
    rest.remove(side);
    return String.join(" ", rest);
  }

  private static boolean isSomethingElse(List<String> names, String stem, String first) {
    if (first.equals("x")) {
      return stem.isEmpty() && names.stream().anyMatch("x"::equalsIgnoreCase);
    }
    if (first.equals("v")) {
      // w is the weight, unless another column is.
      return names.size() > 2
          && names.stream().noneMatch(name -> name.length() > 1 && ColumnNames.isAmount(name));
    }
    return SERIES.getOrDefault(first, List.of()).stream()
        .anyMatch(
            third ->
                names.stream()
                    .map(EndNames::words)
                    .anyMatch(
                        words -> words.contains(third) && without(words, third).equals(stem)));
  }

  /** Of from_id, from_name, to_name and to_id, takes two that hold the same thing. */
  private static EndNames closest(
      List<String> names, Map<String, List<Integer>> bySide, String stem, List<String> sides) {
    List<Integer> sources = bySide.get(sides.get(0));
    List<Integer> targets = bySide.get(sides.get(1));
    int source =
        sources.stream()
            .filter(at -> names.get(at).equalsIgnoreCase(sides.get(0)))
            .findFirst()
            .orElse(sources.get(0));
    String rest = without(ColumnNames.words(names.get(source)), sides.get(0));
    int target =
        targets.stream()
            .filter(at -> without(ColumnNames.words(names.get(at)), sides.get(1)).equals(rest))
            .findFirst()
            .orElse(targets.get(0));
    return new EndNames(source, target, stem, sides);
  }

  /** Tells whether the names mean the ends of an edge and nothing else. */
  boolean isPlain() {
    return stem.isEmpty() && !OPPOSITES.contains(sides);
  }

  /** Tells whether the names are the usual ones for the ends of an edge or of a job. */
  boolean isUsual() {
    return isPlain() || stem.isEmpty() && sides.get(0).equals("start");
  }

  /** Tells whether they pair by a digit or a letter, as the ids of nodes may too. */
  boolean isBySymbol() {
    return sides.get(0).length() == 1;
  }

  boolean has(int column) {
    return column == source || column == target;
  }
}
