package org.pqlayout.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** How to draw a {@link Diagram}. Immutable: each {@code with} method returns a changed copy. */
public final class PictureOptions implements Cloneable {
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

  /** Rows take over where the hues run out, until they grow too many to take in. */
  private static final int MOST_AUTOMATIC_ROWS = 40;

  private static final int USUAL_MAX_ARCS = 100_000;

  /** Written only before these options are handed out. Null stands for the automatic view. */
  private View view;

  private boolean vertical;
  private double arcHeight = 1;
  private Labels labels = Labels.AUTO;
  private PageSelection pages = PageSelection.all();
  private boolean legend = true;
  private int maxArcs = USUAL_MAX_ARCS;
  private boolean leftOut;

  private PictureOptions() {}

  /**
   * Returns a horizontal picture of all pages in the automatic view, with a legend and the labels
   * that fit.
   */
  public static PictureOptions defaults() {
    return new PictureOptions();
  }

  /** Chooses between one spine and one row per page. */
  public PictureOptions withView(View value) {
    return with(copy -> copy.view = Objects.requireNonNull(value));
  }

  /** Takes rows for 11 to 40 pages, and else one spine. This is the default. */
  public PictureOptions withAutomaticView() {
    return with(copy -> copy.view = null);
  }

  /** With true the spine runs from top to bottom, with level labels. */
  public PictureOptions withVertical(boolean value) {
    return with(copy -> copy.vertical = value);
  }

  /**
   * Makes the arcs taller or flatter, by a factor from 0.05 to 10 on the height that suits the
   * graph.
   */
  public PictureOptions withArcHeight(double value) {
    if (!(value >= MIN_ARC_HEIGHT && value <= MAX_ARC_HEIGHT)) {
      throw new IllegalArgumentException(
          "the arc height must be between 0.05 and 10, not " + value);
    }
    return with(copy -> copy.arcHeight = value);
  }

  /** Chooses which nodes are labelled. */
  public PictureOptions withLabels(Labels value) {
    return with(copy -> copy.labels = Objects.requireNonNull(value));
  }

  /** Chooses the pages to draw. Each keeps its colour and its side. */
  public PictureOptions withPages(PageSelection value) {
    return with(copy -> copy.pages = Objects.requireNonNull(value));
  }

  /** Shows or hides the title, the summary and the key. */
  public PictureOptions withLegend(boolean value) {
    return with(copy -> copy.legend = value);
  }

  /** Draws in grey the edges that did not fit on the pages. By default they are only counted. */
  public PictureOptions withLeftOut(boolean value) {
    return with(copy -> copy.leftOut = value);
  }

  /**
   * Past this many arcs, by default 100,000, a picture draws and declares an even sample of each
   * page.
   */
  public PictureOptions withMaxArcs(int value) {
    if (value < 1) {
      throw new IllegalArgumentException("the number of arcs must be at least 1, not " + value);
    }
    return with(copy -> copy.maxArcs = value);
  }

  /** Returns the view that was chosen, or one spine if it is automatic. */
  public View view() {
    return isViewAutomatic() ? View.SPINE : view;
  }

  /** Returns whether the view follows the number of pages. */
  public boolean isViewAutomatic() {
    return view == null;
  }

  /** Returns the view for a layout of so many pages. */
  public View viewFor(int pageCount) {
    long shown = IntStream.rangeClosed(1, pageCount).filter(pages::contains).count();
    return isViewAutomatic() && shown > PagePalette.DISTINCT_PAGES && shown <= MOST_AUTOMATIC_ROWS
        ? View.ROWS
        : view();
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

  /** Returns whether left-out edges are drawn. */
  public boolean showsLeftOut() {
    return leftOut;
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
    return Arrays.asList(view, vertical, arcHeight, labels, pages, legend, maxArcs, leftOut);
  }

  private PictureOptions with(Consumer<PictureOptions> change) {
    try {
      PictureOptions copy = (PictureOptions) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
