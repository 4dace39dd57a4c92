package org.pqlayout.drawing.internal.html;

import static org.pqlayout.drawing.internal.Texts.count;
import static org.pqlayout.drawing.internal.Texts.escape;

import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.internal.Texts;

/** The page's report, as HTML that reads without a script. */
final class Report {
  private static final int LISTED_EDGES = 50;

  private final Diagram diagram;
  private final PqLayout layout;
  private final WeightedGraph graph;

  Report(Diagram diagram) {
    this.diagram = diagram;
    this.layout = diagram.layout();
    this.graph = layout.graph();
  }

  String summary() {
    String answer =
        diagram.result().map(LayoutResult::summary).orElse(count(layout.pageCount(), "page"));
    return "<strong>"
        + escape(answer)
        + "</strong> "
        + count(graph.nodeCount(), "node")
        + ", "
        + count(graph.edgeCount(), "edge");
  }

  String body() {
    StringBuilder html = new StringBuilder();
    html.append(
        paragraph(
            "This layout puts "
                + count(graph.edgeCount() - graph.loopCount(), "edge")
                + " on "
                + count(layout.pageCount(), "page")
                + ". Each page is a priority queue: along the spine, an edge enters at its first node and leaves at its second, and by then it is the "
                + (diagram.isHeaviestFirst() ? "heaviest" : "lightest")
                + " in its queue."));
    diagram.result().ifPresent(result -> html.append(lowerBound(result)));
    html.append(inversion());
    // A caller that gives notes knows more about these things, and says them itself.
    html.append(diagram.notes().isEmpty() ? remarks() : "");
    diagram.notes().forEach(note -> html.append(paragraph(note)));
    return html.toString();
  }

  private String remarks() {
    String loops =
        graph.loopCount() == 0
            ? ""
            : paragraph(
                "Self-loops need no page and are drawn in grey: "
                    + Texts.number(graph.loopCount())
                    + " here.");
    int repeats = graph.parallelEdgeCount();
    String parallel =
        repeats == 0
            ? ""
            : paragraph(
                "Edges between the same two nodes are kept apart: "
                    + Texts.number(repeats)
                    + " here.");
    boolean equal = graph.distinctWeights() == 1 && graph.edgeCount() > 1;
    return loops
        + parallel
        + (equal
            ? paragraph(
                "All weights are equal, so any order fits one page and the count says nothing about the network.")
            : "");
  }

  private String lowerBound(LayoutResult result) {
    if (result.lowerBound() == 0) {
      return "";
    }
    String scope =
        result.isSeparated()
            ? "Every order with one side before the other"
            : "Every order of the nodes";
    String claim =
        (result.isOrderFixed() ? "This order of the nodes" : scope)
            + " needs at least "
            + count(result.lowerBound(), "page")
            + (result.isOptimal()
                ? ", so this layout is optimal."
                : ". The true minimum lies between that and " + layout.pageCount() + ".");
    int witness = result.witness().length;
    return "<h3>Lower bound: "
        + result.lowerBound()
        + "</h3>"
        + paragraph(claim)
        + (witness < 2
            ? ""
            : button("witness", "Show the " + count(witness, "edge") + " of the proof"));
  }

  private String inversion() {
    int[] edges = layout.largestInversion();
    if (edges.length < 2) {
      return "";
    }
    StringBuilder html = new StringBuilder("<h3>Largest inversion: " + edges.length + "</h3>");
    html.append(
        paragraph(
            "No two of these edges can share a page. That bounds this order of the nodes only."));
    html.append(button("inversion", "Show the inversion"));
    html.append("<table><tr><th>Edge</th><th>Weight</th><th>Page</th></tr>");
    for (int i = 0; i < Math.min(edges.length, LISTED_EDGES); i++) {
      int edge = edges[i];
      html.append("<tr><td>")
          .append(label(graph.source(edge)))
          .append(diagram.isDirected(edge) ? " \u2192 " : " \u2013 ")
          .append(label(graph.target(edge)));
      html.append("</td><td>")
          .append(escape(diagram.weightText(edge)))
          .append("</td><td>")
          .append(layout.page(edge))
          .append("</td></tr>");
    }
    html.append("</table>");
    if (edges.length > LISTED_EDGES) {
      html.append(paragraph("And " + Texts.number(edges.length - LISTED_EDGES) + " more."));
    }
    return html.toString();
  }

  private String label(int node) {
    return "<bdi>" + escape(diagram.label(node)) + "</bdi>";
  }

  private static String button(String evidence, String text) {
    return "<button type=\"button\" aria-pressed=\"false\" data-evidence=\""
        + evidence
        + "\">"
        + text
        + "</button>";
  }

  private static String paragraph(String text) {
    return "<p>" + escape(text) + "</p>";
  }
}
