package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.report.ReportView.Evidence;

/** The part of the report that backs its numbers: the largest inversion and the witness. */
final class LayoutEvidence {
  private static final int MOST_ROWS = 50;

  private final ReportView view;
  private final Diagram diagram;
  private final PqLayout layout;
  private final Names names;
  private final PageWords words;

  LayoutEvidence(ReportView view, Diagram diagram) {
    this.view = view;
    this.diagram = diagram;
    layout = diagram.layout();
    names = new Names(diagram);
    words = PageWords.of(diagram);
  }

  void write() {
    view.table(Figure.table(diagram));
    diagram.result().filter(result -> result.lowerBound() > 1).ifPresent(this::witness);
    if (layout.largestInversion().length > 1) {
      inversion(layout.largestInversion());
    }
  }

  private void witness(LayoutResult result) {
    int[] edges = result.witness();
    int[] nodes = names.endsOf(edges);
    view.heading(TEXTS.get("witness", result.lowerBound(), words.page()));
    view.paragraph(
        TEXTS.get(
            "witness.text",
            edges.length,
            nodes.length,
            result.lowerBound(),
            Figure.scope(result),
            Figure.limits(layout)));
    if (layout.capacity().isPresent()) {
      overload(edges, result.lowerBound());
    }
    LowerBoundProof.reason(result).ifPresent(view::paragraph);
    result.counting().map(LayoutEvidence::counting).ifPresent(view::paragraph);
    view.paragraph(TEXTS.get("witness.nodes"), names.nodes(nodes));
    view.show(result.counting().isPresent() ? Evidence.COUNTING : Evidence.WITNESS);
  }

  /** Gives the reason for a witness that is too large for fewer pages, whatever the rule. */
  private void overload(int[] edges, int pages) {
    Peak peak =
        new Peak(layout, Arrays.stream(edges).filter(edge -> layout.page(edge) > 0).toArray());
    if (peak.pages() >= pages) {
      view.paragraph(
          TEXTS.get(
              "witness.load",
              peak.height(),
              names.inSentence(peak.node()),
              layout.capacity().getAsInt()));
    }
  }

  private static String counting(CountingBound bound) {
    return TEXTS.get(
        "witness.counting",
        bound.nodes().length,
        bound.suffix(),
        bound.cells(),
        bound.bandTops().length,
        bound.pages());
  }

  private void inversion(int[] edges) {
    view.heading(TEXTS.get("inversion"));
    view.paragraph(TEXTS.get("inversion.text." + layout.rule(), edges.length));
    view.show(Evidence.INVERSION);
    List<List<String>> rows = new ArrayList<>();
    List<String> headings = new ArrayList<>(Report.columns("edge", "weight", "positions"));
    headings.add(PageWords.capitalised(words.page()));
    rows.add(headings);
    Arrays.stream(edges)
        .boxed()
        .sorted(Comparator.comparingInt(layout::right))
        .limit(MOST_ROWS)
        .map(this::row)
        .forEach(rows::add);
    if (!words.weightsMatter()) {
      rows.replaceAll(row -> List.of(row.get(0), row.get(2), row.get(3)));
    }
    view.table(rows);
    if (edges.length > MOST_ROWS) {
      view.paragraph(TEXTS.get("more", edges.length - MOST_ROWS));
    }
  }

  private List<String> row(int edge) {
    return List.of(
        names.edge(edge),
        diagram.weightText(edge),
        TEXTS.get("span", layout.left(edge) + 1, layout.right(edge) + 1),
        TEXTS.get("count", layout.page(edge)));
  }
}
