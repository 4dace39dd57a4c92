package org.pqlayout.cli.internal.theory;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.Bound;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Network;

/** What {@code pqn recognize} prints. */
final class RecognitionText {
  private RecognitionText() {}

  /** Returns "yes tree cycle", or "no F3 a=0 b=1 c=2 d=3 0-1:1 …" with the two-page weights. */
  static String line(WeightedGraph graph) {
    Recognition recognition = Recognition.of(graph);
    StringJoiner words = new StringJoiner(" ");
    if (recognition.isOnePage()) {
      words.add("yes");
      for (int component = 0; component < recognition.componentCount(); component++) {
        words.add(recognition.family(component).orElseThrow().id());
      }
      return words.toString();
    }
    MinorWitness witness = recognition.witness().orElseThrow();
    WeightedGraph minor = witness.minor().graph();
    words.add("no").add(witness.minor().name());
    for (int node = 0; node < minor.nodeCount(); node++) {
      words.add(
          Arrays.stream(witness.branchSet(node))
              .mapToObj(graph::id)
              .collect(Collectors.joining(",", minor.id(node) + "=", "")));
    }
    double[] weights = witness.weights();
    for (int edge : witness.edges()) {
      words.add(graph.source(edge) + "-" + graph.target(edge) + ":" + (int) weights[edge]);
    }
    return words.toString();
  }

  static void print(Findings findings, boolean isExact, PrintWriter out) {
    out.println(findings.recognition().summary());
    findings.recognition().witness().ifPresent(minor -> printMinor(findings.network(), minor, out));
    out.println();
    printFit(findings, out);
    for (Quantity quantity : findings.quantities()) {
      out.println();
      out.println(findings.bounds().summary(quantity) + ": " + quantity.description() + ".");
      for (Bound bound : findings.bounds().rows(quantity)) {
        String side = bound.isUpper() ? "at most" : "at least";
        out.printf(Locale.ROOT, "  %-8s %,5d  %s%n", side, bound.pages(), bound.reason());
      }
      if (quantity == Quantity.ALL_WEIGHTS && !findings.number().isDecided()) {
        out.println(
            isExact
                ? "  The search left this open. " + advice(findings.number())
                : "  To narrow this, give --exact.");
      }
    }
  }

  private static String advice(PqNumber number) {
    return number
        .whyUpperBoundStays()
        .map(why -> why + " More --time may raise the lower bound.")
        .orElse("Allow more time with --time.");
  }

  private static void printMinor(Network network, MinorWitness witness, PrintWriter out) {
    WeightedGraph minor = witness.minor().graph();
    out.println("  Its branch sets:");
    for (int node = 0; node < minor.nodeCount(); node++) {
      List<Integer> branchSet = Arrays.stream(witness.branchSet(node)).boxed().toList();
      out.println(
          "    " + minor.id(node) + "  " + Words.printable(Words.list(branchSet, network::label)));
    }
    out.println("  Weights that need two pages, whatever the other edges weigh:");
    int[] edges = witness.edges();
    double[] weights = witness.weights();
    for (int i = 0; i < minor.edgeCount(); i++) {
      out.println("    " + (int) weights[edges[i]] + "  " + describe(network, edges[i]));
    }
    if (edges.length > minor.edgeCount()) {
      List<Integer> inner = Arrays.stream(edges).skip(minor.edgeCount()).boxed().toList();
      String list = Words.list(inner, edge -> describe(network, edge));
      out.println("    " + (int) weights[inner.get(0)] + "  inside the branch sets: " + list);
    }
  }

  private static void printFit(Findings findings, PrintWriter out) {
    OnePageFit fit = findings.fit();
    if (fit == null) {
      out.println("No weights were read. To ask about the file's own, give --weight-column.");
      return;
    }
    out.println("One page with the file's own weights? " + fit.summary());
    if (fit.answer() == OnePageFit.Answer.NO) {
      List<Integer> edges = Arrays.stream(fit.witness()).boxed().toList();
      out.println("  " + Words.list(edges, edge -> describe(findings.network(), edge)));
    } else if (fit.answer() == OnePageFit.Answer.UNDECIDED) {
      out.println("  Allow more time with --time.");
    }
  }

  private static String describe(Network network, int edge) {
    WeightedGraph graph = network.graph();
    return Words.printable(
        network.label(graph.source(edge)) + " - " + network.label(graph.target(edge)));
  }
}
