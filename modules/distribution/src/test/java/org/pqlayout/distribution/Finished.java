package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** A process that has run to its end. */
record Finished(int status, String out, String err) {
  private static final int HANG_MINUTES = 5;

  /** Runs the process in {@code folder}, on the tests' Java unless it names another. */
  static Finished run(ProcessBuilder builder, Path folder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    if (Objects.equals(builder.environment().get("JAVA_HOME"), System.getenv("JAVA_HOME"))) {
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    }
    // Java announces these on standard error, which some tests expect to be empty.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("JAVA_TOOL_OPTIONS|(_|JDK_)JAVA_OPTIONS"));
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    if (!process.waitFor(HANG_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      fail("The process hangs:\n" + read(out) + read(err));
    }
    return new Finished(process.exitValue(), read(out), read(err));
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
