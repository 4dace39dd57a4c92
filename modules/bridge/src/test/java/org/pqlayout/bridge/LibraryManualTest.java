package org.pqlayout.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs the programs of docs/library.md from the page's own text, but for the Toolkit
 * script, which the distribution's tests build with its pom.
 */
class LibraryManualTest {
  private static final Path ROOT = Path.of(System.getProperty("pqn.root"));
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "```java\n(?<code>[^`]*?public class (?<name>\\w+)[^`]*)```\n"
              + "(?:\nIt prints:\n\n```text\n(?<output>[^`]*)```)?");
  private static final Map<String, String> OUTPUTS = new HashMap<>();

  @TempDir private static Path folder;

  @BeforeAll
  static void compileEveryExample() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/library.md")).replace("\r\n", "\n");
    List<String> arguments = new ArrayList<>(List.of("--release", "11", "-proc:none"));
    arguments.addAll(List.of("-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    for (Matcher example = EXAMPLE.matcher(page); example.find(); ) {
      Path source = folder.resolve(example.group("name") + ".java");
      if (!example.group("name").equals("ToolkitScript")) {
        arguments.add(Files.writeString(source, example.group("code")).toString());
      }
      OUTPUTS.put(example.group("name"), example.group("output"));
    }
    assertEquals(
        Set.of("ToolkitScript", "StepByStep", "Schedule", "FromJGraphT"), OUTPUTS.keySet());
    assertEquals(OUTPUTS.size(), page.split("```java").length - 1);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, errors::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"StepByStep", "Schedule", "FromJGraphT"})
  void printsWhatThePageSays(String name) throws Exception {
    assertEquals(OUTPUTS.get(name), run(name));
  }

  private static String run(String name) throws Exception {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8).replace("\r\n", "\n");
  }
}
