package org.pqlayout.cli.internal.console;

import java.io.PrintWriter;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.Remarks;
import picocli.CommandLine.Model.CommandSpec;

/** Where a subcommand prints: results on standard output, all else on standard error. */
public final class Console implements Remarks {
  /** How a note starts. */
  public static final String NOTE = "note: ";

  /** How a warning starts. */
  public static final String WARNING = "warning: ";

  private final PrintWriter out;
  private final PrintWriter err;

  /** Prints to the given writers. */
  public Console(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Returns the console of a running subcommand. */
  public static Console of(CommandSpec spec) {
    return new Console(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  /** Returns standard output. */
  public PrintWriter out() {
    return out;
  }

  /** Tells whether standard output has failed or lost its reader, so that more is in vain. */
  public boolean isOutClosed() {
    return out.checkError() || out instanceof StandardOutput pipe && pipe.hasLostReader();
  }

  /** Returns standard error. */
  public PrintWriter err() {
    return err;
  }

  @Override
  public void note(String message) {
    err.println(NOTE + Words.printable(message));
  }

  @Override
  public void warn(String message) {
    err.println(WARNING + Words.printable(message));
  }
}
