package org.pqlayout.cli.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.formats.shared.output.CsvWriter;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.messages.UserException;

/** The table of results. Each row is written at once and in one piece, so a kill cuts none. */
final class Summary implements AutoCloseable {
  private static final String START = "graph,nodes,edges,";

  private final Map<String, Function<Outcome, Object>> columns = new LinkedHashMap<>();
  private final Path path;
  private final Console console;

  /** Null for standard output. */
  private RandomAccessFile file;

  /** Starts the table with its header. */
  Summary(Path path, PageRule rule, List<SummaryColumn> more, Console console) {
    this.path = path;
    this.console = console;
    columns.put("graph", outcome -> outcome.graph().label());
    add("nodes", result -> result.layout().graph().nodeCount());
    add("edges", result -> result.layout().graph().edgeCount());
    columns.put("rule", outcome -> rule.name().toLowerCase(Locale.ROOT));
    add("pages", LayoutResult::pages);
    add("lowerBound", LayoutResult::lowerBound);
    add("optimal", LayoutResult::isOptimal);
    add("inversion", result -> result.inversion().length);
    add("leftOut", result -> result.layout().leftOutCount());
    columns.put("seconds", outcome -> String.format(Locale.ROOT, "%.3f", outcome.seconds()));
    columns.put("error", outcome -> outcome.failure() == null ? "" : outcome.failure().message());
    columns.put("number", outcome -> outcome.graph().number());
    columns.put("file", outcome -> outcome.graph().file());
    columns.put("name", outcome -> outcome.graph().name());
    columns.put("warnings", outcome -> String.join(" ", outcome.warnings()));
    more.forEach(column -> add(column.name(), column.value()));
    write(columns.keySet().stream());
  }

  static boolean isStandardOutput(Path path) {
    return path.toString().equals("-");
  }

  /** Refuses a path that cannot be written, or that holds something else than such a table. */
  static void check(Path path, List<Path> inputs) {
    if (isStandardOutput(path)) {
      return;
    }
    if (!OutputFile.extension(path).equals("csv")) {
      throw new UserException(
          "cannot write " + path + ": end its name in .csv, or give - for standard output");
    }
    OutputFile.check(path, inputs);
    // The shell turns "--summary *.csv" into a command that would overwrite the first graph.
    if (path.toFile().length() > 0) {
      try (InputStream old = Files.newInputStream(path)) {
        if (!new String(old.readNBytes(START.length()), StandardCharsets.UTF_8).equals(START)) {
          throw new UserException(
              "cannot write "
                  + path
                  + ": it holds something else than a summary; choose another name");
        }
      } catch (IOException fault) {
        throw refusal(path, fault);
      }
    }
  }

  private void add(String name, Function<LayoutResult, Object> value) {
    columns.put(name, outcome -> outcome.result() == null ? null : value.apply(outcome.result()));
  }

  void add(Outcome outcome) {
    write(columns.values().stream().map(cell -> Objects.toString(cell.apply(outcome), "")));
  }

  private void write(Stream<String> cells) {
    String row = CsvWriter.row(cells);
    if (isStandardOutput(path)) {
      console.out().print(row);
      console.out().flush();
      return;
    }
    try {
      if (file == null) {
        file = new RandomAccessFile(path.toFile(), "rw");
        file.setLength(0);
      }
      append(row.getBytes(StandardCharsets.UTF_8));
    } catch (IOException fault) {
      throw refusal(path, fault);
    }
  }

  /** A full disk may take half a row. */
  private void append(byte[] row) throws IOException {
    long end = file.getFilePointer();
    try {
      file.write(row);
    } catch (IOException fault) {
      file.setLength(end);
      throw fault;
    }
  }

  private static UserException refusal(Path path, IOException fault) {
    return new UserException("cannot write " + path + ": " + UserException.reason(fault), fault);
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException fault) {
      throw refusal(path, fault);
    }
  }
}
