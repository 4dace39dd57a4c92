package org.pqlayout.cli.internal.console;

import java.io.IOException;
import java.io.PrintWriter;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * What went wrong, as one line and an exit status.
 *
 * @param ownFault what was thrown, if the fault lies in this program, or else null
 */
public record Failure(String message, Throwable ownFault) {
  /** The exit status for bad usage, bad input and failed output. */
  public static final int BAD_USAGE_OR_INPUT = 2;

  private static final int OUR_OWN_FAULT = 70;
  private static final int BYTES_PER_MEGABYTE = 1 << 20;

  /** Puts a fault into words. */
  public static Failure of(Throwable fault) {
    if (isLackOfMemory(fault)) {
      return refusal(
          "this input needs more than the "
              + Runtime.getRuntime().maxMemory() / BYTES_PER_MEGABYTE
              + " MB of memory that Java may use; allow more, as in PQN_JAVA_OPTS=-Xmx8g");
    }
    if (fault instanceof UserException) {
      return refusal(fault.getMessage());
    }
    if (fault instanceof IOException failure) {
      return refusal("a file could not be read or written: " + UserException.reason(failure));
    }
    return new Failure("internal error", fault);
  }

  /** Returns a failure that the user can cure. */
  public static Failure refusal(String message) {
    return new Failure(Words.printable(message), null);
  }

  /** Tells whether a fault, or one behind it, is that memory ran out. */
  public static boolean isLackOfMemory(Throwable fault) {
    return fault != null && (fault instanceof OutOfMemoryError || isLackOfMemory(fault.getCause()));
  }

  /** Returns the exit status. */
  public int status() {
    return ownFault == null ? BAD_USAGE_OR_INPUT : OUR_OWN_FAULT;
  }

  /** Prints the line, and any trace, and returns the exit status. */
  public int report(PrintWriter err) {
    if (ownFault == null) {
      err.println("pqn: " + message);
    } else {
      err.println("pqn: " + message + "; please report it with the lines below");
      ownFault.printStackTrace(err);
    }
    return status();
  }
}
