package org.pqlayout.formats.shared.layoutfile;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.columns.Cells;

/** Writes format 1, with one edge on each line so that files compare well. */
public final class LayoutFileWriter {
  private final Network network;
  private final LayoutResult result;
  private final Writer out;

  private LayoutFileWriter(Network network, LayoutResult result, Writer out) {
    this.network = network;
    this.result = result;
    this.out = out;
  }

  /** Writes the file, whole or not at all. */
  public static void write(Network network, LayoutResult result, Path file) {
    OutputFile.writeText(file, out -> new LayoutFileWriter(network, result, out).write());
  }

  private void write() throws IOException {
    WeightedGraph graph = network.graph();
    int[] order = result.layout().order();
    out.write("{\n");
    member("format", Claims.FORMAT);
    member("pages", result.pages());
    member("lowerBound", result.lowerBound());
    member("optimal", result.isOptimal());
    member("scope", string(Claims.word(result.scope())));
    member("orderFixed", result.isOrderFixed());
    member("heaviestFirst", network.isHeaviestFirst());
    member("weightColumn", network.isWeighted() ? string(network.weightName()) : null);
    member("order", array(order, node -> string(graph.id(node))));
    if (Arrays.stream(order).anyMatch(node -> !network.label(node).equals(graph.id(node)))) {
      member("labels", array(order, node -> string(network.label(node))));
    }
    member("inversion", array(result.inversion(), String::valueOf));
    member("witness", array(result.witness(), String::valueOf));
    writeEdges(graph);
    out.write("}\n");
  }

  private void writeEdges(WeightedGraph graph) throws IOException {
    String[] ids = new String[graph.nodeCount()];
    Arrays.setAll(ids, node -> string(graph.id(node)));
    out.write("  \"edges\": [");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      out.write(edge == 0 ? "\n" : ",\n");
      out.append("    {\"source\": ").append(ids[graph.source(edge)]);
      out.append(", \"target\": ").append(ids[graph.target(edge)]);
      out.append(", \"weight\": ").append(Cells.text(graph.weight(edge)));
      out.append(", \"page\": ");
      out.append(graph.isLoop(edge) ? "null" : String.valueOf(result.layout().page(edge)));
      out.write('}');
    }
    out.write("\n  ]\n");
  }

  private void member(String key, Object json) throws IOException {
    out.append("  \"").append(key).append("\": ").append(String.valueOf(json)).append(",\n");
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
