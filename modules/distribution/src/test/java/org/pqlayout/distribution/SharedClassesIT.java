package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * A public class of a shared package serves two other modules or is a door, or else stands in the
 * signatures of such a class.
 */
class SharedClassesIT {
  /** Each is the way into one job of its module for one other module, and cannot move there. */
  private static final List<String> DOORS =
      Stream.of(
              // Only the command reads projects and layout files, and writes files.
              "formats.shared.ProjectArchive",
              "formats.shared.layoutfile.LayoutFileReader",
              "formats.shared.layoutfile.LayoutFileWriter",
              "formats.shared.output.CsvWriter",
              "formats.shared.output.GraphFiles",
              "formats.shared.output.OutputFile",
              // The command's pictures, and the parts of them that Gephi paints as well.
              "drawing.shared.files.PictureFormat",
              "drawing.shared.paint.DiagramPainter",
              "drawing.shared.report.PageFacts",
              "drawing.shared.surface.PdfSurface",
              "drawing.shared.surface.SvgSurface",
              // Rules that weights follows, and that a source of columns must follow too.
              "weights.shared.columns.Limits",
              "weights.shared.values.CellText",
              // The command's view of the scheduler.
              "core.shared.SearchProbe",
              // By this mark the bridge knows the filters, which lie above it.
              "bridge.shared.ResultFilter")
          .map(name -> "org.pqlayout." + name)
          .toList();

  private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public ");
  private static final Map<String, String> MODULE_OF_SHARED = new HashMap<>();
  private static final Map<String, Set<String>> USERS = new HashMap<>();
  private static final Map<String, Set<String>> SIGNATURES = new HashMap<>();

  @BeforeAll
  static void readTheBuild() throws IOException {
    for (String module : Dependencies.modules()) {
      Path sources = Built.ROOT.resolve("modules/" + module + "/src/main/java");
      for (Path file : Built.filesUnder(sources, ".java")) {
        String name = sources.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.contains(".shared.") && PUBLIC_TYPE.matcher(Files.readString(file)).find()) {
          MODULE_OF_SHARED.put(name.replaceFirst("\\.java$", ""), module);
        }
      }
      Dependencies.ofClasses(module).values().stream()
          .flatMap(Set::stream)
          .forEach(used -> USERS.computeIfAbsent(used, name -> new TreeSet<>()).add(module));
      SIGNATURES.putAll(Dependencies.ofSignatures(module));
    }
  }

  @Test
  void eachIsNeededOutsideItsModule() {
    Set<String> needless = new TreeSet<>(MODULE_OF_SHARED.keySet());
    assertFalse(needless.isEmpty());
    Deque<String> needed = new ArrayDeque<>(DOORS);
    needless.stream().filter(name -> otherUsers(name) >= 2).forEach(needed::add);
    while (!needed.isEmpty()) {
      String name = needed.remove();
      if (needless.remove(name)) {
        needed.addAll(SIGNATURES.getOrDefault(name, Set.of()));
      }
    }

    assertEquals(Set.of(), needless, "Make these internal, or move them to their one user");
  }

  @Test
  void eachDoorServesOneOtherModule() {
    assertEquals(
        List.of(),
        DOORS.stream().filter(door -> otherUsers(door) != 1).toList(),
        "Take these off the list of doors");
  }

  private static long otherUsers(String name) {
    return USERS.getOrDefault(name, Set.of()).stream()
        .filter(module -> !module.equals(MODULE_OF_SHARED.get(name)))
        .count();
  }
}
