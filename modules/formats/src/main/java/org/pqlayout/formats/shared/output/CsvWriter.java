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
import org.pqlayout.weights.shared.values.Cells;

/** Writes the edge table that Gephi and spreadsheets read. */
final class CsvWriter {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\r\\n]|^[#%]");

  private CsvWriter() {}

  static void write(Export export, Writer out) throws IOException {
    List<Field> fields = fields(export);
    writeRow(fields.stream().map(Field::name), out);
    for (int edge = 0; edge < export.graph().edgeCount(); edge++) {
      int row = edge;
      writeRow(fields.stream().map(field -> field.value(row)), out);
    }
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
    out.write(cells.map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n")));
  }

  private static String cell(String text) {
    String safe = FormulaGuard.guard(text);
    boolean isPlain = !NEEDS_QUOTES.matcher(safe).find() && Row.trim(safe).equals(safe);
    return isPlain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
