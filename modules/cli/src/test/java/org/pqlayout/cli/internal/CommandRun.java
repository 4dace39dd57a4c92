package org.pqlayout.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;

/** The outcome of running the command in this process. */
public record CommandRun(int status, String out, String err) {
  /** Runs {@code pqn} with these arguments. */
  public static CommandRun of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = PqnCommand.run(args, new PrintWriter(out), new PrintWriter(err));
    return new CommandRun(status, out.toString(), err.toString());
  }
}
