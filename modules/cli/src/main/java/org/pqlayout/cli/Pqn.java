package org.pqlayout.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.pqlayout.cli.internal.PqnCommand;
import org.pqlayout.cli.internal.WindowsArguments;
import org.pqlayout.cli.internal.console.StandardOutput;

/** The {@code pqn} command. */
public final class Pqn {
  private Pqn() {}

  /**
   * Runs the command and exits with 0 (done), 1 (found invalid), 2 (bad usage, bad input or failed
   * output), 3 (not confirmed) or 130 (many graphs, stopped early).
   */
  public static void main(String[] args) {
    // Libraries format numbers and messages by the default locale, and no output may depend on it.
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    String line = Boolean.getBoolean("pqn.windowsLauncher") ? System.getenv("PQN_ARGUMENTS") : null;
    System.exit(
        PqnCommand.run(
            WindowsArguments.of(line, args),
            new StandardOutput(new FileOutputStream(FileDescriptor.out)),
            new PrintWriter(
                new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)));
  }
}
