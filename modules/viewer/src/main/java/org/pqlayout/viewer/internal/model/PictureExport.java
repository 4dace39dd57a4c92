package org.pqlayout.viewer.internal.model;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;

/** Writes the window's result to a file, with the window's picture options. */
public final class PictureExport {
  /** The kinds of file that the window writes. */
  public enum FileType {
    SVG(Pictures::writeSvg),
    PDF(Pictures::writePdf),
    TEX(Pictures::writeTikz),
    PNG(Pictures::writePng),
    HTML(Pictures::writeHtml);

    private final Writer writer;

    FileType(Writer writer) {
      this.writer = writer;
    }

    public String extension() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the type that a file's extension names, or else the chosen one. */
    public static FileType of(Path file, FileType chosen) {
      return Stream.of(values())
          .filter(type -> type.complete(file).equals(file))
          .findFirst()
          .orElse(chosen);
    }

    /** Adds the extension to a file name that lacks it. */
    public Path complete(Path file) {
      String name = file.getFileName().toString();
      boolean complete = name.toLowerCase(Locale.ROOT).endsWith("." + extension());
      return complete ? file : file.resolveSibling(name + "." + extension());
    }
  }

  private interface Writer {
    List<String> write(Diagram diagram, PictureOptions options, OutputStream out)
        throws IOException;
  }

  private PictureExport() {}

  /** A stale result is not exported: the file would show it as true. */
  public static boolean isPossible(ArcModel model) {
    return model.scene().isPresent() && !model.status().isStale();
  }

  /** Returns the window's options. The view stays automatic unless the user chose one. */
  public static PictureOptions options(ArcModel model) {
    return model.state().isViewChosen() ? model.options() : model.options().withAutomaticView();
  }

  /**
   * Writes the file in the background, whole or not at all.
   *
   * @param alert hears of a failure, or of what the picture lacks, on the event thread
   */
  public static void start(
      ArcModel model, PictureOptions options, FileType format, Path file, Consumer<String> alert) {
    if (!isPossible(model)) {
      alert.accept(Text.of("export.stale"));
      return;
    }
    Content content = model.scene().orElseThrow().content();

    Threads threads = model.threads();
    model.tell(Text.of("export.busy", file));
    threads.inBackground(
        () -> {
          List<String> problems = new ArrayList<>();
          String outcome =
              Text.of(content.hiddenEdgeCount() == 0 ? "export.done" : "export.unfiltered", file);
          try {
            problems.addAll(write(content.diagram(), options, format, file));
          } catch (IOException | IllegalArgumentException failure) {
            outcome = Text.of("export.failed", file, cause(failure));
            problems.add(outcome);
          }
          String message = outcome;
          threads.onEventThread(
              () -> {
                model.tell(message);
                if (!problems.isEmpty()) {
                  alert.accept(String.join("\n", problems));
                }
              });
        });
  }

  private static List<String> write(
      Diagram diagram, PictureOptions options, FileType format, Path file) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      List<String> warnings;
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
        warnings = format.writer.write(diagram, options, out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return warnings;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String cause(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return Text.of("export.noFolder");
    }
    return failure instanceof AccessDeniedException
        ? Text.of("export.denied")
        : failure.getMessage();
  }
}
