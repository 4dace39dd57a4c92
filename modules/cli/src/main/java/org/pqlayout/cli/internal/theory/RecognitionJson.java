package org.pqlayout.cli.internal.theory;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.Bound;
import org.pqlayout.core.bounds.LayoutCover;
import org.pqlayout.core.bounds.LowerBound;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.Family;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.formats.shared.graph6.Graph6;

/** Writes the file of {@code pqn recognize --out}, whose keys docs/theory.md lists. */
final class RecognitionJson {
  private static final int FORMAT = 1;

  private final Writer out;
  private final JsonWriter json;

  RecognitionJson(Writer out) {
    this.out = out;
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  void write(Findings findings) throws IOException {
    WeightedGraph graph = findings.network().graph();
    json.beginObject().name("format").value(FORMAT);
    writeRecognition(graph, findings.recognition());
    if (findings.fit() != null) {
      writeFit(graph, findings.fit());
    }
    writeNumber(graph, findings.number(), findings.quantities());
    writeEdges(graph, findings.recognition(), findings.number(), findings.fit() != null);
    json.endObject();
    out.write('\n');
  }

  /** Asks for each graph's answer in turn, so only one graph's evidence is in memory. */
  void writeList(Iterable<Graph6> lines, Function<Graph6, PqNumber> answers) throws IOException {
    json.beginObject().name("format").value(FORMAT).name("graphs").beginArray();
    for (Graph6 line : lines) {
      WeightedGraph graph = line.graph();
      Recognition recognition = Recognition.of(graph);
      PqNumber number = answers.apply(line);
      json.beginObject().name("graph6").value(line.text());
      writeRecognition(graph, recognition);
      writeNumber(graph, number, List.of(Quantity.ALL_WEIGHTS));
      writeEdges(graph, recognition, number, false);
      json.endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  private void writeNumber(WeightedGraph graph, PqNumber number, List<Quantity> quantities)
      throws IOException {
    json.name("pqn").beginObject();
    json.name("atLeast").value(number.atLeast()).name("atMost").value(number.atMost());
    json.endObject().name("bounds").beginArray();
    for (Quantity quantity : quantities) {
      for (Bound bound : number.bounds().rows(quantity)) {
        writeBound(graph, bound);
      }
    }
    json.endArray();
    if (!number.covers().isEmpty()) {
      json.name("covers").beginArray();
      for (LayoutCover cover : number.covers()) {
        writeCover(graph, cover);
      }
      json.endArray();
    }
  }

  private void writeCover(WeightedGraph graph, LayoutCover cover) throws IOException {
    json.beginObject().name("edges").jsonValue(Arrays.toString(cover.edges()));
    json.name("assumptions").jsonValue(Arrays.deepToString(cover.assumptions().toArray()));
    json.name("layouts").beginArray();
    for (int layout = 0; layout < cover.size(); layout++) {
      json.beginObject().setIndent("");
      json.name("order").beginArray();
      writeIds(graph, cover.order(layout));
      json.endArray()
          .name("pages")
          .jsonValue(Arrays.toString(cover.pages(layout)).replace(" ", ""));
      json.endObject().setIndent("  ");
    }
    json.endArray().endObject();
  }

  private void writeRecognition(WeightedGraph graph, Recognition recognition) throws IOException {
    json.name("onePage").value(recognition.isOnePage());
    json.name("summary").value(recognition.summary());
    json.name("parallelEdges").value(graph.parallelEdgeCount());
    IntStream.Builder[] members = new IntStream.Builder[recognition.componentCount()];
    Arrays.setAll(members, component -> IntStream.builder());
    for (int node = 0; node < graph.nodeCount(); node++) {
      members[recognition.componentOf(node)].add(node);
    }
    json.name("components").beginArray();
    for (int component = 0; component < members.length; component++) {
      json.beginObject();
      json.name("family").value(recognition.family(component).map(Family::id).orElse(null));
      writeNodes("nodes", graph, members[component].build().toArray());
      json.endObject();
    }
    json.endArray();
    if (!recognition.isOnePage()) {
      writeMinor(graph, recognition.witness().orElseThrow());
    }
  }

  private void writeMinor(WeightedGraph graph, MinorWitness witness) throws IOException {
    WeightedGraph minor = witness.minor().graph();
    json.name("minor").beginObject().name("name").value(witness.minor().name());
    json.name("branchSets").beginObject();
    for (int node = 0; node < minor.nodeCount(); node++) {
      writeNodes(minor.id(node), graph, witness.branchSet(node));
    }
    json.endObject().name("edges").jsonValue(Arrays.toString(witness.edges())).endObject();
  }

  private void writeFit(WeightedGraph graph, OnePageFit fit) throws IOException {
    json.name("givenWeights").beginObject();
    json.name("onePage").value(fit.answer().name().toLowerCase(Locale.ROOT));
    if (fit.answer() == OnePageFit.Answer.YES) {
      writeNodes("order", graph, fit.layout().orElseThrow().order());
    } else if (fit.answer() == OnePageFit.Answer.NO) {
      json.name("witness").jsonValue(Arrays.toString(fit.witness()));
    }
    json.endObject();
  }

  private void writeBound(WeightedGraph graph, Bound bound) throws IOException {
    json.beginObject().name("of").value(bound.quantity().symbol());
    json.name("side").value(bound.isUpper() ? "upper" : "lower");
    json.name("pages").value(bound.pages());
    json.name("name").value(bound.name()).name("reason").value(bound.reason());
    if (bound instanceof LowerBound lower) {
      writeNodes("nodes", graph, lower.nodes());
    }
    json.endObject();
  }

  private void writeEdges(
      WeightedGraph graph, Recognition recognition, PqNumber number, boolean weighted)
      throws IOException {
    double[] twoPageWeights = recognition.witness().map(MinorWitness::weights).orElse(null);
    double[] hardWeights = number.hardWeights();
    json.name("edges").beginArray();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      json.beginObject().setIndent("");
      json.name("source").value(graph.id(graph.source(edge)));
      json.name("target").value(graph.id(graph.target(edge)));
      if (weighted) {
        json.name("weight").value(graph.weight(edge));
      }
      if (twoPageWeights != null) {
        json.name("twoPageWeight").value((long) twoPageWeights[edge]);
      }
      json.name("hardWeight").value((long) hardWeights[edge]);
      json.endObject().setIndent("  ");
    }
    json.endArray();
  }

  private void writeNodes(String key, WeightedGraph graph, int[] nodes) throws IOException {
    json.name(key).beginArray().setIndent("");
    writeIds(graph, nodes);
    json.endArray().setIndent("  ");
  }

  private void writeIds(WeightedGraph graph, int[] nodes) throws IOException {
    for (int node : nodes) {
      json.value(graph.id(node));
    }
  }
}
