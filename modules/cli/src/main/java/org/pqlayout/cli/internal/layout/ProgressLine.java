package org.pqlayout.cli.internal.layout;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.pqlayout.cli.internal.console.StatusLine;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.SearchProbe;
import org.pqlayout.core.shared.Tally;
import org.pqlayout.core.shared.Words;

/** Shows both bounds on standard error while the search runs, on one line that is rewritten. */
final class ProgressLine implements SearchProbe, AutoCloseable {
  private static final int PERCENT = 100;

  private final StatusLine line;
  private final BooleanSupplier stop;
  private double fractionSoFar;
  private Tally tally = new Tally();

  ProgressLine(StatusLine line, BooleanSupplier stop) {
    this.line = line;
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
    line.show(
        String.format(
            Locale.ROOT,
            "%3d%%  best so far %s, lower bound %d  (Ctrl-C keeps the best)",
            (int) (PERCENT * fraction),
            Words.count(pages, "page"),
            lowerBound));
  }

  @Override
  public void close() {
    line.clear();
  }
}
