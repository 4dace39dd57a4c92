package org.pqlayout.drawing.shared.surface;

import java.awt.Color;
import org.pqlayout.core.shared.Words;

/** One line of text whose anchor lies at half the height of its letters. */
public final class PlacedText {
  /** The part of the line that lies on the anchor. */
  public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double share;

    Anchor(double share) {
      this.share = share;
    }

    /** Returns the share of the line's width that comes before the anchor. */
    public double share() {
      return share;
    }
  }

  private static final double BASELINE_DROP = 0.35;

  private final String text;
  private final double x;
  private final double y;
  private final double size;
  private final Color color;
  private final Anchor anchor;
  private final boolean turned;

  /** Places a line that is level, or turned to read from bottom to top. */
  public PlacedText(
      String text, double x, double y, double size, Color color, Anchor anchor, boolean turned) {
    this.text = Words.printable(text);
    this.x = turned ? x + BASELINE_DROP * size : x;
    this.y = turned ? y : y + BASELINE_DROP * size;
    this.size = size;
    this.color = color;
    this.anchor = anchor;
    this.turned = turned;
  }

  public String text() {
    return text;
  }

  /** Returns the x of the anchor's foot on the baseline. */
  public double x() {
    return x;
  }

  /** Returns the y of the anchor's foot on the baseline. */
  public double y() {
    return y;
  }

  public double size() {
    return size;
  }

  public Color color() {
    return color;
  }

  public Anchor anchor() {
    return anchor;
  }

  public boolean isTurned() {
    return turned;
  }
}
