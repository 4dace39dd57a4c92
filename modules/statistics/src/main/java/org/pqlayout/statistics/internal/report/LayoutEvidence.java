package org.pqlayout.statistics.internal.report;

import static org.pqlayout.statistics.internal.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;

/** The part of the report on this layout: its numbers, its largest inversion and its witness. */
final class LayoutEvidence {
  private static final int MOST_ROWS = 100;

  private final Html html;
  private final GephiResult result;
  private final LayoutResult bounded;
  private final PqLayout layout;
  private final Names names;

  LayoutEvidence(Html html, GephiResult result) {
    this.html = html;
    this.result = result;
    bounded = result.layoutResult();
    layout = result.layout();
    names = new Names(result.snapshot());
  }

  void write() {
    int[] inversion = bounded.inversion();
    html.heading(TEXTS.get("numbers"));
    html.table(
        List.of(
            List.of(
                TEXTS.get("column.number"), TEXTS.get("column.value"), TEXTS.get("column.meaning")),
            number("pages", bounded.pages(), TEXTS.get("meaning.pages")),
            number("lowerBound", bounded.lowerBound(), TEXTS.get("meaning." + bounded.scope())),
            number("inversion", inversion.length, TEXTS.get("meaning.inversion"))));
    if (!bounded.isOptimal()) {
      html.paragraph(TEXTS.get("numbers.gap"));
    }
    inversion(inversion);
    witness();
  }

  private static List<String> number(String key, int value, String meaning) {
    return List.of(TEXTS.get("number." + key), TEXTS.get("count", value), meaning);
  }

  private void inversion(int[] edges) {
    html.heading(TEXTS.get("inversion"));
    html.paragraph(
        TEXTS.get(edges.length == 1 ? "inversion.single" : "inversion.text", edges.length));
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            TEXTS.get("column.edge"),
            TEXTS.get("column.weight"),
            TEXTS.get("column.positions"),
            TEXTS.get("column.page")));
    Arrays.stream(edges)
        .boxed()
        .sorted(Comparator.comparingInt(layout::right))
        .limit(MOST_ROWS)
        .forEach(
            e ->
                rows.add(
                    List.of(
                        names.edge(e),
                        result.snapshot().weightText(e),
                        TEXTS.get("span", layout.left(e) + 1, layout.right(e) + 1),
                        TEXTS.get("count", layout.page(e)))));
    html.table(rows);
    if (edges.length > MOST_ROWS) {
      html.paragraph(TEXTS.get("inversion.more", edges.length - MOST_ROWS));
    }
  }

  private void witness() {
    WeightedGraph graph = layout.graph();
    int[] edges = bounded.witness();
    int[] nodes =
        Arrays.stream(edges)
            .flatMap(e -> IntStream.of(graph.source(e), graph.target(e)))
            .map(layout::position)
            .distinct()
            .sorted()
            .map(layout::nodeAt)
            .toArray();
    html.heading(TEXTS.get("witness"));
    html.paragraph(
        TEXTS.get(
            "witness.text",
            edges.length,
            nodes.length,
            bounded.lowerBound(),
            TEXTS.get("scope." + bounded.scope())));
    html.paragraph(TEXTS.get("witness.nodes"), names.nodes(nodes));
  }
}
