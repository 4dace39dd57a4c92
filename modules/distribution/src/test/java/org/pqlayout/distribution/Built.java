package org.pqlayout.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has left its products. */
final class Built {
  static final String VERSION = System.getProperty("pqn.version");
  static final Path ROOT = Path.of(System.getProperty("pqn.root")).toAbsolutePath().normalize();
  static final Path DIST = ROOT.resolve("target/dist");
  static final Path PLUGIN = DIST.resolve("pqn-plugin-" + VERSION);
  static final Path PLUGIN_ZIP = DIST.resolve("pqn-plugin-" + VERSION + ".zip");
  static final Path COMMAND_ZIP = DIST.resolve("pqn-" + VERSION + ".zip");
  static final Path LIBRARY = DIST.resolve("pqn-library-" + VERSION);

  private Built() {}

  static List<Path> nbmFiles() throws IOException {
    return filesUnder(PLUGIN, ".nbm");
  }

  static List<Path> filesUnder(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> file.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
