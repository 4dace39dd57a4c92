package org.pqlayout.formats.shared.output;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.messages.UserException;

/** Writes beside the target and then renames, so that a file is whole or not there at all. */
public final class OutputFile {
  /** Deleted if the program ends meanwhile. File.deleteOnExit would remember each for ever. */
  private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> DRAFTS.forEach(draft -> draft.toFile().delete())));
  }

  private OutputFile() {}

  /** Writes a file's content to a destination. */
  public interface Content<T> {
    /** Writes everything; closing the destination is not needed. */
    void writeTo(T destination) throws IOException;
  }

  /** Returns the extension in lower case without the dot, or "" if there is none. */
  public static String extension(Path file) {
    return Source.extensionOf(String.valueOf(file.getFileName()));
  }

  /** Refuses, before any work is done, a path that cannot be written or that is an input. */
  public static void check(Path file, List<Path> inputs) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(file, "it is a folder or a device; name a file");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "the folder " + folder + " does not exist; create it first");
    }
    try {
      if (Files.exists(file)) {
        for (Path input : inputs) {
          if (Files.exists(input) && Files.isSameFile(file, input)) {
            throw refusal(file, "it is the input; choose another name");
          }
        }
        if (!Files.isWritable(file)) {
          throw refusal(file, "it is read-only; choose another name");
        }
      } else {
        // Only the file system knows which names it takes.
        probe(file);
      }
      Files.delete(Files.createFile(draftFor(resolve(file))));
    } catch (IOException fault) {
      throw refusal(file, UserException.reason(fault) + "; choose another path");
    }
  }

  private static void probe(Path file) throws IOException {
    try {
      Files.size(file);
    } catch (NoSuchFileException expected) {
      // The name is acceptable and free.
    }
  }

  /** Writes bytes. */
  public static void write(Path file, Content<OutputStream> content) {
    writeFile(
        file,
        draft -> {
          try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
            content.writeTo(stream);
          }
        });
  }

  /** Writes UTF-8 text. */
  public static void writeText(Path file, Content<Writer> content) {
    write(
        file,
        stream -> {
          try (Writer text =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
            content.writeTo(text);
          }
        });
  }

  /** Lets a library that insists on a path write the content. */
  public static void writeFile(Path file, Content<Path> content) {
    try {
      Path target = resolve(file);
      Path draft = draftFor(target);
      DRAFTS.add(draft);
      try {
        content.writeTo(draft);
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(false);
        }
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
        DRAFTS.remove(draft);
      }
    } catch (IOException fault) {
      throw refusal(file, UserException.reason(fault));
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      view.setPermissions(Files.getPosixFilePermissions(old));
    }
  }

  private static Path resolve(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path draftFor(Path target) {
    return target.resolveSibling(".pqn-" + Long.toHexString(new Random().nextLong()) + ".part");
  }

  private static UserException refusal(Path file, String reason) {
    return new UserException("cannot write " + file + ": " + reason);
  }
}
