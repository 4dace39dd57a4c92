package org.pqlayout.formats.shared.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.table.FormulaGuard;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.values.Cells;

/** Writes the edge table that Gephi and spreadsheets read. */
public final class CsvWriter {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\r\\n]|^[#%]");

  private CsvWriter() {}

  static void write(Export export, Writer out) throws IOException {
    if (export.hasLayout() && export.network().schedule().isPresent()) {
      write(planFields(export), export.network().raw().edgeCount(), out);
    } else {
      write(fields(export), export.graph().edgeCount(), out);
    }
  }

  private static void write(List<Field> fields, int rowCount, Writer out) throws IOException {
    writeRow(fields.stream().map(Field::name), out);
    for (int edge = 0; edge < rowCount; edge++) {
      int row = edge;
      writeRow(fields.stream().map(field -> field.value(row)), out);
    }
  }

  /** A row for each row of the planner's: their own columns, the crew, and the edge table's. */
  private static List<Field> planFields(Export export) {
    Network network = export.network();
    List<Field> ours = new ArrayList<>();
    for (Field field : fields(export)) {
      if (field.name().matches("Source|Target|Weight|Type|(Source |Target )?Label|pq_.*")
          && !List.of(Schedule.PRIORITY, Schedule.INCLUSIVE_END).contains(field.name())) {
        ours.add(byRow(network, field.name(), field.values()));
      }
    }
    List<Field> fields = new ArrayList<>();
    for (Column column : network.raw().edgeColumns().all()) {
      Field namesake =
          ours.stream()
              .filter(field -> field.name().equalsIgnoreCase(column.name()))
              .findAny()
              .orElse(null);
      boolean isRepeated =
          namesake != null
              && IntStream.range(0, network.raw().edgeCount())
                  .allMatch(row -> column.get(row).equals(namesake.value(row)));
      if (!column.name().startsWith("pq_") && !isRepeated) {
        fields.add(
            new Field(
                (namesake == null ? "" : "original ") + column.name(),
                Field.Type.STRING,
                column::get));
      }
    }
    fields.add(
        byRow(
            network,
            network.raw().edgeColumns().find("crew") == null ? "crew" : "pq_crew",
            job -> export.page(job) == 0 ? "" : "" + export.page(job)));
    fields.addAll(ours);
    return fields;
  }

  private static Field byRow(Network network, String name, IntFunction<String> byEdge) {
    return new Field(
        name,
        Field.Type.STRING,
        row -> network.edgeFor(row) < 0 ? "" : byEdge.apply(network.edgeFor(row)));
  }

  private static List<Field> fields(Export export) {
    Network network = export.network();
    WeightedGraph graph = export.graph();
    List<Field> fields = new ArrayList<>();
    BiConsumer<String, IntFunction<String>> add =
        (name, values) -> fields.add(new Field(name, Field.Type.STRING, values));
    add.accept("Source", edge -> graph.id(graph.source(edge)));
    add.accept("Target", edge -> graph.id(graph.target(edge)));
    add.accept("Weight", edge -> Cells.text(network.weight(edge)));
    add.accept("Type", edge -> export.isDirected(edge) ? "Directed" : "Undirected");
    if (IntStream.range(0, graph.edgeCount()).anyMatch(edge -> network.edgeLabel(edge) != null)) {
      add.accept("Label", edge -> Objects.toString(network.edgeLabel(edge), ""));
    }
    if (IntStream.range(0, graph.nodeCount())
        .anyMatch(node -> !network.label(node).equals(graph.id(node)))) {
      add.accept("Source Label", edge -> network.label(graph.source(edge)));
      add.accept("Target Label", edge -> network.label(graph.target(edge)));
    }
    fields.addAll(export.edgeFields(true));
    if (export.hasLayout()) {
      add.accept("pq_source_order", edge -> "" + (export.position(graph.source(edge)) + 1));
      add.accept("pq_target_order", edge -> "" + (export.position(graph.target(edge)) + 1));
    }
    return fields;
  }

  private static void writeRow(Stream<String> cells, Writer out) throws IOException {
    out.write(row(cells));
  }

  /** Returns a row with its line end, in which no cell can run as a formula. */
  public static String row(Stream<String> cells) {
    return cells.map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(String text) {
    String safe = FormulaGuard.guard(text);
    boolean isPlain = !NEEDS_QUOTES.matcher(safe).find() && Row.trim(safe).equals(safe);
    return isPlain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
