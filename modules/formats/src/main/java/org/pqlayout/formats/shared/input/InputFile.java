package org.pqlayout.formats.shared.input;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** Bytes that can be read many times. A pipe is copied to a file when its path is first needed. */
public final class InputFile {
  private final String name;
  private Path path;
  private Opener opener;
  private InputStream pipe;

  private interface Opener {
    InputStream open() throws IOException;
  }

  public InputFile(Path path, String name) {
    this.path = path;
    this.name = name;
  }

  private InputFile(Opener opener, String name) {
    this.opener = opener;
    this.name = name;
  }

  /** Returns where they lie. */
  public synchronized Path path() {
    if (path == null) {
      try (InputStream rest = pipe()) {
        path = copyOf(rest);
      } catch (IOException fault) {
        throw new UserException("cannot read " + name + ": " + UserException.reason(fault), fault);
      }
    }
    return path;
  }

  /** Tells whether the bytes are still in a pipe. */
  public synchronized boolean isPipe() {
    return path == null;
  }

  /** Returns that pipe. What is read from it and not reset is missing from a later copy. */
  public synchronized InputStream pipe() throws IOException {
    if (pipe == null) {
      pipe = new BufferedInputStream(opener.open());
    }
    return pipe;
  }

  /** Returns what messages call them; its extension tells the format. */
  public String name() {
    return name;
  }

  /** Returns a file or a named pipe. */
  public static InputFile of(Path file) {
    if (Files.isRegularFile(file)) {
      return new InputFile(file, file.toString());
    }
    if (!Files.exists(file)) {
      throw new UserException(file + ": no such file; check the name and the folder");
    }
    if (Files.isDirectory(file)) {
      throw new UserException(file + " is a folder; name a file");
    }
    // The stream of Files.newInputStream asks for its position, which a pipe does not have.
    return new InputFile(() -> new FileInputStream(file.toFile()), file.toString());
  }

  /** Returns the file that a command's argument names, or standard input for "-". */
  public static InputFile ofArgument(Path argument) {
    return argument.toString().equals("-")
        ? new InputFile(() -> CloseShieldInputStream.wrap(System.in), "standard input")
        : of(argument);
  }

  private Path copyOf(InputStream stream) throws IOException {
    Path copy = Files.createTempFile("pqn-", ".input");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
        total += read;
        Limits.check(total, Limits.BYTES, "byte", name);
        out.write(buffer, 0, read);
      }
    }
    return copy;
  }

  /** Returns the name without its folder. */
  public String shortName() {
    return String.valueOf(Path.of(name).getFileName());
  }
}
