package org.pqlayout.cli.internal.input;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.formats.shared.NetworkFile;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * The graphs of a command line, one at a time: its files, their lines of graph6, or their parts. At
 * most one file is open, so they may be endless. A file that fails counts as one graph more.
 */
public final class InputGraphs implements AutoCloseable {
  /** A line of graph6 of up to 100 nodes is shorter. */
  private static final int LONGEST_LABEL = 1000;

  private static final int BYTES_PER_EDGE = 10;
  private static final int MOST_EDGES_PER_CHARACTER = 6;
  private static final Pattern PACKED = Pattern.compile("(?i)\\.(gz|gzip|bz2|zip|xlsx|gephi)$");
  private static final Pattern EXTENSIONS =
      Pattern.compile("(?i)(?<=.)\\.[a-z]\\w*(\\.(gz|gzip|bz2|zip))?$");

  private final GraphInput input;
  private final List<Path> files;
  private final String splitColumn;
  private final LayoutSettings settings;
  private final boolean needsWeights;
  private final SafeNames names = new SafeNames();
  private final Deque<InputGraph> ahead = new ArrayDeque<>();
  private int filesBegun;
  private long count;
  private boolean isAlone;

  /** Gives the further graphs of the current file, and then null. */
  private Supplier<InputGraph> rest = () -> null;

  private Graph6Lines lines;

  /**
   * Refuses bad flags, and reads nothing yet.
   *
   * @param splitColumn the edge column whose values make the graphs, or null
   * @param needsWeights whether to refuse a graph if it is not clear which column holds them
   */
  public InputGraphs(
      GraphInput input,
      List<Path> files,
      String splitColumn,
      LayoutSettings settings,
      boolean needsWeights) {
    if (files.stream().filter(InputGraphs::isStandardInput).count() > 1) {
      throw new UserException("standard input can be read only once; give - once");
    }
    input.check();
    this.input = input;
    this.files = files;
    this.splitColumn = splitColumn;
    this.settings = settings;
    this.needsWeights = needsWeights;
  }

  /** Tells whether there is a second graph. Ask before any is taken, and not with a split. */
  public boolean areSeveral() {
    InputGraph first = next(Remarks.IGNORED);
    InputGraph second = next(Remarks.IGNORED);
    ahead.add(first);
    isAlone = second == null;
    return !isAlone && ahead.add(second);
  }

  /** Returns the next graph, or null. A file that is split is read here, with its remarks. */
  public InputGraph next(Remarks remarks) {
    if (!ahead.isEmpty()) {
      return ahead.remove();
    }
    try {
      InputGraph graph = rest.get();
      if (graph != null) {
        return graph;
      }
      rest = () -> null;
      close();
      if (filesBegun == files.size()) {
        return null;
      }
      filesBegun++;
      return begin(remarks);
    } catch (RuntimeException | OutOfMemoryError fault) {
      rest = () -> null;
      return wholeFile(
          0,
          unused -> {
            throw fault;
          });
    }
  }

  private InputGraph begin(Remarks remarks) {
    NetworkFile file = input.files().open(path());
    lines = file.openGraph6().orElse(null);
    if (lines != null) {
      return beginLines(file, lines);
    }
    if (splitColumn != null) {
      Split split = input.split(file, splitColumn, settings, needsWeights, remarks);
      Iterator<String> values = split.values().iterator();
      rest = () -> values.hasNext() ? part(split, values.next()) : null;
      return rest.get();
    }
    long bytes = file.file().path().toFile().length();
    return wholeFile(
        PACKED.matcher(path().toString()).find() ? bytes : bytes / BYTES_PER_EDGE,
        said -> input.read(file, settings, needsWeights, said));
  }

  private InputGraph beginLines(NetworkFile file, Graph6Lines stream) {
    if (splitColumn != null) {
      throw new UserException(
          file.file().name() + " is graph6, whose edges have no columns; drop --split-by");
    }
    Graph6 first = stream.first();
    String stem = names.stem(bareName());
    rest =
        () -> {
          Graph6 line = stream.next();
          return line == null ? null : line(file, line, stem);
        };
    return line(file, first, stem);
  }

  private InputGraph line(NetworkFile file, Graph6 line, String stem) {
    String title = file.file().shortName();
    return graph(
        line.text().length() <= LONGEST_LABEL ? line.text() : line.place(),
        line.place(),
        stem + "-" + line.line(),
        (long) MOST_EDGES_PER_CHARACTER * line.text().length(),
        said ->
            input.read(
                file,
                line,
                isAlone ? title : title + ", line " + line.line(),
                settings,
                needsWeights,
                said));
  }

  private InputGraph part(Split split, String value) {
    String title = bareName() + " (" + Split.label(value) + ")";
    return graph(
        Split.label(value),
        split.place(value),
        names.name(
            (files.size() > 1 ? bareName() + "-" : "") + (value.isEmpty() ? "empty" : value)),
        split.edgeCount(value),
        said -> input.read(split, value, title, needsWeights, said));
  }

  private InputGraph wholeFile(long edges, Function<Remarks, Network> reader) {
    return graph(fileName(), fileName(), names.name(bareName()), edges, reader);
  }

  private InputGraph graph(
      String label, String place, String name, long edges, Function<Remarks, Network> reader) {
    return new InputGraph(++count, label, fileName(), place, name, edges, reader);
  }

  private String fileName() {
    return isStandardInput(path()) ? "standard input" : path().toString();
  }

  private Path path() {
    return files.get(filesBegun - 1);
  }

  private String bareName() {
    return isStandardInput(path())
        ? "graph"
        : EXTENSIONS.matcher(String.valueOf(path().getFileName())).replaceFirst("");
  }

  private static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  @Override
  public void close() {
    Graph6Lines open = lines;
    lines = null;
    if (open != null) {
      open.close();
    }
  }
}
