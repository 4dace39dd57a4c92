package org.pqlayout.drawing.internal.files;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Spells text in ASCII so that LaTeX prints it as it is, whatever the document's font encoding. */
final class TexText {
  private static final Map<Character, String> SPELLINGS = new HashMap<>();
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0323";
  private static final String ACCENTS = "`'^~=u.\"rHvcd";
  private static final String MARKS_BELOW = "\u0327\u0323";

  static {
    "&%_#{}".chars().forEach(c -> SPELLINGS.put((char) c, "\\" + (char) c));
    // These would join the next character in a ligature, or take a space before them in French.
    "-!?',:;".chars().forEach(c -> SPELLINGS.put((char) c, "{" + (char) c + "}"));
    String[] commands = {
      "\\textbackslash",
      "$textdollar",
      "~textasciitilde",
      "^textasciicircum",
      "<textless",
      ">textgreater",
      "|textbar",
      "`textasciigrave",
      "\u2026dots",
      "\u2013textendash",
      "\u2014textemdash",
      "\u2018textquoteleft",
      "\u2019textquoteright",
      "\u201ctextquotedblleft",
      "\u201dtextquotedblright",
      "\u00dfss",
      "\u00e6ae",
      "\u00c6AE",
      "\u0153oe",
      "\u0152OE",
      "\u00f8o",
      "\u00d8O",
      "\u0142l",
      "\u0141L",
      "\u0131i",
      "\u00a0space"
    };
    for (String command : commands) {
      SPELLINGS.put(command.charAt(0), "\\" + command.substring(1) + "{}");
    }
    // Only the typewriter font has a straight quote in every encoding.
    SPELLINGS.put('"', "\\texttt{\\char34}");
  }

  private TexText() {}

  /** Returns the spelling, or nothing if pdflatex lacks a character without further packages. */
  static Optional<String> of(String text) {
    StringBuilder tex = new StringBuilder();
    for (char character : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
      String spelling =
          SPELLINGS.containsKey(character) ? SPELLINGS.get(character) : letter(character);
      if (spelling == null) {
        return Optional.empty();
      }
      tex.append(spelling);
    }
    return Optional.of(tex.toString());
  }

  private static String letter(char character) {
    String parts = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD);
    char base = parts.charAt(0);
    if (character >= ' ' && character <= '~') {
      return parts;
    }
    if (parts.length() != 2
        || base > 'z'
        || !Character.isLetter(base)
        || MARKS.indexOf(parts.charAt(1)) < 0) {
      return null;
    }
    boolean losesDot = base == 'i' && MARKS_BELOW.indexOf(parts.charAt(1)) < 0;
    return "\\"
        + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1)))
        + "{"
        + (losesDot ? "\\i" : base)
        + "}";
  }
}
