package org.pqlayout.weights.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.weights.shared.values.CellText;

/** Weights in words, lightest first. Letter case and blanks do not count. */
public final class WordScale {
  /** The most urgent first. A bar joins words of one rank. */
  private static final List<WordScale> USUAL =
      Stream.of(
              "blocker,critical,highest,very high,high,medium|med|normal|moderate|mid,low,very low,lowest,trivial",
              "immediate|emergency,urgent,very high,high|important,medium|med|normal|moderate|standard,low|routine,very low",
              "blocker,critical,major,normal|medium|moderate,minor,trivial",
              "must|must have,should|should have,could|could have,won't|won't have",
              "h,m,l",
              "a,b,c,d,e",
              "kritisch,sehr hoch,hoch,mittel|normal,niedrig|gering,sehr niedrig",
              "critique,haute|élevée,moyenne|normale,basse|faible",
              "crítica,alta,media|média|normal,baja|baixa|bassa")
          .map(scale -> new WordScale(List.of(scale.split(",")), "\\|"))
          .collect(Collectors.toList());

  /** Such as P1, Priority 2, "3 - Low" or "(1) High". */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?:p|prio|priority|sev)[ -]?(\\d{1,2})(?:\\W+\\p{L}.*)?|\\(?(\\d)(?:[.):]| ?-) ?\\p{L}[\\p{L} ]*");

  private final Map<String, Integer> ranks = new HashMap<>();

  private WordScale(List<String> words, String synonymMark) {
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      for (String synonym : synonymMark == null ? new String[] {word} : word.split(synonymMark)) {
        ranks.put(key(synonym), at + 1);
      }
    }
  }

  /** Returns the scale of these words, which weigh 1, 2 and so on. */
  public static WordScale of(List<String> lightestFirst) {
    return new WordScale(lightestFirst, null);
  }

  /**
   * Returns a usual scale of priorities that holds all these cells, with the most urgent word as
   * the lightest. The words that occur weigh 1, 2 and so on.
   */
  public static Optional<WordScale> usualFor(List<String> cells) {
    Set<String> words =
        cells.stream()
            .filter(cell -> !CellText.isEmpty(cell))
            .map(WordScale::key)
            .collect(Collectors.toSet());
    WordScale numbered = of(List.of());
    for (String word : words) {
      Matcher number = NUMBERED.matcher(word);
      if (number.matches()) {
        numbered.ranks.put(word, Integer.valueOf(number.group(number.group(1) == null ? 2 : 1)));
      }
    }
    return Stream.concat(Stream.of(numbered), USUAL.stream())
        .filter(scale -> !words.isEmpty() && scale.ranks.keySet().containsAll(words))
        .findFirst()
        .map(scale -> scale.narrowedTo(words));
  }

  private WordScale narrowedTo(Set<String> words) {
    List<Integer> used =
        words.stream().map(ranks::get).distinct().sorted().collect(Collectors.toList());
    WordScale narrow = of(List.of());
    words.forEach(word -> narrow.ranks.put(word, used.indexOf(ranks.get(word)) + 1));
    return narrow;
  }

  /** Returns what a cell weighs, or 0 if it is none of the words. */
  public int weightOf(String cell) {
    return ranks.getOrDefault(key(cell), 0);
  }

  private static String key(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('’', '\'').replaceAll("[\\s_]+", " ");
  }
}
