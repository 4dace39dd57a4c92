package org.pqlayout.formats.shared;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.pqlayout.weights.shared.messages.UserException;

/** Reads the options about a file's form that a user types as text. */
public final class TypedOptions {
  private static final Map<String, String> SEPARATORS =
      Map.of("tab", "\t", "\\t", "\t", "space", " ", "comma", ",", "semicolon", ";");

  private TypedOptions() {}

  /** Returns the separator that is typed or named. */
  public static char separator(String typed) {
    String character = SEPARATORS.getOrDefault(typed.toLowerCase(Locale.ROOT), typed);
    if (character.length() != 1 || "\"\r\n".contains(character)) {
      throw new UserException("--separator takes one character, tab or space");
    }
    return character.charAt(0);
  }

  /** Returns the encoding of this name. */
  public static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new UserException(
          "--encoding " + name + " is unknown; try UTF-8, windows-1252 or Shift_JIS", unknown);
    }
  }
}
