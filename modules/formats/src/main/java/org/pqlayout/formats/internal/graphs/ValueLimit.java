package org.pqlayout.formats.internal.graphs;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.pqlayout.weights.shared.columns.Limits;

/** Stops a parser that has no limit of its own inside a value that is too long. */
final class ValueLimit extends FilterReader {
  /** An escape takes up to six characters for one, and the parser reads ahead. */
  private static final long MOST_CHARACTERS = 7L * Limits.VALUE_LENGTH;

  private long allowed = Long.MAX_VALUE;

  /** Has the parser read one value. */
  interface Value {
    String read() throws IOException;
  }

  ValueLimit(Reader text) {
    super(text);
  }

  /** Returns the value, or nothing if it is too long. */
  Optional<String> take(Value value) throws IOException {
    allowed = MOST_CHARACTERS;
    try {
      return Optional.of(value.read()).filter(text -> text.length() <= Limits.VALUE_LENGTH);
    } catch (IOException fault) {
      if (allowed >= 0) {
        throw fault;
      }
      return Optional.empty();
    } finally {
      allowed = Long.MAX_VALUE;
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (allowed < 0) {
      throw new IOException("a value is too long");
    }
    int count = super.read(buffer, offset, length);
    allowed -= Math.max(count, 0);
    return count;
  }
}
