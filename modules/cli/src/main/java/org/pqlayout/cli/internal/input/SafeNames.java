package org.pqlayout.cli.internal.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Turns users' text into file names that every system takes, that stay in their folder, and that
 * differ even where letter case does not count.
 */
final class SafeNames {
  /** At four bytes each, these leave room for the rest of a file name. */
  private static final int MOST_CHARACTERS = 50;

  private static final Pattern UNSAFE =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N}._-]|^[.-]|\\.$|(?<=^(?i:con|prn|aux|nul|com\\d|lpt\\d))(\\.|$)");
  private static final Pattern LINE_NUMBER = Pattern.compile("-\\d+$");

  private final Set<String> names = new HashSet<>();

  /** The stems of streams, whose names are too many to keep. */
  private final Set<String> stems = new HashSet<>();

  /** The names without a final number, which no stream can have as its stem. */
  private final Set<String> stemsOfNames = new HashSet<>();

  private final Map<String, Integer> lastCopy = new HashMap<>();

  /** Returns a new name. */
  String name(String text) {
    String name = free(text, key -> !names.contains(key) && !stems.contains(stemOf(key)));
    names.add(key(name));
    stemsOfNames.add(stemOf(key(name)));
    return name;
  }

  /** Returns a stem that makes new names when a hyphen and a number follow it. */
  String stem(String text) {
    String stem = free(text, key -> !stems.contains(key) && !stemsOfNames.contains(key));
    stems.add(key(stem));
    return stem;
  }

  private String free(String text, Predicate<String> isFree) {
    StringBuilder start = new StringBuilder();
    Normalizer.normalize(text.isEmpty() ? "_" : text, Normalizer.Form.NFC)
        .codePoints()
        .limit(MOST_CHARACTERS)
        .forEach(start::appendCodePoint);
    String safe = UNSAFE.matcher(start).replaceAll("_");
    String name = safe;
    while (!isFree.test(key(name))) {
      name = safe + "_" + (lastCopy.merge(key(safe), 1, Integer::sum) + 1);
    }
    return name;
  }

  private static String stemOf(String key) {
    return LINE_NUMBER.matcher(key).find() ? LINE_NUMBER.matcher(key).replaceFirst("") : "";
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
