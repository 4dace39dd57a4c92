package org.pqlayout.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;

/** How to draw a {@link Diagram}. Immutable: each {@code with} method returns a changed copy. */
public final class PictureOptions implements Cloneable {
  /** How the pages are arranged. */
  public enum View {
    /** All pages on one spine, odd pages on one side and even pages on the other. */
    SPINE,
    /** One row for each page. */
    ROWS,
    /** Time to scale, one row for each page and one bar for each edge. Only for schedules. */
    TIMELINE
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

  /** What an arc's colour shows in a still picture. */
  public enum ArcColors {
    /** The page while each has a hue of its own; else the group, or without groups the weight. */
    AUTO,
    /** The page. */
    PAGE,
    /**
     * The colour that both its nodes have by their group or value. Arcs between groups are grey.
     */
    GROUP,
    /** The rank of the weight, on a ramp. */
    WEIGHT
  }

  /** The text on the arcs of a still picture. */
  public enum EdgeLabels {
    /** The edges' names, if they have any and are few. */
    AUTO,
    /** The weights; of the heaviest edges first, where not all fit. */
    WEIGHT,
    /** No text. */
    NONE
  }

  /** The least factor on the arcs' height. */
  public static final double MIN_ARC_HEIGHT = 0.05;

  /** The greatest factor on the arcs' height. */
  public static final double MAX_ARC_HEIGHT = 10;

  private static final int USUAL_MAX_ARCS = 100_000;

  private static final Pattern LENGTH = Pattern.compile("(\\d*[.,]?\\d+) *(mm|cm|in|pt)");
  private static final Map<String, Double> MILLIMETRES =
      Map.of("mm", 1.0, "cm", 10.0, "in", 25.4, "pt", 25.4 / 72);
  private static final int LEAST_MILLIMETRES = 50;
  private static final int MOST_MILLIMETRES = 2000;

  /** Written only before these options are handed out. Null stands for the automatic view. */
  private View view;

  private boolean vertical;
  private double arcHeight = 1;
  private Labels labels = Labels.AUTO;
  private PageSelection pages = PageSelection.all();
  private boolean legend = true;
  private int maxArcs = USUAL_MAX_ARCS;
  private boolean leftOut;
  private OptionalDouble width = OptionalDouble.empty();
  private ArcColors arcColors = ArcColors.AUTO;
  private EdgeLabels edgeLabels = EdgeLabels.AUTO;

  private PictureOptions() {}

  /**
   * Returns a horizontal picture of all pages in the automatic view, with a legend and the labels
   * that fit.
   */
  public static PictureOptions defaults() {
    return new PictureOptions();
  }

  /** Chooses between one spine, one row per page and a timeline. */
  public PictureOptions withView(View value) {
    return with(copy -> copy.view = Objects.requireNonNull(value));
  }

  /** Takes the timeline for a schedule in time order, and else one spine. This is the default. */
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

  /**
   * Lays a still picture out for print, with no text under 7 points and no labels that overlap.
   *
   * @param length 50 mm to 2 m, such as "170mm", "8.5cm", "6in" or "345pt"; or "" or "auto" for the
   *     size that suits a screen
   */
  public PictureOptions withWidth(String length) {
    String text = length.strip().toLowerCase(Locale.ROOT);
    if (text.isEmpty() || text.equals("auto")) {
      return with(copy -> copy.width = OptionalDouble.empty());
    }
    Matcher parts = LENGTH.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "the width must be a number with mm, cm, in or pt, such as 170mm, not "
              + Words.quote(length));
    }
    double millimetres =
        Double.parseDouble(parts.group(1).replace(',', '.')) * MILLIMETRES.get(parts.group(2));
    if (millimetres < LEAST_MILLIMETRES || millimetres > MOST_MILLIMETRES) {
      throw new IllegalArgumentException(
          "the width must be between "
              + LEAST_MILLIMETRES
              + "mm and "
              + MOST_MILLIMETRES
              + "mm, not "
              + Words.quote(length));
    }
    return with(copy -> copy.width = OptionalDouble.of(millimetres));
  }

  /** Chooses what an arc's colour shows. */
  public PictureOptions withArcColors(ArcColors value) {
    return with(copy -> copy.arcColors = Objects.requireNonNull(value));
  }

  /** Chooses the text on the arcs. */
  public PictureOptions withEdgeLabels(EdgeLabels value) {
    return with(copy -> copy.edgeLabels = Objects.requireNonNull(value));
  }

  /** Returns the printed width, if one was chosen. */
  public OptionalDouble widthInMillimetres() {
    return width;
  }

  /** Returns what an arc's colour shows. */
  public ArcColors arcColors() {
    return arcColors;
  }

  /** Returns the text on the arcs. */
  public EdgeLabels edgeLabels() {
    return edgeLabels;
  }

  /** Returns the view that was chosen, or else one spine. */
  public View view() {
    return isViewAutomatic() ? View.SPINE : view;
  }

  /** Returns whether the view follows what is drawn. */
  public boolean isViewAutomatic() {
    return view == null;
  }

  /**
   * Returns the view in which the HTML page and the arc window open a layout of so many pages: the
   * same as a still picture has, however many they are.
   */
  public View viewFor(int pageCount) {
    return view();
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
    return Arrays.asList(
        view,
        vertical,
        arcHeight,
        labels,
        pages,
        legend,
        maxArcs,
        leftOut,
        width,
        arcColors,
        edgeLabels);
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
