package org.pqlayout.cli.internal.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line on standard error that is rewritten as the work goes on. */
public final class StatusLine {
  private final PrintWriter err;
  private final boolean isShown;
  private String shown = "";

  /** Shows the line if that is wanted or, given null, if standard error is a terminal. */
  public StatusLine(PrintWriter err, Boolean isWanted) {
    this.err = err;
    isShown = isWanted == null ? isOnTerminal() : isWanted;
  }

  /** Tells whether standard error is a terminal, also when standard output is redirected. */
  private static boolean isOnTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException noProcFolder) {
      return hasInteractiveConsole();
    }
  }

  /** Java 22 to 24 give a console even without a terminal, and have a method to tell. */
  private static boolean hasInteractiveConsole() {
    Object console = System.console();
    try {
      return console != null
          && (Boolean) console.getClass().getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Replaces the text. */
  public void show(String line) {
    if (isShown && !line.equals(shown)) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
      err.flush();
      shown = line;
    }
  }

  /** Makes room for other text. */
  public void clear() {
    if (!shown.isEmpty()) {
      // Four more blanks cover the terminal's echo of Ctrl-C.
      err.print("\r" + " ".repeat(shown.length() + 4) + "\r");
      err.flush();
      shown = "";
    }
  }
}
