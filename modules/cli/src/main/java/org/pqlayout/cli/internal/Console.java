package org.pqlayout.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;

/** Where a subcommand prints: results on standard output, all else on standard error. */
public final class Console {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;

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

  /** Tells the user about a choice that was made for them. */
  public void note(String message) {
    err.println("note: " + printable(message));
  }

  /** Tells the user that the result may not be what they want. */
  public void warn(String message) {
    err.println("warning: " + printable(message));
  }

  /** Returns "1 edge" or "1,234 edges". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Returns text that stays on one line and cannot steer a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.chars().forEach(c -> safe.append(Character.isISOControl(c) ? ' ' : (char) c));
    return safe.toString();
  }

  /** Quotes users' text for a message, shortened if it is long. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return '"' + (fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + '"';
  }

  /** Names the first few of some items, and counts the rest. */
  public static <T> String list(List<T> items, Function<T, String> describe) {
    String first =
        items.stream().limit(LONGEST_LIST).map(describe).collect(Collectors.joining(", "));
    int rest = items.size() - LONGEST_LIST;
    return rest > 0 ? String.format(Locale.ROOT, "%s and %,d more", first, rest) : first;
  }
}
