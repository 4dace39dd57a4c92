package org.pqlayout.cli.internal.console;

import java.io.PrintWriter;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.Remarks;
import picocli.CommandLine.Model.CommandSpec;

/** Where a subcommand prints: results on standard output, all else on standard error. */
public final class Console implements Remarks {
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

  /** Returns standard error. */
  public PrintWriter err() {
    return err;
  }

  @Override
  public void note(String message) {
    err.println("note: " + Words.printable(message));
  }

  @Override
  public void warn(String message) {
    err.println("warning: " + Words.printable(message));
  }
}
