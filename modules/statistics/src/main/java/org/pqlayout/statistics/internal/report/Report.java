package org.pqlayout.statistics.internal.report;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.GraphSnapshot;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.drawing.PictureOptions;
import org.pqlayout.drawing.Pictures;
import org.pqlayout.statistics.internal.Texts;

/** The body of the report: the answer, then pictures, then evidence. */
public final class Report {
  static final Texts TEXTS = new Texts(Report.class);

  private static final int DIAGRAM_HEIGHT = 400;
  private static final int SHRINK_STEP = 80;
  private static final int MOST_PAGES_LISTED = 400;
  private static final int PAGES_PER_ROW = 4;
  private static final int MOST_PAGES_BY_CHART = 24;

  private final Html html = new Html();
  private final GephiResult result;
  private final PqLayout layout;
  private final BooleanSupplier cancelled;

  private Report(GephiResult result, BooleanSupplier cancelled) {
    this.result = result;
    this.layout = result.layout();
    this.cancelled = cancelled;
  }

  /**
   * Reports a result, with what its writing had to tell. Once cancelled, leaves out the parts that
   * take time on a large graph.
   */
  public static String of(GephiResult result, List<String> messages, BooleanSupplier cancelled) {
    return new Report(result, cancelled).write(messages);
  }

  /** Reports that there is no result, and why. */
  public static String notice(String headline, String explanation) {
    Html html = new Html();
    html.lead(headline);
    html.paragraph(explanation);
    return html.toString();
  }

  private String write(List<String> messages) {
    answer();
    int top = html.mark();
    if (layout.pageCount() > 0) {
      charts();
      new LayoutEvidence(html, result).write();
      if (!cancelled.getAsBoolean()) {
        new TheoryEvidence(html, result, cancelled).write();
      }
    }
    input(messages);
    if (layout.pageCount() > MOST_PAGES_BY_CHART) {
      html.heading(TEXTS.get("pages.all"));
      pageCounts();
    }
    // The diagram is made last, as it gets the room that is left.
    html.insert(top, opening());
    return html.toString();
  }

  private void answer() {
    GraphSnapshot snapshot = result.snapshot();
    String subject = TEXTS.get(snapshot.isWholeGraph() ? "subject.whole" : "subject.filtered");
    if (layout.pageCount() > 0) {
      html.lead(TEXTS.get("lead", subject, result.summary()));
    } else {
      html.lead(
          TEXTS.get(layout.graph().nodeCount() == 0 ? "lead.noNodes" : "lead.noEdges", subject));
    }
    snapshot.warnings().forEach(warning -> html.paragraph(TEXTS.get("warning"), warning));
  }

  private Html opening() {
    Html opening = new Html();
    if (cancelled.getAsBoolean()) {
      opening.paragraph(TEXTS.get("cancelled"), TEXTS.get("cancelled.text"));
    } else if (layout.pageCount() > 0) {
      opening.paragraph(TEXTS.get("idea", firstOut()));
      picture(opening, "diagram.alt", this::largestDiagram);
    }
    return opening;
  }

  private String firstOut() {
    return TEXTS.get("first." + result.snapshot().settings().heaviestFirst());
  }

  private void charts() {
    html.heading(TEXTS.get("pages"));
    picture(html, "pages.alt", () -> Html.png(PageChart.draw(layout)));
    if (layout.pageCount() <= MOST_PAGES_BY_CHART) {
      pageCounts();
    } else {
      html.paragraph(TEXTS.get("pages.later"));
    }

    if (!cancelled.getAsBoolean()) {
      QueuesInUse queues = new QueuesInUse(layout);
      int busiest = queues.busiestGap(0, queues.gapCount());
      html.heading(TEXTS.get("queues"));
      html.paragraph(
          TEXTS.get(
              "queues.text",
              queues.at(busiest),
              new Names(result.snapshot()).node(layout.nodeAt(busiest)),
              busiest + 1));
      picture(html, "queues.alt", () -> Html.png(QueueChart.draw(layout, queues)));
    }
  }

  private void pageCounts() {
    List<Color> colors = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    for (int page = 1; page <= Math.min(layout.pageCount(), MOST_PAGES_LISTED); page++) {
      colors.add(PagePalette.color(page, layout.pageCount()));
      counts.add(TEXTS.get("pages.count", page, layout.edgesOnPage(page)));
    }
    html.legend(colors, counts, PAGES_PER_ROW);
    if (layout.pageCount() > MOST_PAGES_LISTED) {
      html.paragraph(TEXTS.get("pages.more", layout.pageCount() - MOST_PAGES_LISTED));
    }
  }

  /** Dense arcs compress badly, so the diagram shrinks until the project can hold it. */
  private byte[] largestDiagram() throws IOException {
    for (int height = DIAGRAM_HEIGHT; ; height -= SHRINK_STEP) {
      byte[] png = Html.png(diagram(height));
      if (html.hasRoomFor(png) || height <= SHRINK_STEP) {
        return png;
      }
    }
  }

  /** Draws the layout in the middle of a picture as wide as the charts. */
  private BufferedImage diagram(int height) {
    PictureOptions options = PictureOptions.defaults().withLegend(false);
    BufferedImage arcs = Pictures.image(result.diagram(), options, Chart.WIDTH, height);
    BufferedImage wide =
        new BufferedImage(Chart.WIDTH, arcs.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = wide.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, wide.getWidth(), wide.getHeight());
    graphics.drawImage(arcs, (Chart.WIDTH - arcs.getWidth()) / 2, 0, null);
    graphics.dispose();
    return wide;
  }

  /** Adds a picture, or says why not: a full disk or a server without fonts spares the numbers. */
  private static void picture(Html target, String descriptionKey, Painter painter) {
    try {
      target.image(painter.png(), TEXTS.get(descriptionKey));
    } catch (IOException | AWTError | InternalError | UnsatisfiedLinkError e) {
      target.paragraph(TEXTS.get("picture.failed", e.toString()));
    }
  }

  private void input(List<String> messages) {
    GraphSnapshot snapshot = result.snapshot();
    html.heading(TEXTS.get("input"));
    html.paragraph(
        TEXTS.get(
            "input.size",
            layout.graph().nodeCount(),
            layout.graph().edgeCount(),
            snapshot.weightColumn(),
            firstOut()));
    snapshot.notes().forEach(html::paragraph);
    if (layout.graph().loopCount() == 0 && layout.graph().parallelEdgeCount() == 0) {
      html.paragraph(TEXTS.get("input.simple"));
    }
    messages.forEach(html::paragraph);
    html.paragraph(TEXTS.get("input.columns"));
    html.heading(TEXTS.get("source"));
    html.paragraph(TEXTS.get("source.text"));
  }

  private interface Painter {
    byte[] png() throws IOException;
  }
}
