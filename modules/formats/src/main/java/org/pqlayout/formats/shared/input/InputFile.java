package org.pqlayout.formats.shared.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** Bytes that can be read many times. */
public final class InputFile {
  private final Path path;
  private final String name;

  public InputFile(Path path, String name) {
    this.path = path;
    this.name = name;
  }

  /** Returns where they lie. */
  public Path path() {
    return path;
  }

  /** Returns what messages call them; its extension tells the format. */
  public String name() {
    return name;
  }

  /** Returns a file as it is, and a copy of what a pipe holds. */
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
    try (InputStream pipe = Files.newInputStream(file)) {
      return copyOf(pipe, file.toString());
    } catch (IOException fault) {
      throw unreadable(file.toString(), fault);
    }
  }

  /** Returns the file that a command's argument names, or a copy of standard input for "-". */
  public static InputFile ofArgument(Path argument) {
    return argument.toString().equals("-") ? copyOf(System.in, "standard input") : of(argument);
  }

  private static InputFile copyOf(InputStream stream, String name) {
    try {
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
      return new InputFile(copy, name);
    } catch (IOException fault) {
      throw unreadable(name, fault);
    }
  }

  private static UserException unreadable(String name, IOException fault) {
    return new UserException("cannot read " + name + ": " + UserException.reason(fault), fault);
  }

  /** Returns the name without its folder. */
  public String shortName() {
    return String.valueOf(Path.of(name).getFileName());
  }
}
