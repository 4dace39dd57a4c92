package org.pqlayout.statistics.internal.report;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.report.Chart;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.drawing.shared.report.ReportView;
import org.pqlayout.drawing.shared.surface.Graphics2DSurface;
import org.pqlayout.weights.shared.settings.Settings;

/** Renders the report for Gephi's report window, with pictures that a project can hold. */
public final class GephiReport implements ReportView {
  private static final Bundle TEXTS = Bundle.of(GephiReport.class);

  /** Fits the window beside its scroll bar. */
  private static final int WIDTH = 640;

  private static final int TALLEST_DIAGRAM = 1000;
  private static final int LOWEST_DIAGRAM = 80;

  private final Html html = new Html();
  private int diagramMark = -1;

  private GephiReport() {}

  /**
   * Reports a result, with what its writing had to tell. Once cancelled, leaves out the parts that
   * take time on a large graph.
   */
  public static String of(GephiResult result, List<String> messages, BooleanSupplier cancelled) {
    Diagram diagram = result.diagram();
    Report report = new Report(diagram, flag -> Words.quote(Settings.nameOf(flag)));
    GephiReport view = new GephiReport();
    view.html.lead(report.headline(result.snapshot().isWholeGraph()));
    messages.forEach(view::paragraph);
    report.write(view, cancelled);
    // The diagram is made last, as it gets the room that is left.
    if (view.diagramMark >= 0) {
      Html opening = new Html();
      if (cancelled.getAsBoolean()) {
        opening.paragraph(TEXTS.get("cancelled"), TEXTS.get("cancelled.text"));
      } else {
        picture(
            opening,
            TEXTS.get(isPlan(diagram) ? "timeline.alt" : "diagram.alt"),
            () -> view.largest(diagram));
      }
      view.html.insert(view.diagramMark, opening);
    }
    return view.html.toString();
  }

  /** Reports that there is no result, and why. */
  public static String notice(String headline, String explanation) {
    Html html = new Html();
    html.lead(headline);
    html.paragraph("", explanation);
    return html.toString();
  }

  @Override
  public void section(String title) {
    html.heading(3, title);
  }

  @Override
  public void heading(String title) {
    html.heading(4, title);
  }

  @Override
  public void paragraph(String bold, String text) {
    html.paragraph(bold, text);
  }

  @Override
  public void table(List<List<String>> rows, List<Color> swatches) {
    html.table(rows, swatches);
  }

  @Override
  public int rowsThatFit(List<List<String>> rows) {
    return html.rowsThatFit(rows);
  }

  @Override
  public void chart(Chart chart) {
    picture(
        html,
        chart.description(),
        () -> png(Chart.HEIGHT, graphics -> chart.paint(new Graphics2DSurface(graphics), WIDTH)));
  }

  @Override
  public void diagram() {
    diagramMark = html.mark();
  }

  @Override
  public void show(Evidence evidence) {
    paragraph(TEXTS.get("show." + evidence));
  }

  private static boolean isPlan(Diagram diagram) {
    return Diagrams.schedule(diagram).isPresent();
  }

  /** Dense arcs compress badly, so the diagram shrinks until the project can hold it. */
  private byte[] largest(Diagram diagram) throws IOException {
    // The table of pages is the key, unless the arcs show something else or leave something out.
    // A plan has no such table.
    boolean needsLegend =
        isPlan(diagram)
            || diagram.layout().pageCount() > PagePalette.DISTINCT_PAGES
            || diagram.layout().graph().edgeCount() > Layers.MOST_UNCROWDED_ARCS;
    for (int height = TALLEST_DIAGRAM; ; ) {
      BufferedImage arcs =
          Pictures.image(diagram, PictureOptions.defaults().withLegend(needsLegend), WIDTH, height);
      byte[] png =
          png(
              arcs.getHeight(),
              graphics -> graphics.drawImage(arcs, (WIDTH - arcs.getWidth()) / 2, 0, null));
      if (html.hasRoomFor(png) || height <= LOWEST_DIAGRAM) {
        return png;
      }
      height = Math.max(LOWEST_DIAGRAM, arcs.getHeight() * 3 / 4);
    }
  }

  private static byte[] png(int height, Consumer<Graphics2D> painter) throws IOException {
    BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, height);
    painter.accept(graphics);
    graphics.dispose();
    return Html.png(image);
  }

  /** Adds a picture, or says why not: a full disk or a server without fonts spares the numbers. */
  private static void picture(Html target, String description, Painter painter) {
    try {
      target.image(painter.png(), description);
    } catch (IOException | AWTError | InternalError | UnsatisfiedLinkError e) {
      target.paragraph("", TEXTS.get("picture.failed", e.toString()));
    }
  }

  private interface Painter {
    byte[] png() throws IOException;
  }
}
