package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's jars. */
class LibraryJarsIT {
  @ParameterizedTest
  @CsvSource({
    "core, PqLayout",
    "formats, GraphFile",
    "drawing, Pictures",
    "bridge, GephiLayouts",
    "statistics, PriorityQueueNumber",
    "filter, PageFilter"
  })
  void comeWithSourcesAndWithJavadocOfTheApiAlone(String module, String type) throws IOException {
    String path = "org/pqlayout/" + module + "/" + type;

    assertTrue(entries(module, "").contains(path + ".class"));
    assertTrue(entries(module, "-sources").contains(path + ".java"));
    List<String> javadoc = entries(module, "-javadoc");
    assertTrue(javadoc.contains(path + ".html"));
    assertFalse(javadoc.stream().anyMatch(page -> page.contains("/internal/")));
  }

  private static List<String> entries(String module, String kind) throws IOException {
    String name = "pqn-" + module + "-" + Built.VERSION + kind + ".jar";
    try (ZipFile jar = new ZipFile(Built.LIBRARY.resolve(name).toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
