package org.pqlayout.drawing.shared.geometry;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.pqlayout.drawing.PictureOptions.Labels;
import org.pqlayout.drawing.shared.Texts;

/**
 * Where the nodes stand along the spine, and how large the things around them are.
 *
 * <p>Sizes are multiples of a {@linkplain #unit unit}, which is 1 for a {@linkplain #published
 * published} spine. Any other spine gets the unit that makes it look like the published one,
 * scaled.
 */
public final class Spine {
  /** Up to this many nodes, the spine grows so that each has room for its label. */
  public static final int MOST_LABELLED_NODES = 400;

  /** The font size of the smallest text on a {@link Sheet}, in units. */
  static final double SMALLEST_TEXT = 0.85 * ArcGeometry.CAPTION_SIZE;

  private static final double USUAL_LENGTH = 1200;
  private static final double CROWDED_LENGTH = 2000;
  private static final double LEAST_LABELLED_SPACING = 10.5;
  private static final double WIDEST_SPACING = 44;
  private static final double LARGEST_FITTED_RADIUS = 5;

  private final double[] along;
  private final double[] radius;
  private double unit = Double.NaN;
  private double labelSize = Double.NaN;
  private double labelScale = 1;
  private double sheetWidth;
  private boolean wasVertical;
  private double arcScale = 1;
  private boolean levelsShortLabels;
  private ToDoubleFunction<String> textWidth = Texts::width;

  private Spine(double[] along, double[] radius) {
    this.along = along;
    this.radius = radius;
  }

  /** Returns the spine that suits a picture of so many nodes. */
  public static Spine published(int nodeCount, Labels labels) {
    Spine spine = even(nodeCount, publishedSpacing(nodeCount, labels)).withUnit(1);
    spine.levelsShortLabels = true;
    return spine;
  }

  /** Returns a published spine that is stretched or squeezed to a length. */
  static Spine ofLength(int nodeCount, double length) {
    Spine spine = even(nodeCount, length / Math.max(1, nodeCount - 1)).withUnit(1);
    Arrays.setAll(
        spine.radius, position -> Math.min(spine.radius[position], LARGEST_FITTED_RADIUS));
    spine.levelsShortLabels = true;
    return spine;
  }

  /** Returns equal nodes at equal distances, the first at 0. */
  public static Spine even(int nodeCount, double spacing) {
    double[] along = new double[nodeCount];
    double[] radius = new double[nodeCount];
    Arrays.setAll(along, position -> position * spacing);
    Arrays.fill(radius, Math.min(0.4 * spacing, 1.2 + 0.11 * spacing));
    return new Spine(along, radius);
  }

  /** Returns nodes at the given places, which must not fall, and of the given radii. */
  public static Spine of(double[] along, double[] radius) {
    if (along.length != radius.length) {
      throw new IllegalArgumentException("Each node needs one place and one radius.");
    }
    return new Spine(along.clone(), radius.clone());
  }

  /** Sets the size of a line, gap or letter that would measure 1 in a published picture. */
  public Spine withUnit(double value) {
    Spine copy = copy();
    copy.unit = value;
    return copy;
  }

  /** Sets the labels' font size. */
  public Spine withLabelSize(double value) {
    Spine copy = copy();
    copy.labelSize = value;
    return copy;
  }

  /** Sets a factor on the labels' usual font size. */
  public Spine withLabelScale(double value) {
    Spine copy = copy();
    copy.labelScale = value;
    return copy;
  }

  /**
   * Sets the width, in units, that the picture has to fill, a factor on its tallest arc, and
   * whether the user asked for a vertical spine.
   */
  Spine onSheet(double width, double arcFactor, boolean vertical) {
    Spine copy = copy();
    copy.wasVertical = vertical;
    copy.sheetWidth = width;
    copy.arcScale = arcFactor;
    return copy;
  }

  /** Returns the width in units that the picture has to fill, or 0 if it may take any. */
  double sheetWidth() {
    return sheetWidth;
  }

  boolean wasVertical() {
    return wasVertical;
  }

  double arcScale() {
    return arcScale;
  }

  double labelScale() {
    return labelScale;
  }

  /** Sets how wide a text is at font size 1, where the font is known. */
  public Spine withTextWidth(ToDoubleFunction<String> value) {
    Spine copy = copy();
    copy.textWidth = value;
    return copy;
  }

  /** Returns the font size at which labels of the given choice read well and do not collide. */
  public double labelSize(Labels labels) {
    return Double.isNaN(labelSize) ? labelScale * usualLabelSize(labels) : labelSize;
  }

  private double usualLabelSize(Labels labels) {
    double usual = 13 * unit(labels);
    if (sheetWidth == 0 && labels != Labels.ALL && size() > MOST_LABELLED_NODES) {
      return usual;
    }
    double narrowest = Double.POSITIVE_INFINITY;
    for (int position = 1; position < along.length; position++) {
      narrowest = Math.min(narrowest, along[position] - along[position - 1]);
    }
    double fitting = Math.min(usual, narrowest / NodeLabels.LINE_HEIGHT);
    if (sheetWidth > 0) {
      return Math.max(fitting, SMALLEST_TEXT * unit(labels));
    }
    return Math.max(fitting, usual * (labels == Labels.ALL ? 0.01 : 0.35));
  }

  int size() {
    return along.length;
  }

  double along(int position) {
    return along[position];
  }

  double radius(int position) {
    return radius[position];
  }

  double start() {
    return along.length == 0 ? 0 : along[0];
  }

  double length() {
    return along.length == 0 ? 0 : along[along.length - 1] - along[0];
  }

  double largestRadius() {
    return Arrays.stream(radius).max().orElse(0);
  }

  int nearestPosition(double place) {
    int found = Arrays.binarySearch(along, place);
    if (found >= 0) {
      return found;
    }
    int next = -found - 1;
    boolean previousIsNearer =
        next == along.length || next > 0 && place - along[next - 1] < along[next] - place;
    return previousIsNearer ? next - 1 : next;
  }

  double unit(Labels labels) {
    if (!Double.isNaN(unit)) {
      return unit;
    }
    return length() > 0 ? length() / (size() - 1) / publishedSpacing(size(), labels) : 1;
  }

  /** Tells whether labels so wide stay level, because they fit side by side. */
  boolean keepsLevel(double labelWidth) {
    return levelsShortLabels && size() > 1 && labelWidth <= 0.8 * (along[1] - along[0]);
  }

  double textWidth(String text) {
    return textWidth.applyAsDouble(text);
  }

  private static double publishedSpacing(int nodeCount, Labels labels) {
    if (nodeCount > MOST_LABELLED_NODES && labels != Labels.ALL) {
      return CROWDED_LENGTH / nodeCount;
    }
    double least = labels == Labels.NONE ? 0 : LEAST_LABELLED_SPACING;
    return Math.max(least, Math.min(WIDEST_SPACING, USUAL_LENGTH / Math.max(1, nodeCount)));
  }

  private Spine copy() {
    Spine copy = new Spine(along, radius);
    copy.unit = unit;
    copy.labelSize = labelSize;
    copy.labelScale = labelScale;
    copy.sheetWidth = sheetWidth;
    copy.wasVertical = wasVertical;
    copy.arcScale = arcScale;
    copy.levelsShortLabels = levelsShortLabels;
    copy.textWidth = textWidth;
    return copy;
  }
}
