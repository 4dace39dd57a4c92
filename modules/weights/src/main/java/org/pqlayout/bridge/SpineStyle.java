package org.pqlayout.bridge;

import java.util.Objects;

/** How a layout changes the look of the graph. Immutable: each {@code with} returns a copy. */
public final class SpineStyle {
  private static final SpineStyle DEFAULTS = new SpineStyle(10, true, false, false);

  private final double spacing;
  private final boolean shrinkNodes;
  private final boolean colorEdges;
  private final boolean moveSettled;

  private SpineStyle(double spacing, boolean shrinkNodes, boolean colorEdges, boolean moveSettled) {
    this.spacing = spacing;
    this.shrinkNodes = shrinkNodes;
    this.colorEdges = colorEdges;
    this.moveSettled = moveSettled;
  }

  /** Returns spacing 10, shrinking when needed, and edge colours and settled nodes left alone. */
  public static SpineStyle defaults() {
    return DEFAULTS;
  }

  /** Sets the gap between neighbouring nodes. It narrows if the spine would be too long. */
  public SpineStyle withSpacing(double gap) {
    if (!Double.isFinite(gap) || gap < 0) {
      throw new BadInputException("The spacing must be a number from 0 up.");
    }
    return new SpineStyle(gap, shrinkNodes, colorEdges, moveSettled);
  }

  /** Chooses whether nodes shrink, all by one factor, when they would otherwise overlap. */
  public SpineStyle withShrinkNodes(boolean shrink) {
    return new SpineStyle(spacing, shrink, colorEdges, moveSettled);
  }

  /** Chooses whether each edge's colour is replaced by that of its page. */
  public SpineStyle withColorEdges(boolean color) {
    return new SpineStyle(spacing, shrinkNodes, color, moveSettled);
  }

  /** Chooses whether settled (fixed) nodes move to the spine too. */
  public SpineStyle withMoveSettled(boolean move) {
    return new SpineStyle(spacing, shrinkNodes, colorEdges, move);
  }

  /** Returns the gap between neighbouring nodes. */
  public double spacing() {
    return spacing;
  }

  /** Returns whether nodes shrink when they would otherwise overlap. */
  public boolean shrinkNodes() {
    return shrinkNodes;
  }

  /** Returns whether edges take their page's colour. */
  public boolean colorEdges() {
    return colorEdges;
  }

  /** Returns whether settled nodes move. */
  public boolean moveSettled() {
    return moveSettled;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof SpineStyle)) {
      return false;
    }
    SpineStyle style = (SpineStyle) other;
    return Double.compare(spacing, style.spacing) == 0
        && shrinkNodes == style.shrinkNodes
        && colorEdges == style.colorEdges
        && moveSettled == style.moveSettled;
  }

  @Override
  public int hashCode() {
    return Objects.hash(spacing, shrinkNodes, colorEdges, moveSettled);
  }
}
