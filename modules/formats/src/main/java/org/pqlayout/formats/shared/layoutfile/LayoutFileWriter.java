package org.pqlayout.formats.shared.layoutfile;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RuleCount;
import org.pqlayout.core.Shuffles;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.values.Cells;

/** Writes a layout file, with one edge on each line so that files compare well. */
public final class LayoutFileWriter {
  private final Network network;
  private final LayoutResult result;
  private final Writer out;
  private final String[] ids;

  private LayoutFileWriter(Network network, LayoutResult result, Writer out) {
    this.network = network;
    this.result = result;
    this.out = out;
    ids = new String[network.graph().nodeCount()];
    Arrays.setAll(ids, node -> string(network.graph().id(node)));
  }

  /** Writes the file, whole or not at all. */
  public static void write(Network network, LayoutResult result, Path file) {
    OutputFile.writeText(file, out -> new LayoutFileWriter(network, result, out).write());
  }

  private void write() throws IOException {
    WeightedGraph graph = network.graph();
    PqLayout layout = result.layout();
    int[] order = layout.order();
    out.write("{\n");
    member("format", Claims.formatFor(layout.rule(), layout.capacity().orElse(0)));
    if (layout.rule() != PageRule.PRIORITY) {
      member("rule", string(Claims.word(layout.rule())));
    }
    if (layout.capacity().isPresent()) {
      member("capacity", layout.capacity().getAsInt());
    }
    member("pages", result.pages());
    member("lowerBound", result.lowerBound());
    member("optimal", result.isOptimal());
    member("scope", string(Claims.word(result.scope())));
    member("orderFixed", result.isOrderFixed());
    member("heaviestFirst", network.isHeaviestFirst());
    member("weightColumn", network.isWeighted() ? string(network.weightName()) : null);
    member("order", nodes(order));
    if (Arrays.stream(order).anyMatch(node -> !network.label(node).equals(graph.id(node)))) {
      member("labels", array(order, node -> string(network.label(node))));
    }
    if (!result.constraints().isEmpty()) {
      member("constraints", constraints(result.constraints()));
    }
    if (result.shuffles().isPresent()) {
      member("shuffles", shuffles(result.shuffles().get()));
    }
    if (!result.comparedRules().isEmpty()) {
      member(
          "comparedRules",
          result.comparedRules().stream()
              .map(LayoutFileWriter::compared)
              .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]")));
    }
    if (result.counting().isPresent()) {
      member("counting", counting(result.counting().get()));
    }
    int[] kept = IntStream.range(0, graph.edgeCount()).filter(e -> !layout.isLeftOut(e)).toArray();
    IntFunction<String> indexAmongKept = edge -> String.valueOf(Arrays.binarySearch(kept, edge));
    member("inversion", array(result.inversion(), indexAmongKept));
    member("witness", array(result.witness(), indexAmongKept));
    if (result.pageBudget().isPresent()) {
      writeEdges(
          "leftOut", IntStream.range(0, graph.edgeCount()).filter(layout::isLeftOut).toArray());
      out.write(",\n");
    }
    writeEdges("edges", kept);
    out.write("\n}\n");
  }

  private String constraints(OrderConstraints constraints) {
    StringJoiner json = object();
    int[][] groups = constraints.groups();
    if (groups.length > 0) {
      json.add("\"groups\": " + array(groups.length, group -> nodes(groups[group])));
    }
    if (constraints.beforeCount() > 0) {
      IntFunction<String> pair = i -> nodes(constraints.earlier(i), constraints.later(i));
      json.add("\"before\": " + array(constraints.beforeCount(), pair));
    }
    constraints.first().ifPresent(node -> json.add("\"first\": " + ids[node]));
    constraints.last().ifPresent(node -> json.add("\"last\": " + ids[node]));
    return json.toString();
  }

  private static StringJoiner shuffles(Shuffles shuffles) {
    return object()
        .add("\"own\": " + shuffles.own())
        .add("\"pages\": " + array(shuffles.pages(), String::valueOf));
  }

  private static String compared(RuleCount count) {
    return String.format(
        Locale.ROOT,
        "{\"rule\": %s, \"pages\": %d, \"lowerBound\": %d}",
        string(Claims.word(count.rule())),
        count.pages(),
        count.lowerBound());
  }

  private StringJoiner counting(CountingBound counting) {
    double[] tops = counting.bandTops();
    return object()
        .add("\"nodes\": " + nodes(counting.nodes()))
        .add("\"bandTops\": " + array(tops.length, band -> Cells.text(tops[band])))
        .add("\"suffix\": " + counting.suffix())
        .add("\"cells\": " + counting.cells())
        .add("\"multipliers\": " + array(counting.multipliers(), String::valueOf));
  }

  private void writeEdges(String key, int[] edges) throws IOException {
    WeightedGraph graph = network.graph();
    out.append("  \"").append(key).append("\": [");
    for (int edge : edges) {
      out.write(edge == edges[0] ? "\n" : ",\n");
      out.append("    {\"source\": ").append(ids[graph.source(edge)]);
      out.append(", \"target\": ").append(ids[graph.target(edge)]);
      out.append(", \"weight\": ").append(Cells.text(graph.weight(edge)));
      if (!result.layout().isLeftOut(edge)) {
        out.append(", \"page\": ");
        out.append(graph.isLoop(edge) ? "null" : String.valueOf(result.layout().page(edge)));
      }
      out.write('}');
    }
    out.write("\n  ]");
  }

  private void member(String key, Object json) throws IOException {
    out.append("  \"").append(key).append("\": ").append(String.valueOf(json)).append(",\n");
  }

  private static StringJoiner object() {
    return new StringJoiner(",\n    ", "{\n    ", "\n  }");
  }

  private String nodes(int... nodes) {
    return array(nodes, node -> ids[node]);
  }

  private static String array(int length, IntFunction<String> json) {
    return array(IntStream.range(0, length).toArray(), json);
  }

  private static String array(int[] items, IntFunction<String> json) {
    return Arrays.stream(items).mapToObj(json).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String string(String text) {
    StringWriter json = new StringWriter();
    try (JsonWriter writer = new JsonWriter(json)) {
      writer.value(text);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return json.toString();
  }
}
