package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A module's internal and shared packages form no circle among themselves. */
class PackageCirclesIT {
  private static final String HIDDEN = "(org\\.pqlayout\\S*\\.(?:internal|shared)\\S*)";
  private static final Pattern USE = Pattern.compile("(?m)^\\s+" + HIDDEN + "\\s+->\\s+(\\S+)");

  @ParameterizedTest
  @ValueSource(strings = {"bridge", "layout", "statistics", "filter", "generator"})
  void noneIn(String module) {
    Map<String, Set<String>> uses = usesOfHiddenPackages(module);
    assertFalse(uses.isEmpty());

    // Whatever outlasts taking away the packages that use no other is on a circle, or leads to one.
    int before;
    do {
      before = uses.size();
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
      uses.values().removeIf(Set::isEmpty);
    } while (uses.size() < before);
    assertEquals(Map.of(), uses);
  }

  private static Map<String, Set<String>> usesOfHiddenPackages(String module) {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    String classes = Built.ROOT.resolve("modules/" + module + "/target/classes").toString();
    int status =
        ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", classes);
    assertEquals(0, status, report::toString);
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Matcher use = USE.matcher(report.toString()); use.find(); ) {
      uses.computeIfAbsent(use.group(1), user -> new TreeSet<>()).add(use.group(2));
    }
    return uses;
  }
}
