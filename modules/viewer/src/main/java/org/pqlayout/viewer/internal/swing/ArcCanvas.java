package org.pqlayout.viewer.internal.swing;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JPanel;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Evidence;
import org.pqlayout.viewer.internal.model.Highlight;
import org.pqlayout.viewer.internal.model.LatestJob;
import org.pqlayout.viewer.internal.model.Scene;
import org.pqlayout.viewer.internal.model.Sweep;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.model.Text;
import org.pqlayout.viewer.internal.paint.Camera;
import org.pqlayout.viewer.internal.paint.Emphasis;
import org.pqlayout.viewer.internal.paint.Frame;
import org.pqlayout.viewer.internal.paint.Projection;

/** The picture. Frames are painted in the background; the event thread copies the newest. */
public final class ArcCanvas extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final double ZOOM_STEP = 1.5;
  private static final int LARGEST_LABEL = 13;

  private final transient ArcModel model;
  private final transient LatestJob frameJob;
  private transient Camera camera = Camera.FIT;
  private transient Scene scene;
  private transient Frame frame;
  private transient List<Object> requested = List.of();
  private transient Highlight highlight = Highlight.NONE;
  private Evidence framed = Evidence.NONE;
  private int sweepPosition = -1;
  private double ratio = 1;
  private Point pointer;

  /** Creates the picture of a model. */
  public ArcCanvas(ArcModel model) {
    this.model = model;
    frameJob = new LatestJob(model.threads());
    setName("canvas");
    setFocusable(true);
    setMinimumSize(new Dimension(100, 100));
    getAccessibleContext().setAccessibleName(Text.of("canvas.tip"));
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            repaint();
          }
        });
    model.addListener(this::update);
  }

  /** Returns where things are in the window now, if there is a scene. */
  public Optional<Projection> projection() {
    return model
        .scene()
        .map(shown -> new Projection(shown, camera, getSize(), labelFont().getSize2D()));
  }

  /** Returns the newest frame. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Moves the camera. */
  public void look(Function<Projection, Camera> move) {
    projection().map(move).ifPresent(moved -> camera = moved);
    repaint();
  }

  void fit() {
    look(projection -> Camera.FIT);
  }

  void zoomIn() {
    look(projection -> projection.zoomed(ZOOM_STEP, middle()));
  }

  void zoomOut() {
    look(projection -> projection.zoomed(1 / ZOOM_STEP, middle()));
  }

  /** Brings a node into sight, close enough to read its neighbours' labels. */
  void zoomToNode(int node) {
    int position = scene.content().layout().position(node);
    look(projection -> projection.showing(position, 1.1 * labelFont().getSize2D()));
  }

  void reveal(int position) {
    look(projection -> projection.showing(position, 0));
  }

  /** Sets where the mouse is, or null if it is outside or the keys are in use. */
  void setPointer(Point point) {
    pointer = point;
    repaint();
  }

  Point2D middle() {
    return new Point2D.Double(getWidth() / 2.0, getHeight() / 2.0);
  }

  private static Font labelFont() {
    Font font = Widgets.font();
    return font.deriveFont(
        Math.min(font.getSize2D(), Math.max(LARGEST_LABEL, 0.8f * font.getSize2D())));
  }

  private void update() {
    Scene shown = model.scene().orElse(null);
    if (shown == null) {
      frame = null;
    } else if (scene == null || !showsSameSpine(shown)) {
      camera = Camera.FIT;
    }
    scene = shown;
    int position = model.player().sweep().map(Sweep::position).orElse(-1);
    if (position >= 0 && position != sweepPosition) {
      reveal(position);
    }
    sweepPosition = position;
    frameNewEvidence();
    getAccessibleContext().setAccessibleDescription(String.join(". ", InfoCard.spoken(model)));
    repaint();
  }

  /** On a long spine the evidence would be a speck, so choosing it zooms to it, once. */
  private void frameNewEvidence() {
    if (model.highlight() == highlight) {
      return;
    }
    highlight = model.highlight();
    if (model.evidence() != framed && model.selection().equals(Target.NONE) && scene != null) {
      framed = model.evidence();
      IntSummaryStatistics positions =
          highlight.nodes().stream().map(scene.content().layout()::position).summaryStatistics();
      if (positions.getCount() > 0) {
        look(projection -> projection.framing(positions.getMin(), positions.getMax()));
      }
    }
  }

  private boolean showsSameSpine(Scene other) {
    return other.content().graph() == scene.content().graph()
        && other.options().view() == scene.options().view();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Theme theme = Widgets.theme();
    ratio = Math.max(1, g.getTransform().getScaleX());
    projection().ifPresent(projection -> requestFrame(projection, theme));
    if (frame == null || !frame.suits(getSize(), ratio)) {
      g.setColor(theme.background());
      g.fillRect(0, 0, getWidth(), getHeight());
    }
    if (frame != null) {
      frame.copyTo(g);
    }
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(theme.mutedInk());
    if (isFocusOwner()) {
      g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
    }
    paintNote(g, theme);
    projection().ifPresent(projection -> InfoCard.paint(g, model, projection, pointer, getSize()));
    g.dispose();
  }

  /** Frames are asked for while painting, so a hidden window costs nothing. */
  private void requestFrame(Projection projection, Theme theme) {
    boolean stale = model.status().isStale();
    Font font = labelFont();
    double screenRatio = ratio;
    List<Object> inputs =
        Arrays.asList(
            projection.scene(),
            camera,
            getSize(),
            screenRatio,
            theme,
            stale,
            model.highlight(),
            model.hover(),
            model.selection(),
            model.player().sweep(),
            model.reordering().preview());
    if (!inputs.equals(requested)) {
      requested = inputs;
      Emphasis emphasis = new Emphasis(model);
      frameJob.submit(
          () -> new Frame(projection, emphasis, theme, font, screenRatio, stale),
          painted -> {
            frame = model.scene().isPresent() ? painted : null;
            repaint();
          });
    }
  }

  private void paintNote(Graphics2D g, Theme theme) {
    if (model.scene().isEmpty()) {
      g.setFont(Widgets.font());
      String text = Text.of(model.status().isSearching() ? "canvas.searching" : "canvas.empty");
      int left = (getWidth() - g.getFontMetrics().stringWidth(text)) / 2;
      g.drawString(text, Math.max(Widgets.GAP, left), getHeight() / 2);
    } else if (frame != null && frame.arcsDrawn() < frame.arcsInSight()) {
      g.setFont(labelFont().deriveFont(0.85f * labelFont().getSize2D()));
      String text = Text.of("canvas.bundled", frame.arcsInSight(), frame.arcsDrawn());
      int width = g.getFontMetrics().stringWidth(text) + 2 * Widgets.GAP;
      int height = g.getFontMetrics().getHeight();
      g.setColor(theme.background());
      g.fillRect(getWidth() - width - 1, getHeight() - height - 1, width, height);
      g.setColor(theme.mutedInk());
      g.drawString(text, getWidth() - width + Widgets.GAP, getHeight() - 4);
    }
  }
}
