package org.pqlayout.layout.internal.preview;

import java.awt.Font;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.gephi.graph.api.Node;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.drawing.shared.Texts;
import org.pqlayout.drawing.shared.surface.PlacedText;
import org.pqlayout.drawing.shared.surface.Theme;

/** A line above a spine that says what Preview does not draw, and why. */
final class Notice {
  private static final String KEY = "pq.stale";

  private final String text;
  private final float left;
  private final float middle;
  private final float width;
  private final float size;

  /** Makes a line that fits above this top edge. */
  Notice(String text, double left, double top, double width) {
    this.text = text;
    this.left = (float) left;
    this.width = (float) width;
    size = (float) (width / Math.max(80, Texts.width(text)));
    middle = (float) (top - size);
  }

  private static Notice stale(Node[] spine) {
    double width = spine[spine.length - 1].x() - spine[0].x();
    double largest = Arrays.stream(spine).mapToDouble(Node::size).max().orElse(0);
    // Gephi's own curves rise by less than an eighth of their span.
    return new Notice(
        ArcSettings.text("stale"), spine[0].x(), -spine[0].y() - largest - width / 8, width);
  }

  /**
   * Hangs the notice of a stale result on the first item, unless the nodes have been laid out
   * otherwise.
   */
  static void attachIfOnSpine(Item[] nodeItems) {
    Node[] spine =
        Arrays.stream(nodeItems)
            .map(item -> (Node) item.getSource())
            .filter(node -> order(node) > 0)
            .sorted(Comparator.comparingInt(Notice::order))
            .toArray(Node[]::new);
    if (spine.length > 1 && ResultStore.standInLine(spine)) {
      nodeItems[0].setData(KEY, stale(spine));
    }
  }

  static Optional<Notice> of(Item item) {
    return Optional.ofNullable(item.getData(KEY));
  }

  static Optional<Notice> of(PreviewModel model) {
    return Arrays.stream(model.getItems(Item.NODE)).findFirst().flatMap(Notice::of);
  }

  /** Returns the least canvas that holds the given one and the notice. */
  CanvasSize around(CanvasSize other) {
    float x = Math.min(left, other.getX());
    float y = Math.min(middle - size, other.getY());
    return new CanvasSize(
        x,
        y,
        Math.max(left + width, other.getMaxX()) - x,
        Math.max(middle + size, other.getMaxY()) - y);
  }

  void paint(PreviewProperties properties, RenderTarget target) {
    Theme theme = Theme.on(properties.getColorValue(PreviewProperty.BACKGROUND_COLOR));
    PlacedText line =
        new PlacedText(text, left, middle, size, theme.ink(), PlacedText.Anchor.START, false);
    Font font = ArcPicture.font(properties, PreviewProperty.NODE_LABEL_FONT);
    Surfaces.paint(target, SVGTarget.TOP_NODE_LABELS, font, surface -> surface.text(line));
  }

  private static int order(Node node) {
    Object order =
        node.getTable().hasColumn(ResultColumns.ORDER)
            ? node.getAttribute(ResultColumns.ORDER)
            : null;
    return order instanceof Integer ? (Integer) order : 0;
  }
}
