package org.pqlayout.cli.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Standard output that passes on every failure but a closed pipe. A reader that has left, as {@code
 * head} does, wants no more, so nothing is lost.
 */
public final class StandardOutput extends FilterOutputStream {
  /** Writes to a stream that has no buffer of its own. */
  public StandardOutput(OutputStream stream) {
    super(stream);
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException failure) {
      // Java gives only the system's words. In another language they count as a failure.
      if (!String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw failure;
      }
    }
  }
}
