package org.pqlayout.drawing.internal.html;

import static org.pqlayout.drawing.shared.Texts.escape;

import java.awt.Color;
import java.io.StringWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.internal.files.SvgWriter;
import org.pqlayout.drawing.shared.report.Chart;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.drawing.shared.report.ReportView;
import org.pqlayout.drawing.shared.surface.SvgSurface;

/** Renders the report for the web page, as HTML that reads without a script. */
final class PageReport implements ReportView {
  private static final int CHART_WIDTH = 320;

  private static final int MOST_COLUMNS_BESIDE_PROSE = 2;
  private static final int LONGEST_SHORT_CELL = 10;

  private final String finding;
  private final Report report;
  private final StringWriter html = new StringWriter();

  PageReport(Diagram diagram) {
    finding = Report.finding(diagram);
    report = new Report(diagram, UnaryOperator.identity());
    report.write(this, () -> false);
  }

  String summary() {
    return "<strong>" + escape(finding) + "</strong> " + report.size();
  }

  String body() {
    return html.toString();
  }

  @Override
  public void section(String title) {
    html.append("<h3>" + escape(title) + "</h3>");
  }

  @Override
  public void heading(String title) {
    html.append("<h4>" + escape(title) + "</h4>");
  }

  @Override
  public void paragraph(String bold, String text) {
    String start = bold.isEmpty() ? "" : "<b>" + escape(bold) + "</b> ";
    html.append("<p>" + start + escape(text) + "</p>");
  }

  @Override
  public void table(List<List<String>> rows, List<Color> swatches) {
    html.append(endsInProse(rows) ? "<table class=\"wide\">" : "<table>");
    for (int r = 0; r < rows.size(); r++) {
      String tag = r == 0 ? "th" : "td";
      String swatch = r == 0 || swatches.isEmpty() ? "" : swatch(swatches.get(r - 1));
      html.append("<tr>");
      for (String cell : rows.get(r)) {
        html.append("<" + tag + ">" + swatch + "<bdi>" + escape(cell) + "</bdi></" + tag + ">");
        swatch = "";
      }
      html.append("</tr>");
    }
    html.append("</table>");
  }

  /** Tells whether the last column is too wide to stand beside the others in the panel. */
  private static boolean endsInProse(List<List<String>> rows) {
    int last = rows.get(0).size() - 1;
    return last > MOST_COLUMNS_BESIDE_PROSE
        && rows.stream().anyMatch(row -> row.get(last).length() > LONGEST_SHORT_CELL);
  }

  /** The page's security policy allows no style attribute. */
  private static String swatch(Color color) {
    return "<svg class=\"swatch\" viewBox=\"0 0 1 1\"><rect width=\"1\" height=\"1\" fill=\""
        + PagePalette.hex(color)
        + "\"/></svg>";
  }

  @Override
  public void chart(Chart chart) {
    SvgWriter svg = new SvgWriter(html);
    String box = "0 0 " + CHART_WIDTH + " " + Chart.HEIGHT;
    svg.open("svg", "viewBox", box, "role", "img", "aria-label", chart.description());
    chart.paint(new SvgSurface(svg), CHART_WIDTH);
    svg.close();
  }

  @Override
  public void show(Evidence evidence) {
    if (evidence == Evidence.INVERSION) {
      button("inversion", "Show the inversion");
    } else if (evidence == Evidence.WITNESS || evidence == Evidence.COUNTING) {
      button("witness", "Show the edges of the proof");
    }
  }

  private void button(String evidence, String text) {
    html.append("<button type=\"button\" aria-pressed=\"false\" data-evidence=\"" + evidence);
    html.append("\">" + text + "</button>");
  }
}
