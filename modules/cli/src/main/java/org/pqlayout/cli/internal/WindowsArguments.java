package org.pqlayout.cli.internal;

import java.util.regex.Pattern;

/** Recovers the arguments that Java on Windows has squeezed into the system's code page. */
public final class WindowsArguments {
  private static final Pattern ARGUMENT =
      Pattern.compile("(?:\\\\\"(?!\\s|$)|\"(?:\\\\\"(?!\\s|$)|[^\"])*+\"?|[^\\s\"])++");

  private WindowsArguments() {}

  /** Returns the words of the line that pqn.bat saw, or those given if it is null or all ASCII. */
  public static String[] of(String line, String[] given) {
    if (line == null || line.chars().allMatch(character -> character <= '~')) {
      return given;
    }
    return ARGUMENT
        .matcher(line)
        .results()
        .map(word -> word.group().replaceAll("(?<!\\\\)\"|\"$", "").replace("\\\"", "\""))
        .toArray(String[]::new);
  }
}
