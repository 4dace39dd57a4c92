package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.formats.shared.input.InputFile;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remarks;

/** Tells a file or a pipe of graph6, sparse6 or digraph6 from all others, and opens it. */
public final class Graph6Files {
  private Graph6Files() {}

  /** Opens the graphs, or else leaves the file to be read in another format. */
  public static Optional<Graph6Lines> open(InputFile file, ReadOptions options) {
    try {
      if (file.isPipe() && startsWithGraphs(file.pipe(), options)) {
        Reader text = new InputStreamReader(file.pipe(), StandardCharsets.UTF_8);
        return Optional.of(new Graph6Lines(text, file.name(), () -> {}));
      }
      Source source = Source.open(file, options.entry().orElse(null), null, Remarks.IGNORED);
      Graph6Lines lines = null;
      try {
        if (holdsGraphs(source, options)) {
          lines = new Graph6Lines(source.uncheckedText(), source.name(), source);
        }
        return Optional.ofNullable(lines);
      } finally {
        if (lines == null) {
          source.close();
        }
      }
    } catch (IOException fault) {
      throw Source.refusal(file.name(), fault);
    }
  }

  /** Waits for the first line only, because a generator may take long over the next. */
  private static boolean startsWithGraphs(InputStream pipe, ReadOptions options)
      throws IOException {
    pipe.mark(Graph6Lines.SAMPLE);
    StringBuilder start = new StringBuilder();
    boolean hasLine = false;
    int next = 0;
    while (next >= 0 && start.length() < Graph6Lines.SAMPLE && (!hasLine || pipe.available() > 0)) {
      next = pipe.read();
      start.append(next < 0 ? '\n' : (char) next);
      hasLine |= next == '\n';
    }
    pipe.reset();
    return options
        .format()
        .map(
            format ->
                Graph6Lines.isExtension(format)
                    && start.chars().allMatch(c -> c > 0 && c < '\u0080'))
        .orElseGet(() -> !describeTable(options) && Graph6Lines.startLike(start.toString()));
  }

  static boolean holdsGraphs(Source file, ReadOptions options) throws IOException {
    if (options.format().isPresent()) {
      return Graph6Lines.isExtension(options.format().get());
    }
    if (Graph6Lines.isExtension(file.extension())) {
      return true;
    }
    if (describeTable(options) || file.isZip() || Signatures.namesGraphFormat(file.extension())) {
      return false;
    }
    try (Reader text = file.uncheckedText()) {
      char[] start = new char[Graph6Lines.SAMPLE];
      int length = IOUtils.read(text, start);
      return Graph6Lines.startLike(new String(start, 0, length).replace("\uFEFF", ""));
    }
  }

  private static boolean describeTable(ReadOptions options) {
    return options.table().isPresent()
        || options.separator().isPresent()
        || options.header().isPresent();
  }

  /** Adds the file's only graph to a network. */
  static void read(Source file, RawNetwork network) throws IOException {
    try (Graph6Lines lines = new Graph6Lines(file.uncheckedText(), file.name(), () -> {})) {
      lines.only().addTo(network);
    }
  }
}
