package org.pqlayout.drawing;

import java.util.List;
import java.util.Objects;

/** How to draw a {@link Diagram}. Immutable: each {@code with} method returns a changed copy. */
public final class PictureOptions {
  /** How the pages are arranged. */
  public enum View {
    /** All pages on one spine, odd pages on one side and even pages on the other. */
    SPINE,
    /** One row for each page. */
    ROWS
  }

  /** Which nodes are labelled. */
  public enum Labels {
    /**
     * Every node if the labels fit, else the best-connected nodes. Very long labels are shortened.
     */
    AUTO,
    /** Every node, in full, however long the spine gets. */
    ALL,
    /** No node. */
    NONE
  }

  /** The least factor on the arcs' height. */
  public static final double MIN_ARC_HEIGHT = 0.05;

  /** The greatest factor on the arcs' height. */
  public static final double MAX_ARC_HEIGHT = 10;

  private final View view;
  private final boolean vertical;
  private final double arcHeight;
  private final Labels labels;
  private final PageSelection pages;
  private final boolean legend;
  private final int maxArcs;

  private PictureOptions(
      View view,
      boolean vertical,
      double arcHeight,
      Labels labels,
      PageSelection pages,
      boolean legend,
      int maxArcs) {
    this.view = view;
    this.vertical = vertical;
    this.arcHeight = arcHeight;
    this.labels = labels;
    this.pages = pages;
    this.legend = legend;
    this.maxArcs = maxArcs;
  }

  /**
   * Returns the options that suit a graph of any size without tuning.
   *
   * @return one horizontal spine with all pages, a legend and the labels that fit
   */
  public static PictureOptions defaults() {
    return new PictureOptions(
        View.SPINE, false, 1, Labels.AUTO, PageSelection.all(), true, 100_000);
  }

  /**
   * Chooses between one spine and one row per page.
   *
   * @param value the view; the default is one spine
   * @return the changed options
   */
  public PictureOptions withView(View value) {
    return new PictureOptions(
        Objects.requireNonNull(value), vertical, arcHeight, labels, pages, legend, maxArcs);
  }

  /**
   * Turns the spine.
   *
   * @param value true for a spine that runs from top to bottom, with level labels
   * @return the changed options
   */
  public PictureOptions withVertical(boolean value) {
    return new PictureOptions(view, value, arcHeight, labels, pages, legend, maxArcs);
  }

  /**
   * Makes the arcs taller or flatter.
   *
   * @param value a factor from 0.05 to 10 on the height that suits the graph
   * @return the changed options
   */
  public PictureOptions withArcHeight(double value) {
    if (!(value >= MIN_ARC_HEIGHT && value <= MAX_ARC_HEIGHT)) {
      throw new IllegalArgumentException(
          "the arc height must be between 0.05 and 10, not " + value);
    }
    return new PictureOptions(view, vertical, value, labels, pages, legend, maxArcs);
  }

  /**
   * Chooses which nodes are labelled.
   *
   * @param value the choice; the default is as many as fit
   * @return the changed options
   */
  public PictureOptions withLabels(Labels value) {
    return new PictureOptions(
        view, vertical, arcHeight, Objects.requireNonNull(value), pages, legend, maxArcs);
  }

  /**
   * Chooses the pages to draw. Each keeps its colour and its side.
   *
   * @param value the pages; the default is all
   * @return the changed options
   */
  public PictureOptions withPages(PageSelection value) {
    return new PictureOptions(
        view, vertical, arcHeight, labels, Objects.requireNonNull(value), legend, maxArcs);
  }

  /**
   * Shows or hides the title, the summary and the key.
   *
   * @param value whether they are drawn; the default is true
   * @return the changed options
   */
  public PictureOptions withLegend(boolean value) {
    return new PictureOptions(view, vertical, arcHeight, labels, pages, value, maxArcs);
  }

  /**
   * Limits a picture's size. Past the limit it draws, and declares, an even sample of each page.
   *
   * @param value the most arcs to draw; the default is 100,000
   * @return the changed options
   */
  public PictureOptions withMaxArcs(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("the number of arcs must be at least 1, not " + value);
    }
    return new PictureOptions(view, vertical, arcHeight, labels, pages, legend, value);
  }

  /** Returns one spine or one row per page. */
  public View view() {
    return view;
  }

  /** Returns whether the spine runs from top to bottom. */
  public boolean isVertical() {
    return vertical;
  }

  /** Returns the factor on the arcs' height. */
  public double arcHeight() {
    return arcHeight;
  }

  /** Returns which nodes are labelled. */
  public Labels labels() {
    return labels;
  }

  /** Returns the pages to draw. */
  public PageSelection pages() {
    return pages;
  }

  /** Returns whether the legend is drawn. */
  public boolean hasLegend() {
    return legend;
  }

  /** Returns the most arcs to draw. */
  public int maxArcs() {
    return maxArcs;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PictureOptions && values().equals(((PictureOptions) other).values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  private List<Object> values() {
    return List.of(view, vertical, arcHeight, labels, pages, legend, maxArcs);
  }
}
