package org.pqlayout.benchmark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pqlayout.drawing.PagePalette;

/** Plots pages against time, as a share of the file order's pages, for the largest networks. */
final class PagesPlot {
  private static final int MOST_LINES = 10;
  private static final double FIRST_SECOND = 0.1;

  private PagesPlot() {}

  static void write(List<Trace> smallestFirst, Path file) throws IOException {
    List<Trace> traces = smallestFirst.stream().filter(trace -> trace.fileOrderPages > 2).toList();
    XYSeriesCollection lines = new XYSeriesCollection();
    XYStepRenderer renderer = new XYStepRenderer();
    for (Trace trace : traces.subList(Math.max(0, traces.size() - MOST_LINES), traces.size())) {
      XYSeries line = new XYSeries(trace.name);
      trace.points.forEach(
          point ->
              line.add(
                  Math.max(FIRST_SECOND, point.seconds()),
                  100.0 * point.pages() / trace.fileOrderPages));
      renderer.setSeriesPaint(
          lines.getSeriesCount(), PagePalette.color(lines.getSeriesCount() + 1, MOST_LINES));
      renderer.setSeriesStroke(lines.getSeriesCount(), new BasicStroke(2));
      lines.addSeries(line);
    }
    LogAxis time = new LogAxis("seconds");
    time.setNumberFormatOverride(new DecimalFormat("0.#"));
    time.setTickUnit(new NumberTickUnit(1, new DecimalFormat("0.#"), 9));
    time.setMinorTickMarksVisible(true);
    JFreeChart chart =
        new JFreeChart(
            new XYPlot(lines, time, new NumberAxis("pages, in % of file order"), renderer));
    chart.setBackgroundPaint(Color.WHITE);
    ImageIO.write(chart.createBufferedImage(900, 500), "png", file.toFile());
  }
}
