package org.pqlayout.formats.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.pqlayout.weights.shared.columns.Limits;

/** Reads text one character at a time, counts lines and gives each line end as one newline. */
public final class TextCursor implements Closeable {
  /** What is returned past the last character. */
  public static final int END = -1;

  private static final char DOS_END_OF_FILE = 0x1a;

  private final Source source;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int length;
  private int line = 1;

  /** Reads all of a source. */
  public TextCursor(Source source) throws IOException {
    this(source, source.text());
  }

  /** Reads some text that stems from a source. */
  public TextCursor(Source source, Reader reader) {
    this.source = source;
    this.reader = reader;
  }

  /** Returns the next character without taking it. */
  public int peek() throws IOException {
    int c = peekUnchanged();
    if (c == DOS_END_OF_FILE && position == length - 1 && length < buffer.length) {
      return END;
    }
    return c == '\r' ? '\n' : c;
  }

  /** Takes the next character. */
  public int next() throws IOException {
    int c = peek();
    if (c == END) {
      return END;
    }
    if (buffer[position++] == '\r' && peekUnchanged() == '\n') {
      position++;
    }
    line += c == '\n' ? 1 : 0;
    return c;
  }

  /** Takes the next character if it is the expected one. */
  public boolean accept(int expected) throws IOException {
    if (peek() != expected) {
      return false;
    }
    next();
    return true;
  }

  /** Tells whether the line or the text ends here. */
  public boolean isAtLineEnd() throws IOException {
    int c = peek();
    return c == '\n' || c == END;
  }

  /** Tells whether the next character stands again in this line, as far as that is at hand. */
  boolean recursInLine() {
    for (int at = position + 1; at < length && buffer[at] != '\n' && buffer[at] != '\r'; at++) {
      if (buffer[at] == buffer[position]) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the end of the line. */
  public void skipLine() throws IOException {
    while (!isAtLineEnd()) {
      next();
    }
  }

  /** Takes the next character into a value, unless that passes the limit on a value's length. */
  public void moveTo(StringBuilder value) throws IOException {
    if (value.length() >= Limits.VALUE_LENGTH) {
      throw source.valueTooLong(line);
    }
    value.append((char) next());
  }

  /** Returns the number of the line that the next character is on. */
  public int line() {
    return line;
  }

  /** Returns the file that is being read. */
  public Source source() {
    return source;
  }

  private int peekUnchanged() throws IOException {
    if (position == length) {
      position = 0;
      length = Math.max(reader.read(buffer), 0);
    }
    return length == 0 ? END : buffer[position];
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
