package org.pqlayout.formats.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pqlayout.weights.shared.columns.Limits;

/** A zip file whose entries are checked against the size limit and their checksums. */
public final class Archive implements Closeable {
  private final ZipFile zip;
  private final String name;

  /** Opens a file that has this name in messages. */
  public Archive(Path file, String name) throws IOException {
    // Names that are not flagged as UTF-8 may be in any code page; this one decodes all bytes.
    this.zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    this.name = name;
  }

  /** Returns the names of the files inside, without those that macOS adds. */
  public List<String> names() {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipEntry::getName)
        .filter(entry -> !entry.startsWith("__MACOSX/") && !entry.endsWith(".DS_Store"))
        .collect(Collectors.toList());
  }

  /** Tells whether the archive holds a file of this name. */
  public boolean has(String entry) {
    return zip.getEntry(entry) != null;
  }

  /** Reads every entry once, for formats that spread over several, to check the total size. */
  public void checkAll() throws IOException {
    long total = 0;
    for (String entry : names()) {
      total += Math.min(zip.getEntry(entry).getSize(), Limits.BYTES + 1);
    }
    Limits.check(total, Limits.BYTES, "unpacked byte", name);
    for (String entry : names()) {
      try (InputStream stream = open(entry)) {
        stream.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  /** Opens an entry. The stream fails if the bytes differ from the stated size or checksum. */
  public InputStream open(String entryName) throws IOException {
    ZipEntry entry = zip.getEntry(entryName);
    if (entry == null) {
      throw new ZipException("it lacks " + entryName);
    }
    Limits.check(entry.getSize(), Limits.BYTES, "unpacked byte", name);
    CRC32 checksum = new CRC32();
    return new WatchedStream(zip.getInputStream(entry)) {
      @Override
      void sawBytes(byte[] bytes, int offset, int length, long total) throws ZipException {
        checksum.update(bytes, offset, length);
        if (total > entry.getSize()) {
          throw new ZipException(entryName + " is larger than stated");
        }
      }

      @Override
      void sawEnd() throws ZipException {
        if (checksum.getValue() != entry.getCrc()) {
          throw new ZipException("the checksum of " + entryName + " is wrong");
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
