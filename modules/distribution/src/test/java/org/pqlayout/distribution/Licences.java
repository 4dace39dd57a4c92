package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a folder with THIRD-PARTY.txt and the licence texts. */
final class Licences {
  private static final Pattern LIBRARY =
      Pattern.compile("\\s*(\\(.*\\)) .*\\([\\w.-]+:([\\w.-]+):.*");
  private static final Map<String, String> STANDARD_TEXTS =
      Map.of(
          "(?i).*apache.*",
          "apache_v2",
          ".*(EPL|Eclipse).*",
          "epl_only_v2",
          ".*(LGPL|Lesser).*",
          "lgpl_v2_1",
          ".*CDDL.*",
          "cddl_v1");

  private Licences() {}

  /** Each library needs the standard text of a licence that it names, or a text of its own. */
  static void assertComplete(Path folder) throws IOException {
    List<String> texts =
        Built.filesUnder(folder.resolve("licences"), "").stream()
            .map(file -> folder.resolve("licences").relativize(file).toString())
            .toList();
    List<Matcher> libraries =
        Files.readAllLines(folder.resolve("THIRD-PARTY.txt")).stream()
            .map(LIBRARY::matcher)
            .filter(Matcher::matches)
            .toList();
    assertTrue(libraries.size() > 4);
    for (Matcher library : libraries) {
      boolean hasStandard =
          STANDARD_TEXTS.entrySet().stream()
              .anyMatch(
                  kind ->
                      library.group(1).matches(kind.getKey())
                          && texts.contains(kind.getValue() + ".txt"));
      String family = library.group(2).replaceFirst("-(tree|commons|analysis)$", "");
      assertTrue(
          hasStandard
              || library.group(1).contains("Public domain")
              || texts.stream().anyMatch(text -> text.startsWith(family)),
          library.group());
    }
  }
}
