package org.pqlayout.cli.internal.layout;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.SearchProbe;
import org.pqlayout.core.shared.Tally;
import org.pqlayout.core.shared.Words;

/** Shows both bounds on standard error while the search runs, on one line that is rewritten. */
final class ProgressLine implements SearchProbe, AutoCloseable {
  private static final int PERCENT = 100;

  private final PrintWriter err;
  private final boolean isShown;
  private final BooleanSupplier stop;
  private String shown = "";
  private double fractionSoFar;
  private Tally tally = new Tally();

  ProgressLine(PrintWriter err, boolean isShown, BooleanSupplier stop) {
    this.err = err;
    this.isShown = isShown;
    this.stop = stop;
  }

  @Override
  public void tallied(Tally counted) {
    tally = counted;
  }

  /** Returns what the methods did, once the search has ended. */
  Tally tally() {
    return tally;
  }

  /** Tells whether standard error is a terminal, also when standard output is redirected. */
  static boolean isOnTerminal() {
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

  @Override
  public boolean cancelled() {
    return stop.getAsBoolean();
  }

  @Override
  public void improved(LayoutResult best) {
    progress(fractionSoFar, best.lowerBound(), best.pages());
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    fractionSoFar = fraction;
    show(
        String.format(
            Locale.ROOT,
            "%3d%%  best so far %s, lower bound %d  (Ctrl-C keeps the best)",
            (int) (PERCENT * fraction),
            Words.count(pages, "page"),
            lowerBound));
  }

  private void show(String line) {
    if (isShown && !line.equals(shown)) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
      err.flush();
      shown = line;
    }
  }

  @Override
  public void close() {
    if (!shown.isEmpty()) {
      // Four more blanks cover the terminal's echo of Ctrl-C.
      err.print("\r" + " ".repeat(shown.length() + 4) + "\r");
      err.flush();
    }
  }
}
