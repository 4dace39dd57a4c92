package org.pqlayout.formats.internal.source;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.shared.input.InputFile;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/** An input file, seen through its zip, gzip or bzip2 wrapping. It can be read many times. */
public final class Source implements Closeable {
  private static final int BUFFER = 1 << 16;
  private static final Set<String> PACKINGS = Set.of("gz", "gzip", "bz2", "zip");
  private static final Pattern COMPANION =
      Pattern.compile("(?i)(.*/)?(readme|licen[cs]e|copying)[^/]*|.*\\.(md|pdf|html?|png|jpe?g)");

  private final Path file;
  private final Charset chosenEncoding;
  private final Remarks remarks;
  private final Opener plain;
  private String name;
  private String extension;
  private Opener opener;
  private boolean isPacked;
  private Archive archive;
  private Path unpacked;
  private Charset encoding;

  private interface Opener {
    InputStream open() throws IOException;
  }

  /** Reads something from a source. */
  public interface Reading<T> {
    /** Returns what was read. */
    T from(Source source) throws IOException;
  }

  private Source(InputFile input, Charset chosenEncoding, Remarks remarks) {
    file = input.path();
    this.chosenEncoding = chosenEncoding;
    this.remarks = remarks;
    name = input.name();
    String plainName = input.shortName();
    extension = extensionOf(plainName);
    if (PACKINGS.contains(extension)) {
      extension = extensionOf(plainName.substring(0, plainName.lastIndexOf('.')));
    }
    plain = () -> Files.newInputStream(file);
    opener = plain;
  }

  /**
   * Opens a file, reads it and closes it. Each fault of the file becomes a {@link UserException}.
   *
   * @param entry the file to take from a zip archive, or null for its only one
   * @param encoding the encoding of text without a byte-order mark, or null to detect it
   */
  public static <T> T read(
      Path file, String entry, Charset encoding, Remarks remarks, Reading<T> reading) {
    return read(InputFile.of(file), entry, encoding, remarks, reading);
  }

  /** Opens a file, reads it and closes it. */
  public static <T> T read(
      InputFile file, String entry, Charset encoding, Remarks remarks, Reading<T> reading) {
    try (Source source = open(file, entry, encoding, remarks)) {
      Limits.check(Files.size(file.path()), Limits.BYTES, "byte", file.name());
      return reading.from(source);
    } catch (IOException fault) {
      throw refusal(file.name(), fault);
    }
  }

  /** Opens a file of any size, for a reader that keeps little of it. The caller closes it. */
  public static Source open(InputFile file, String entry, Charset encoding, Remarks remarks)
      throws IOException {
    Source source = new Source(file, encoding, remarks);
    try {
      source.unwrap(entry);
      return source;
    } catch (IOException | RuntimeException fault) {
      source.close();
      throw fault;
    }
  }

  /** Returns the error for a file that could not be read to its end. */
  public static UserException refusal(String name, IOException fault) {
    String reason = UserException.reason(fault);
    return new UserException(
        fault instanceof FileSystemException
            ? "cannot read " + name + ": " + reason
            : name + " is damaged or cut short (" + reason + "); save or download it again",
        fault);
  }

  /** Returns a name's extension in lower case without the dot, or "" if there is none. */
  public static String extensionOf(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private void unwrap(String entry) throws IOException {
    if (startsWith("\u001f\u008b")) {
      opener = () -> new GZIPInputStream(plain.open(), BUFFER);
      isPacked = true;
    } else if (head().matches("(?s)BZh[1-9]1AY&SY.*")) {
      opener = () -> Bzip2.unpack(plain.open());
      isPacked = true;
    } else if (isZip() && !extension.equals("gephi")) {
      archive = new Archive(file, name);
      if (!archive.has("[Content_Types].xml") && !archive.has("xl/workbook.xml")) {
        String chosen = chooseEntry(entry);
        opener = () -> archive.open(chosen);
        extension = extensionOf(chosen);
        name += " (" + chosen + ")";
      }
    }
  }

  private String chooseEntry(String wanted) {
    List<String> names = archive.names();
    List<String> matches =
        names.stream()
            .filter(
                entry ->
                    wanted == null
                        ? !COMPANION.matcher(entry).matches()
                        : entry.equals(wanted) || entry.endsWith("/" + wanted))
            .collect(Collectors.toList());
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (names.contains("mimetype")) {
      throw error("OpenDocument files are not read; save the sheet as xlsx or CSV");
    }
    throw error(
        names.isEmpty()
            ? "the archive is empty"
            : "choose one file with --entry: " + Words.list(names, Words::quote));
  }

  private InputStream limited(InputStream stream) {
    return new WatchedStream(stream) {
      @Override
      void sawBytes(byte[] bytes, int offset, int length, long total) {
        Limits.check(total, Limits.BYTES, "unpacked byte", name);
      }
    };
  }

  /** Returns the name to use in messages. */
  public String name() {
    return name;
  }

  /** Returns the lower-case extension of the file inside any wrapping. */
  public String extension() {
    return extension;
  }

  /** Returns the first bytes, one character each. */
  public String head() throws IOException {
    try (InputStream stream = bytes()) {
      return new String(stream.readNBytes(512), StandardCharsets.ISO_8859_1);
    }
  }

  /** Tells whether the content starts with these bytes, given as one character each. */
  public boolean startsWith(String signature) throws IOException {
    return head().startsWith(signature);
  }

  /** Tells whether the content is itself a zip file, as workbooks and Gephi projects are. */
  public boolean isZip() throws IOException {
    return startsWith("PK\u0003\u0004") || startsWith("PK\u0005\u0006");
  }

  /** Opens the content from its start. */
  public InputStream bytes() throws IOException {
    return isPacked ? limited(opener.open()) : opener.open();
  }

  /**
   * Opens the content as text of any length, without looking through it first. That suits a format
   * of ASCII lines, in which a bad byte spoils only its own line.
   */
  public Reader uncheckedText() throws IOException {
    Charset marked = Encodings.marked(head());
    return new InputStreamReader(opener.open(), marked == null ? StandardCharsets.UTF_8 : marked);
  }

  /** Opens the content as text, without its byte-order mark. */
  public BufferedReader text() throws IOException {
    if (encoding == null) {
      encoding = Encodings.detect(this, chosenEncoding);
    }
    BufferedReader text = new BufferedReader(new InputStreamReader(bytes(), encoding), BUFFER);
    do {
      text.mark(1);
    } while (text.read() == '\uFEFF');
    text.reset();
    return text;
  }

  /** Returns at most so many characters from the start of the text. */
  public String sample(int length) throws IOException {
    CharBuffer start = CharBuffer.allocate(length);
    try (Reader text = text()) {
      int read = 0;
      while (read >= 0 && start.hasRemaining()) {
        read = text.read(start);
      }
    }
    return start.flip().toString();
  }

  /** Returns the content as a file, for formats that need random access. */
  public Path asFile() throws IOException {
    if (opener == plain) {
      return file;
    }
    if (unpacked == null) {
      unpacked = Files.createTempFile("pqn-", ".unpacked");
      try (InputStream from = bytes();
          OutputStream to = Files.newOutputStream(unpacked)) {
        from.transferTo(to);
      }
    }
    return unpacked;
  }

  /** Returns an error about the whole file. */
  public UserException error(String message) {
    return new UserException(name + ": " + message);
  }

  /** Returns an error about one line. */
  public UserException error(int line, String message) {
    return new UserException(name + ", line " + line + ": " + message);
  }

  /** Returns the error for a value past the limit on its length. */
  public UserException valueTooLong(int line) {
    return error(
        line,
        "a value is longer than the limit of "
            + Words.count(Limits.VALUE_LENGTH, "character")
            + "; look for a quote that is never closed");
  }

  /** Tells the user how the file was read. */
  public void note(String message) {
    remarks.note(name + ": " + message);
  }

  /** Tells the user that the file may not mean what was read. */
  public void warn(String message) {
    remarks.warn(name + ": " + message);
  }

  @Override
  public void close() throws IOException {
    if (unpacked != null) {
      Files.deleteIfExists(unpacked);
    }
    if (archive != null) {
      archive.close();
    }
  }

  /** Keeps the library from loading for other files. */
  private static final class Bzip2 {
    static InputStream unpack(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
    }
  }
}
