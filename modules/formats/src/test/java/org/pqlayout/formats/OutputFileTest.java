package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.messages.UserException;

class OutputFileTest extends ReadingFolder {
  @Test
  void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = write("out.csv", "old");
    UserException failure =
        assertThrows(
            UserException.class,
            () ->
                OutputFile.writeText(
                    file,
                    out -> {
                      out.append("half").flush();
                      throw new IOException("No space left on device");
                    }));
    assertHolds(failure.getMessage(), "out.csv", "No space left");
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"out.csv"}, folder.toFile().list());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void inputIsRecognisedUnderAnotherName() throws IOException {
    Path input = write("in.csv", "a,b,1");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
    assertHolds(
        assertThrows(UserException.class, () -> OutputFile.check(link, List.of(input)))
            .getMessage(),
        "it is the input");
  }
}
