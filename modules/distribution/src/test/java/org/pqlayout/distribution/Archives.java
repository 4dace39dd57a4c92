package org.pqlayout.distribution;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;

/** Unpacks zip, jar and nbm files. */
final class Archives {
  private Archives() {}

  /** Copies one folder of an archive into {@code target}. What was executable stays so. */
  static void unpack(Path archive, String folder, Path target) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true))) {
      Path top = zip.getPath(folder);
      for (Path entry : Built.filesUnder(top, "")) {
        Path file = target.resolve(top.relativize(entry).toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file, StandardCopyOption.REPLACE_EXISTING);
        file.toFile()
            .setExecutable(
                Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE));
      }
    }
  }
}
