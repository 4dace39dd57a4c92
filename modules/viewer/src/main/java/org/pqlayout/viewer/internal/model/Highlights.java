package org.pqlayout.viewer.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.report.Figure;
import org.pqlayout.viewer.internal.model.Highlight.Line;

/** Works out what stands out for a selection or a kind of evidence. Each takes a pass or two. */
final class Highlights {
  private Highlights() {}

  /** A selection goes before the evidence. */
  static Highlight of(Content content, Target selection, Evidence evidence) {
    if (selection.isEdge()) {
      return conflicts(content, selection.edge());
    }
    if (selection.isNode()) {
      return node(content, selection.node());
    }
    switch (evidence) {
      case INVERSION:
        return inversion(content);
      case WITNESS:
        return witness(content);
      case MINOR:
        return minor(content);
      default:
        return Highlight.NONE;
    }
  }

  /** Lists a node's ties, heaviest first. */
  private static Highlight node(Content content, int node) {
    List<Line> ties =
        Arrays.stream(content.edgesOf(node))
            .mapToObj(edge -> line(content, edge))
            .sorted(
                Comparator.<Line>comparingDouble(tie -> -content.diagram().shownWeight(tie.edge()))
                    .thenComparingInt(Line::page))
            .collect(Collectors.toList());
    return Highlight.of(
        content.graph(), Target.ofNode(node), content.label(node), content.nodeFacts(node), ties);
  }

  /** Lists, for each other page, the edges there that conflict with the given one. */
  private static Highlight conflicts(Content content, int edge) {
    PqLayout layout = content.layout();
    List<List<Line>> onPage = new ArrayList<>();
    for (int page = 0; page <= layout.pageCount(); page++) {
      onPage.add(new ArrayList<>());
    }
    List<Line> lines = new ArrayList<>();
    String explanation = content.edgeFacts(edge) + ".";
    if (layout.page(edge) > 0) {
      for (int other = 0; other < content.graph().edgeCount(); other++) {
        int page = layout.page(other);
        Optional<String> kind = layout.conflict(edge, other).map(found -> found.kind().toString());
        if (page > 0 && kind.isPresent()) {
          onPage.get(page).add(new Line(page, other, kind.get()));
        }
      }
      for (int page = 1; page <= layout.pageCount(); page++) {
        if (page != layout.page(edge)) {
          List<Line> conflicts = onPage.get(page);
          List<Line> full = conflicts.isEmpty() ? filling(content, page, edge) : List.of();
          List<Line> inTheWay = full.isEmpty() ? conflicts : full;
          String key = full.isEmpty() ? "conflicts.page" : "conflicts.full";
          lines.add(new Line(page, -1, Text.of(key, content.pageName(page), inTheWay.size())));
          lines.addAll(inTheWay);
        }
      }
      explanation +=
          " "
              + (lines.isEmpty()
                  ? Text.of("conflicts.onePage", content.page())
                  : content.say("conflicts.text", content.page()));
    }
    return Highlight.of(
        content.graph(), Target.ofEdge(edge), content.edgeName(edge), explanation, lines);
  }

  /** Returns the edges that first fill a page to its capacity under an edge, if any do. */
  private static List<Line> filling(Content content, int page, int edge) {
    PqLayout layout = content.layout();
    if (layout.capacity().isEmpty()) {
      return List.of();
    }
    int[] beside =
        IntStream.range(0, content.graph().edgeCount())
            .filter(other -> layout.page(other) == page)
            .filter(other -> layout.left(other) < layout.right(edge))
            .filter(other -> layout.left(edge) < layout.right(other))
            .boxed()
            .sorted(Comparator.comparingInt(layout::left))
            .mapToInt(Integer::intValue)
            .toArray();
    PriorityQueue<Integer> open = new PriorityQueue<>(Comparator.comparingInt(layout::right));
    for (int other : beside) {
      while (!open.isEmpty() && layout.right(open.peek()) <= layout.left(other)) {
        open.remove();
      }
      open.add(other);
      if (open.size() == layout.capacity().getAsInt()) {
        return byPage(content, open.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return List.of();
  }

  private static Highlight inversion(Content content) {
    int[] edges = content.result().inversion();
    List<Line> lines =
        Arrays.stream(edges).mapToObj(edge -> line(content, edge)).collect(Collectors.toList());
    String text = content.say("inversion.text", edges.length, content.pages(edges.length));
    return Highlight.of(content.graph(), Target.NONE, Text.of("inversion.title"), text, lines);
  }

  private static Highlight witness(Content content) {
    LayoutResult result = content.result();
    int[] edges = result.witness();
    String text =
        content.say(
                "witness.text",
                edges.length,
                content.pages(result.lowerBound()),
                Figure.scope(result))
            + LowerBoundProof.reason(result).map(" "::concat).orElse("");
    return Highlight.of(
        content.graph(), Target.NONE, Text.of("witness.title"), text, byPage(content, edges));
  }

  private static Highlight minor(Content content) {
    if (content.layout().rule() != PageRule.PRIORITY) {
      String text = Text.of("minor.otherRule.text", PageWords.page(content.layout().rule()));
      return Highlight.of(
          content.graph(), Target.NONE, Text.of("minor.otherRule"), text, List.of());
    }
    Recognition recognition = Recognition.of(content.graph());
    Optional<MinorWitness> witness = recognition.witness();
    if (witness.isEmpty()) {
      String text = Text.of("minor.none.text", recognition.summary());
      return Highlight.of(content.graph(), Target.NONE, Text.of("minor.none"), text, List.of());
    }
    return Highlight.of(
        content.graph(),
        Target.NONE,
        Text.of("minor.title", witness.get().minor().name()),
        Text.of("minor.text", witness.get().minor().description()),
        byPage(content, witness.get().edges()));
  }

  private static List<Line> byPage(Content content, int[] edges) {
    return Arrays.stream(edges)
        .mapToObj(edge -> line(content, edge))
        .sorted(
            Comparator.comparingInt(Line::page)
                .thenComparingInt(line -> content.graph().rank(line.edge())))
        .collect(Collectors.toList());
  }

  private static Line line(Content content, int edge) {
    return new Line(content.layout().page(edge), edge, "");
  }
}
