package org.pqlayout.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream that shows each byte to a check on its way through. */
abstract class WatchedStream extends InputStream {
  private final InputStream stream;
  private long count;

  WatchedStream(InputStream stream) {
    this.stream = stream;
  }

  abstract void sawBytes(byte[] bytes, int offset, int length, long total) throws IOException;

  void sawEnd() throws IOException {}

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = stream.read(bytes, offset, length);
    if (read < 0) {
      sawEnd();
    } else {
      count += read;
      sawBytes(bytes, offset, read, count);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
