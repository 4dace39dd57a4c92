package org.pqlayout.cli.internal.console;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Standard output, for which a closed pipe is no failure. A reader that has left, as {@code head}
 * does, wants no more, so nothing is lost.
 */
public final class StandardOutput extends PrintWriter {
  private final Pipe pipe;

  /** Writes UTF-8 to a stream that has no buffer of its own. */
  public StandardOutput(OutputStream stream) {
    this(new Pipe(stream));
  }

  private StandardOutput(Pipe pipe) {
    super(pipe, true, StandardCharsets.UTF_8);
    this.pipe = pipe;
  }

  boolean hasLostReader() {
    return pipe.isClosed;
  }

  private static final class Pipe extends FilterOutputStream {
    private volatile boolean isClosed;

    Pipe(OutputStream stream) {
      super(stream);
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
        isClosed = true;
      }
    }
  }
}
