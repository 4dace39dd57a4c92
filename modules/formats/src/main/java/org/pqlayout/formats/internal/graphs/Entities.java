package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.html.parser.DTD;
import javax.swing.text.html.parser.Entity;
import javax.swing.text.html.parser.ParserDelegator;

/** Decodes the character entities of HTML, which GML and Graphviz use too. */
final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,8}));");
  private static final int HEXADECIMAL = 16;

  private Entities() {}

  /** Leaves an unknown entity as it stands. */
  static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(found -> Matcher.quoteReplacement(character(found)));
  }

  private static String character(MatchResult found) {
    if (found.group(3) == null) {
      return Character.toString(
          found.group(1) != null
              ? Integer.parseInt(found.group(1))
              : Integer.parseInt(found.group(2), HEXADECIMAL));
    }
    Entity named = Names.HTML.getEntity(found.group(3));
    return named != null && named.isGeneral()
        ? named.getString()
        : found.group().replace("&apos;", "'");
  }

  /** The JDK's own table, loaded only for a file that needs it. */
  private static final class Names {
    static final DTD HTML = load();

    private static DTD load() {
      // Making a parser is what fills the table.
      new ParserDelegator();
      try {
        return DTD.getDTD("html32");
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
    }
  }
}
