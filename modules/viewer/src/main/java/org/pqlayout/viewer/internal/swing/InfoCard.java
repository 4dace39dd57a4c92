package org.pqlayout.viewer.internal.swing;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.surface.Theme;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.NodeMove;
import org.pqlayout.viewer.internal.model.Target;
import org.pqlayout.viewer.internal.paint.Picking;
import org.pqlayout.viewer.internal.paint.Projection;

/** The card beside the pointer. It is painted text, so no label can be taken for markup. */
final class InfoCard {
  private static final int OFFSET = 14;
  private static final int PADDING = 6;
  private static final int MAX_LINE_LENGTH = 90;

  private InfoCard() {}

  /** Returns the lines about the dragged node or what is pointed at; none if there is neither. */
  static List<String> lines(ArcModel model) {
    Optional<NodeMove> move = model.reordering().preview();
    if (move.isPresent()) {
      return List.of(content(model).label(move.get().node()), move.get().summary());
    }
    return lines(model, model.hover());
  }

  private static List<String> lines(ArcModel model, Target target) {
    List<String> lines = new ArrayList<>();
    if (target.isNode()) {
      lines.add(content(model).label(target.node()));
      lines.add(content(model).nodeFacts(target.node()));
    } else if (target.isEdge()) {
      Content content = content(model);
      lines.add(content.edgeName(target.edge()));
      lines.add(content.edgeFacts(target.edge()));
      int selected = model.selection().edge();
      if (selected >= 0
          && !content.graph().isLoop(selected)
          && !content.graph().isLoop(target.edge())) {
        content
            .layout()
            .conflict(selected, target.edge())
            .ifPresent(conflict -> lines.add(content.say("edge.conflict", conflict.kind())));
      }
    }
    return lines;
  }

  /** Returns what a screen reader should say: the card, or else the selection. */
  static List<String> spoken(ArcModel model) {
    List<String> card = lines(model);
    return card.isEmpty() ? lines(model, model.selection()) : card;
  }

  private static Content content(ArcModel model) {
    return model.scene().orElseThrow().content();
  }

  /** Paints the card at the pointer or, if that is null, at its subject, and inside the window. */
  static void paint(
      Graphics2D g, ArcModel model, Projection projection, Point2D pointer, Dimension window) {
    if (pointer == null && model.hover().equals(Target.NONE)) {
      return;
    }
    Point2D anchor = pointer == null ? Picking.pointOn(projection, model.hover()) : pointer;
    // Above the pointer, and above the nodes, it leaves the labels free.
    boolean onLabels = !projection.isVertical() && !model.hover().isEdge();
    double foot = onLabels ? Math.min(anchor.getY(), projection.nodeAcross()) : anchor.getY();
    paint(g, lines(model), anchor, foot, window);
  }

  /** Paints some lines beside an anchor: above the foot if there is room, and else below. */
  static void paint(
      Graphics2D g, List<String> texts, Point2D anchor, double foot, Dimension window) {
    if (texts.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(texts);
    lines.replaceAll(line -> Words.shorten(line, MAX_LINE_LENGTH));
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int width = 0;
    for (int i = 0; i < lines.size(); i++) {
      width = Math.max(width, g.getFontMetrics(font(i)).stringWidth(lines.get(i)) + 2 * PADDING);
    }
    int lineHeight = g.getFontMetrics(font(0)).getHeight();
    int height = lines.size() * lineHeight + 2 * PADDING;
    int x = (int) Math.max(1, Math.min(anchor.getX() + OFFSET, window.width - width - 2));
    double top = foot - OFFSET - height >= 0 ? foot - OFFSET - height : anchor.getY() + OFFSET;
    int y = (int) Math.max(1, Math.min(top, window.height - height - 2));

    Theme theme = Widgets.theme();
    RoundRectangle2D card = new RoundRectangle2D.Double(x, y, width, height, PADDING, PADDING);
    g.setColor(theme.background());
    g.fill(card);
    g.setColor(theme.mutedInk());
    g.draw(card);
    g.setColor(theme.ink());
    for (int i = 0; i < lines.size(); i++) {
      g.setFont(font(i));
      int baseline = y + PADDING + i * lineHeight + g.getFontMetrics().getAscent();
      g.drawString(lines.get(i), x + PADDING, baseline);
    }
  }

  private static Font font(int line) {
    return Widgets.font().deriveFont(line == 0 ? Font.BOLD : Font.PLAIN);
  }
}
