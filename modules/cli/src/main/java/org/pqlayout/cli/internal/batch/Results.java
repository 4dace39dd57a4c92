package org.pqlayout.cli.internal.batch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.Failure;
import org.pqlayout.cli.internal.console.Interruption;
import org.pqlayout.cli.internal.console.StatusLine;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.Remarks;

/** Tells each outcome as it comes, from any thread, and keeps the count and the exit status. */
final class Results implements Remarks {
  private static final int MOST_ERRORS_BESIDE_TABLE = 20;
  private static final int MOST_REMEMBERED = 10_000;

  /** Null if each graph gets a line on standard output instead. */
  private final Summary summary;

  private final Function<LayoutResult, String> answer;
  private final StatusLine line;
  private final Console console;
  private final Set<List<String>> told = new HashSet<>();
  private long graphs;
  private long optimal;
  private long failed;
  private long repeatedWarnings;
  private int status;
  private volatile boolean isOutClosed;
  private volatile Throwable fault;

  Results(
      Summary summary, Function<LayoutResult, String> answer, StatusLine line, Console console) {
    this.summary = summary;
    this.answer = answer;
    this.line = line;
    this.console = console;
  }

  synchronized void add(Outcome outcome) {
    if (areUnwanted()) {
      return;
    }
    line.clear();
    outcome.remarks().forEach(remark -> tell(outcome, remark));
    LayoutResult result = outcome.result();
    if (summary != null) {
      summary.add(outcome);
    } else if (result != null) {
      console.out().println(Words.printable(outcome.graph().place() + ": " + answer.apply(result)));
    }
    isOutClosed = console.isOutClosed();
    graphs++;
    if (result != null && result.isOptimal() && result.layout().leftOutCount() == 0) {
      optimal++;
    }
    Failure failure = outcome.failure();
    if (failure != null) {
      failed++;
      if (summary == null || failed <= MOST_ERRORS_BESIDE_TABLE || failure.status() > status) {
        failure.report(console.err());
      }
      status = Math.max(status, failure.status());
    }
  }

  /** What holds for all the graphs of a file is told for the first only. */
  private void tell(Outcome outcome, String remark) {
    String heading =
        remark.startsWith(Console.WARNING)
            ? Console.WARNING
            : remark.startsWith(Console.NOTE) ? Console.NOTE : "";
    if (heading.isEmpty()) {
      console.err().println(outcome.about(remark));
      return;
    }
    if (told.size() == MOST_REMEMBERED) {
      told.clear();
    }
    if (told.add(List.of(outcome.graph().file(), remark))) {
      console.err().println(heading + outcome.about(remark.substring(heading.length())));
    } else if (heading.equals(Console.WARNING)) {
      repeatedWarnings++;
    }
  }

  @Override
  public synchronized void note(String message) {
    line.clear();
    console.note(message);
  }

  @Override
  public synchronized void warn(String message) {
    line.clear();
    console.warn(message);
  }

  /** Ends the run for a fault that is no single graph's, such as a table that cannot be written. */
  synchronized void abandon(Throwable cause) {
    fault = fault == null ? cause : fault;
  }

  /** Tells whether further results would reach nobody. */
  boolean areUnwanted() {
    return isOutClosed || fault != null;
  }

  synchronized void showProgress() {
    line.show(count() + " so far");
  }

  private String count() {
    return Words.count(graphs, "graph")
        + ", "
        + Words.number(optimal)
        + " proven optimal"
        + (failed == 0 ? "" : ", " + Words.number(failed) + " with an error");
  }

  /** Sums up, and returns the exit status. */
  synchronized int conclude(boolean isInterrupted) {
    line.clear();
    if (fault != null) {
      return Failure.of(fault).report(console.err());
    }
    if (repeatedWarnings > 0) {
      console.note(
          Words.count(repeatedWarnings, "repeated warning is", "repeated warnings are")
              + " not shown; --summary has each graph's");
    }
    console.note((isInterrupted || isOutClosed ? "stopped after " : "done: ") + count());
    return isInterrupted ? Interruption.STATUS : status;
  }
}
