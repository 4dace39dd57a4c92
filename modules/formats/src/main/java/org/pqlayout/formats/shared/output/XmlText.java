package org.pqlayout.formats.shared.output;

import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.UserException;

/** Escapes text for XML. Unlike StAX, it keeps line breaks and tabs in attribute values. */
final class XmlText {
  private static final char REPLACEMENT = '\uFFFD';

  private XmlText() {}

  /** Returns a space and {@code name="value"}. */
  static String attribute(String name, Object value) {
    return " " + name + "=\"" + escape(value.toString()) + "\"";
  }

  /** As {@link #attribute}, but refuses to change a character, as that could join two nodes. */
  static String id(String name, String id) {
    if (!id.codePoints().allMatch(XmlText::isAllowed)) {
      throw new UserException(
          "the id " + Words.quote(id) + " holds a control character, which XML cannot; use csv");
    }
    return attribute(name, id);
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&':
                  escaped.append("&amp;");
                  break;
                case '<':
                  escaped.append("&lt;");
                  break;
                case '>':
                  escaped.append("&gt;");
                  break;
                case '"':
                  escaped.append("&quot;");
                  break;
                case '\t':
                case '\n':
                case '\r':
                  escaped.append("&#").append(c).append(';');
                  break;
                default:
                  escaped.appendCodePoint(isAllowed(c) ? c : REPLACEMENT);
                  break;
              }
            });
    return escaped.toString();
  }

  private static boolean isAllowed(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}
