package org.pqlayout.formats.internal.graphs;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.TextCursor;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** Splits the bracketed formats GML, TLP and DOT into words, quoted strings and signs. */
final class Tokens implements Closeable {
  /** The formats differ in their signs, comments and escapes. */
  enum Syntax {
    GML("[]", '#'),
    TLP("()", ';'),
    DOT("{}[];,=:+", '#');

    private final String signs;
    private final char comment;

    Syntax(String signs, char comment) {
      this.signs = signs;
      this.comment = comment;
    }
  }

  private enum Kind {
    WORD,
    STRING,
    SIGN,
    END
  }

  private static final class Token {
    private final Kind kind;
    private final String text;
    private final int line;

    Token(Kind kind, String text, int line) {
      this.kind = kind;
      this.text = text;
      this.line = line;
    }

    Kind kind() {
      return kind;
    }

    String text() {
      return text;
    }

    int line() {
      return line;
    }
  }

  private final TextCursor text;
  private final Syntax syntax;
  private final Deque<Token> ahead = new ArrayDeque<>();
  private int depth;

  Tokens(Source file, Syntax syntax) throws IOException {
    this.text = new TextCursor(file);
    this.syntax = syntax;
  }

  boolean isAtEnd() throws IOException {
    return peek().kind == Kind.END;
  }

  /** Tells whether a sign or an unquoted keyword comes next. */
  boolean isAt(String expected) throws IOException {
    return peek().kind != Kind.STRING && peek().text.equalsIgnoreCase(expected);
  }

  boolean accept(String expected) throws IOException {
    return isAt(expected) && ahead.poll() != null;
  }

  void expect(String expected) throws IOException {
    if (!accept(expected)) {
      throw unexpected(expected);
    }
  }

  /** Takes an opening bracket, and refuses nesting that could overflow the stack. */
  void open(String bracket) throws IOException {
    expect(bracket);
    Limits.check(++depth, Limits.DEPTH, "nested level", text.source().name());
  }

  /** Takes the closing bracket if it comes next. */
  boolean close(String bracket) throws IOException {
    boolean isClosed = accept(bracket);
    depth -= isClosed ? 1 : 0;
    return isClosed;
  }

  /** Takes a word or a string. */
  String value() throws IOException {
    if (peek().kind == Kind.SIGN || isAtEnd()) {
      throw unexpected("a name or a value");
    }
    return ahead.poll().text;
  }

  int line() throws IOException {
    return peek().line;
  }

  UserException unexpected(String expected) throws IOException {
    return text.source()
        .error(
            line(),
            isAtEnd()
                ? "the file ends where " + expected + " should follow; is it cut short?"
                : "expected " + expected + " but found " + Words.quote(peek().text));
  }

  private Token peek() throws IOException {
    while (ahead.isEmpty()) {
      scan();
    }
    return ahead.peek();
  }

  private void scan() throws IOException {
    int line = text.line();
    int c = text.peek();
    if (c == TextCursor.END) {
      ahead.add(new Token(Kind.END, "", line));
    } else if (isSpace(c)) {
      text.next();
    } else if (c == syntax.comment) {
      text.skipLine();
    } else if (syntax == Syntax.DOT && text.accept('/')) {
      skipDotComment();
    } else if (c == '"' || c == '<' && syntax == Syntax.DOT) {
      ahead.add(new Token(Kind.STRING, c == '"' ? quoted() : markup(), line));
    } else if (syntax.signs.indexOf(c) >= 0) {
      ahead.add(new Token(Kind.SIGN, Character.toString(text.next()), line));
    } else {
      scanWord(line);
    }
  }

  private void scanWord(int line) throws IOException {
    StringBuilder word = new StringBuilder();
    String arrow = null;
    while (arrow == null && isInWord(text.peek(), word)) {
      if (syntax != Syntax.DOT || !text.accept('-')) {
        text.moveTo(word);
      } else if (text.peek() == '-' || text.peek() == '>') {
        arrow = "-" + (char) text.next();
      } else {
        word.append('-');
      }
    }
    if (word.length() > 0) {
      ahead.add(new Token(Kind.WORD, word.toString(), line));
    }
    if (arrow != null) {
      ahead.add(new Token(Kind.SIGN, arrow, line));
    }
  }

  private boolean isInWord(int c, StringBuilder word) {
    if (c == '+' && word.toString().matches("-?[\\d.]+[eE]")) {
      return true;
    }
    boolean startsComment = c == '/' && syntax == Syntax.DOT;
    return c != TextCursor.END
        && !isSpace(c)
        && c != '"'
        && !startsComment
        && syntax.signs.indexOf(c) < 0;
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private void skipDotComment() throws IOException {
    int line = text.line();
    if (text.accept('/')) {
      text.skipLine();
      return;
    }
    if (!text.accept('*')) {
      throw text.source().error(line, "a name with a slash needs quotes");
    }
    int c;
    do {
      requireMore(line, "comment");
      c = text.next();
    } while (c != '*' || !text.accept('/'));
  }

  private String quoted() throws IOException {
    int line = text.line();
    StringBuilder value = new StringBuilder();
    boolean isInInnerQuote = false;
    text.next();
    while (!text.accept('"')) {
      requireMore(line, "quote");
      if (!text.accept('\\')) {
        text.moveTo(value);
      } else if (syntax != Syntax.GML) {
        takeEscaped(value, line);
      } else if (!text.accept('"')) {
        value.append('\\');
      } else if (!isInInnerQuote && (isSpace(text.peek()) || text.peek() == ']')) {
        // GML has no escapes, but some programs write \" around a word.
        return value + "\\";
      } else {
        isInInnerQuote = !isInInnerQuote;
        value.append('"');
      }
    }
    return value.toString();
  }

  private void takeEscaped(StringBuilder value, int line) throws IOException {
    if (!text.accept('\n')) {
      if (text.peek() != '"' && text.peek() != '\\') {
        value.append('\\');
      }
      requireMore(line, "quote");
      text.moveTo(value);
    }
  }

  /** Returns the text of an HTML-like string, without its tags. */
  private String markup() throws IOException {
    int line = text.line();
    StringBuilder value = new StringBuilder();
    text.next();
    for (int open = 1; open > 1 || !text.accept('>'); text.moveTo(value)) {
      requireMore(line, "< >");
      open += text.peek() == '<' ? 1 : text.peek() == '>' ? -1 : 0;
    }
    return Entities.decode(
            value
                .toString()
                .replaceAll("(?i)<(br|/td)\\b[^<>]*+>", " ")
                .replaceAll("<[^<>]*+>", ""))
        .replaceAll("\\s+", " ")
        .strip();
  }

  private void requireMore(int line, String what) throws IOException {
    if (text.peek() == TextCursor.END) {
      throw text.source().error(line, "a " + what + " is never closed; is the file cut short?");
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
