package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Which of our classes and packages use which, as the JDK's jdeps reads it from the build. */
final class Dependencies {
  private static final String OURS = "(org\\.pqlayout\\.\\S+)";
  private static final Pattern USE = Pattern.compile("(?m)^\\s+" + OURS + "\\s+->\\s+" + OURS);

  private Dependencies() {}

  /** Returns the modules that have code of their own. */
  static List<String> modules() throws IOException {
    try (Stream<Path> folders = Files.list(Built.ROOT.resolve("modules"))) {
      return folders
          .filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
          .map(folder -> folder.getFileName().toString())
          // These tests do not wait for its build. It has one package, which nothing uses.
          .filter(module -> !module.equals("benchmark"))
          .sorted()
          .toList();
    }
  }

  /** Returns the other packages that each package of a module uses. */
  static Map<String, Set<String>> ofPackages(String module) {
    return read(module, "-verbose:package");
  }

  /** Returns the classes that each class of a module uses. Nested ones count as their outer one. */
  static Map<String, Set<String>> ofClasses(String module) {
    return read(module, "-verbose:class", "-filter:none");
  }

  /** As {@link #ofClasses}, for the signatures that another package can see. */
  static Map<String, Set<String>> ofSignatures(String module) {
    return read(module, "-verbose:class", "-filter:none", "--api-only");
  }

  private static Map<String, Set<String>> read(String module, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.add(Built.ROOT.resolve("modules/" + module + "/target/classes").toString());
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertEquals(0, status, report::toString);
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Matcher use = USE.matcher(report.toString()); use.find(); ) {
      uses.computeIfAbsent(outer(use.group(1)), user -> new TreeSet<>()).add(outer(use.group(2)));
    }
    return uses;
  }

  private static String outer(String name) {
    return name.replaceFirst("\\$.*", "");
  }
}
