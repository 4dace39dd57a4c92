package org.pqlayout.formats.shared.graph6;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** The graphs of a file or a pipe, which are read one at a time. So they may be endless. */
public final class Graph6Lines implements AutoCloseable {
  /** So many characters from the start of a text are enough for {@link #startLike}. */
  public static final int SAMPLE = 1 << 14;

  private static final Set<String> EXTENSIONS =
      Set.of("g6", "s6", "d6", "graph6", "sparse6", "digraph6");

  /** Files that were joined have headers and byte-order marks in the middle too. */
  private static final Pattern HEADER =
      Pattern.compile("^(\uFEFF|>>(graph|sparse|digraph)6<<|\\s)++");

  private static final Pattern SEVERAL_CELLS = Pattern.compile("[ \\t,;]");
  private static final Pattern START_OF_LONG_LINE = Pattern.compile("(:|&?~)[?-~]{1000,}+");

  private final Reader text;
  private final String name;
  private final Closeable owner;
  private final char[] buffer = new char[SAMPLE];
  private int position;
  private int filled;
  private long line = 1;
  private char previous;

  /**
   * Prepares to read a text that has this name in messages.
   *
   * @param owner what to close after the text
   */
  public Graph6Lines(Reader text, String name, Closeable owner) {
    this.text = text;
    this.name = name;
    this.owner = owner;
  }

  /** Tells whether a lower-case extension names one of the three formats. */
  public static boolean isExtension(String extension) {
    return EXTENSIONS.contains(extension);
  }

  /**
   * Tells whether a text starts with a header, or has graphs on no fewer lines than could be rows
   * of a table. A name such as "Bo" is a graph too, so one line does not settle it.
   */
  public static boolean startLike(String start) {
    if (start.matches("(?s)\\s*>>(graph|sparse|digraph)6<<.*")) {
      return true;
    }
    long graphs = start.lines().map(String::strip).filter(Graph6Lines::isGraph).count();
    long rows = start.lines().map(String::strip).filter(SEVERAL_CELLS.asPredicate()).count();
    return graphs > 0 && graphs >= rows;
  }

  private static boolean isGraph(String line) {
    if (line.isEmpty() || SEVERAL_CELLS.matcher(line).find()) {
      return false;
    }
    try {
      return START_OF_LONG_LINE.matcher(line).matches() || new Decoder(line, "").isPaddedRightly();
    } catch (UserException noGraph) {
      return false;
    }
  }

  /**
   * Returns the next line that is not blank, or null at the end. It waits for no later line.
   *
   * @throws UserException if the file itself cannot be read any further
   */
  public Graph6 next() {
    StringBuilder read = new StringBuilder();
    while (position < filled || fill()) {
      char character = buffer[position++];
      boolean endsLine = character == '\r' || character == '\n' && previous != '\r';
      previous = character;
      if (endsLine) {
        Graph6 graph = graphOn(read, line++);
        if (graph != null) {
          return graph;
        }
        read.setLength(0);
      } else {
        read.append(character);
        Limits.check(read.length(), Limits.BYTES, "byte", name);
      }
    }
    return graphOn(read, line);
  }

  private Graph6 graphOn(StringBuilder read, long number) {
    String bare = HEADER.matcher(read).replaceFirst("").strip();
    return bare.isEmpty() ? null : new Graph6(bare, name, number);
  }

  private boolean fill() {
    try {
      position = 0;
      filled = text.read(buffer);
      return filled > 0;
    } catch (IOException fault) {
      throw Source.refusal(name, fault);
    }
  }

  /** Returns all graphs, and checks every line first, so that no partial list is answered. */
  public List<Graph6> readAll() {
    List<Graph6> graphs = new ArrayList<>();
    for (Graph6 graph = first(); graph != null; graph = next()) {
      graph.check();
      graphs.add(graph);
    }
    return graphs;
  }

  /** Returns the only graph, and refuses a file that has more. */
  public Graph6 only() {
    Graph6 graph = first();
    Graph6 second = next();
    if (second != null) {
      graph.check();
      second.check();
      throw new UserException(
          name + " holds several graphs, and one is needed here; save its line as a file");
    }
    return graph;
  }

  /** Returns the first line as {@link #next} does, and refuses a file that has none. */
  public Graph6 first() {
    Graph6 graph = next();
    if (graph == null) {
      throw new UserException(name + " holds no graph; check that it is the right file");
    }
    return graph;
  }

  @Override
  public void close() {
    try (owner) {
      text.close();
    } catch (IOException fault) {
      throw Source.refusal(name, fault);
    }
  }
}
