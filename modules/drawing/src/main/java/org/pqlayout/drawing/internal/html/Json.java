package org.pqlayout.drawing.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.pqlayout.core.shared.Words;

/** Streams JSON that may stand inside a script element: no text in it can open or close a tag. */
final class Json {
  private final Writer out;
  private boolean first = true;

  Json(Writer out) {
    this.out = out;
  }

  /** Opens an object: the top one if the key is null. */
  void open(String key) throws IOException {
    if (key != null) {
      key(key);
    }
    out.write('{');
    first = true;
  }

  void close() throws IOException {
    out.write('}');
    first = false;
  }

  /** Writes a member whose value is a string, a finite number or a boolean. */
  void put(String key, Object value) throws IOException {
    key(key);
    value(value);
  }

  void putArray(String key, int length, IntFunction<Object> values) throws IOException {
    key(key);
    out.write('[');
    for (int i = 0; i < length; i++) {
      if (i > 0) {
        out.write(',');
      }
      value(values.apply(i));
    }
    out.write(']');
  }

  private void key(String key) throws IOException {
    out.write((first ? "\"" : ",\"") + key + "\":");
    first = false;
  }

  private void value(Object value) throws IOException {
    if (value instanceof String) {
      String escaped =
          Words.printable((String) value)
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("<", "\\u003c");
      out.write('"' + escaped + '"');
    } else if (value instanceof Double) {
      out.write(Float.toString(((Double) value).floatValue()));
    } else {
      out.write(String.valueOf(value));
    }
  }
}
