package org.pqlayout.drawing.shared.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The statements that a report may make, each with the test of its truth. */
final class Facts {
  private static final Map<String, Pattern> PATTERNS = new HashMap<>();

  private final Map<Pattern, Predicate<MatchResult>> tests = new LinkedHashMap<>();

  void add(String regex, Predicate<MatchResult> isTrue) {
    tests.put(PATTERNS.computeIfAbsent(regex, Pattern::compile), isTrue);
  }

  /** Requires each known statement in a line to be true, and returns the rest of the line. */
  String strikeOut(String line, BiConsumer<Boolean, String> require) {
    String rest = line;
    for (Map.Entry<Pattern, Predicate<MatchResult>> fact : tests.entrySet()) {
      rest =
          fact.getKey()
              .matcher(rest)
              .replaceAll(
                  match -> {
                    require.accept(fact.getValue().test(match), "false: " + match.group());
                    return "";
                  });
    }
    return rest;
  }
}
