package org.pqlayout.drawing;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.internal.access.Reading;

/**
 * What a picture shows: a layout, and what is known about its nodes and edges. Each {@code with}
 * method returns a changed copy. Nodes and edges are the indexes of the layout's graph.
 */
public final class Diagram implements Cloneable {
  static {
    Reading.install(
        new Reading.Access() {
          @Override
          public Reading read(Diagram diagram) {
            return diagram.reading;
          }

          @Override
          public Diagram copyWith(Diagram diagram, Reading value) {
            Diagram copy = diagram.copy();
            copy.reading = value;
            return copy;
          }
        });
  }

  private final PqLayout layout;
  private final LayoutResult result;
  private Reading reading = Reading.NONE;
  private String title = "";
  private IntFunction<String> labels = node -> null;
  private IntFunction<Color> nodeColors = node -> null;
  private IntPredicate directed = edge -> false;
  private IntFunction<String> weightTexts = edge -> null;
  private boolean numericWeights = true;
  private boolean heaviestFirst;
  private boolean timeOrder;
  private List<String> notes = List.of();
  private List<String> warnings = List.of();
  private String weightName = "";
  private IntFunction<String> edgeLabels = edge -> null;
  private String groupName = "";
  private IntFunction<String> groups = node -> null;
  private String colorName = "";
  private Map<String, Color> colorByValue;
  private IntFunction<String> colorValues = node -> null;

  private Diagram(PqLayout layout, LayoutResult result) {
    this.layout = Objects.requireNonNull(layout);
    this.result = result;
  }

  /** Returns the diagram of a result, whose legend and report give its bounds. */
  public static Diagram of(LayoutResult result) {
    return new Diagram(result.layout(), result);
  }

  /** Returns the diagram of a layout, which claims nothing about other layouts. */
  public static Diagram of(PqLayout layout) {
    return new Diagram(layout, null);
  }

  /** Returns this diagram with a heading, or with none if it is empty. */
  public Diagram withTitle(String value) {
    Diagram copy = copy();
    copy.title = Objects.requireNonNull(value);
    return copy;
  }

  /** Returns this diagram with a label for each node. Where that is null, the id is shown. */
  public Diagram withLabels(IntFunction<String> value) {
    Diagram copy = copy();
    copy.labels = Objects.requireNonNull(value);
    return copy;
  }

  /** Returns this diagram with a colour for each node. Where that is null, the node is grey. */
  public Diagram withNodeColors(IntFunction<Color> value) {
    Diagram copy = copy();
    copy.nodeColors = Objects.requireNonNull(value);
    return copy;
  }

  /** Returns this diagram with an arrow on each edge that passes the test. */
  public Diagram withDirected(IntPredicate value) {
    Diagram copy = copy();
    copy.directed = Objects.requireNonNull(value);
    return copy;
  }

  /**
   * Returns this diagram with a text for each edge's weight, such as a date. Null shows the number.
   */
  public Diagram withWeightTexts(IntFunction<String> value) {
    return withWeightTexts(value, layout.graph().edgeCount() == 0 || value.apply(0) == null);
  }

  /** Does the same, and says whether the weights are amounts, which can be added up, or dates. */
  public Diagram withWeightTexts(IntFunction<String> value, boolean areAmounts) {
    Diagram copy = copy();
    copy.numericWeights = areAmounts;
    copy.weightTexts = Objects.requireNonNull(value);
    return copy;
  }

  /** Returns this diagram knowing that the graph's weights are the user's, negated. */
  public Diagram withHeaviestFirst(boolean value) {
    Diagram copy = copy();
    copy.heaviestFirst = value;
    return copy;
  }

  /** Returns this diagram knowing that the nodes are moments, which have no other order. */
  public Diagram withTimeOrder(boolean value) {
    Diagram copy = copy();
    copy.timeOrder = value;
    return copy;
  }

  /** Returns this diagram with further sentences for the report of the HTML page. */
  public Diagram withNotes(List<String> value) {
    Diagram copy = copy();
    copy.notes = List.copyOf(value);
    return copy;
  }

  /** Returns this diagram with sentences that the report puts before its notes. */
  public Diagram withWarnings(List<String> value) {
    Diagram copy = copy();
    copy.warnings = List.copyOf(value);
    return copy;
  }

  /** Returns this diagram with what its weights measure, such as "flights". */
  public Diagram withWeightName(String value) {
    Diagram copy = copy();
    copy.weightName = Objects.requireNonNull(value);
    return copy;
  }

  /** Returns this diagram with a name on each edge's arc, such as a job's. Null gives none. */
  public Diagram withEdgeLabels(IntFunction<String> value) {
    Diagram copy = copy();
    copy.edgeLabels = Objects.requireNonNull(value);
    return copy;
  }

  /**
   * Returns this diagram with each run of nodes of one group marked and named.
   *
   * @param name what the groups are, such as "community"
   * @param value each node's group, or null for none
   */
  public Diagram withGroups(String name, IntFunction<String> value) {
    Diagram copy = copy();
    copy.groupName = Objects.requireNonNull(name);
    copy.groups = Objects.requireNonNull(value);
    return copy;
  }

  /**
   * Returns this diagram with its nodes coloured by a value, and a key. The nodes' own colours stay
   * if they already tell the values apart.
   *
   * @param name what the values are, such as "community"
   * @param value each node's value, or null for none
   */
  public Diagram withColorsBy(String name, IntFunction<String> value) {
    Diagram copy = copy();
    copy.colorName = Objects.requireNonNull(name);
    copy.colorValues = Objects.requireNonNull(value);
    return copy;
  }

  /** Returns the layout that is drawn. */
  public PqLayout layout() {
    return layout;
  }

  /** Returns the result that the layout came with, if any. */
  public Optional<LayoutResult> result() {
    return Optional.ofNullable(result);
  }

  /** Returns the heading, which may be empty. */
  public String title() {
    return title;
  }

  /** Returns a node's label, or its id if it has none. */
  public String label(int node) {
    String label = labels.apply(node);
    return label == null ? layout.graph().id(node) : label;
  }

  /** Returns a node's colour, or null if it has none. */
  public Color nodeColor(int node) {
    return colorName.isEmpty() ? nodeColors.apply(node) : allColors().get(colorValue(node));
  }

  /** Returns the values that colour the nodes, in their order; an even sample if they are many. */
  public Map<String, Color> colorKey() {
    Map<String, Color> key = new LinkedHashMap<>();
    ColorKey.listed(allColors()).forEach(value -> key.put(value, allColors().get(value)));
    return key;
  }

  private synchronized Map<String, Color> allColors() {
    if (colorByValue == null) {
      colorByValue = ColorKey.of(layout.graph().nodeCount(), this::colorValue, nodeColors);
    }
    return colorByValue;
  }

  /** Tells whether the nodes are moments in the order of time. */
  public boolean isInTimeOrder() {
    return timeOrder;
  }

  /** Tells whether an edge has an arrow towards its target. */
  public boolean isDirected(int edge) {
    return directed.test(edge);
  }

  /** Tells whether the queues give out the user's heaviest edge first. */
  public boolean isHeaviestFirst() {
    return heaviestFirst;
  }

  /** Returns an edge's weight as the user gave it. */
  public double shownWeight(int edge) {
    double weight = layout.graph().weight(edge);
    return heaviestFirst ? 0.0 - weight : weight;
  }

  /** Returns an edge's weight for people to read, with every digit that tells it from another. */
  public String weightText(int edge) {
    String text = weightTexts.apply(edge);
    if (text != null) {
      return text;
    }
    double weight = shownWeight(edge);
    boolean plain = weight == 0 || Math.abs(weight) >= 1e-6 && Math.abs(weight) < 1e15;
    return plain
        ? BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString()
        : Double.toString(weight);
  }

  /** Returns the further sentences for the report. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the report's warnings. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns what the weights measure, which may be empty. */
  public String weightName() {
    return weightName;
  }

  /** Tells whether the weights show as numbers, and not as texts such as dates. */
  public boolean hasNumericWeights() {
    return numericWeights;
  }

  /** Returns an edge's name, which may be empty. */
  public String edgeLabel(int edge) {
    return Objects.toString(edgeLabels.apply(edge), "");
  }

  /** Returns what the groups are, which may be empty. */
  public String groupName() {
    return groupName;
  }

  /** Returns a node's group, which may be empty. */
  public String group(int node) {
    return Objects.toString(groups.apply(node), "");
  }

  /** Returns what the nodes are coloured by, which may be empty. */
  public String colorName() {
    return colorName;
  }

  /** Returns the value that a node is coloured by, which may be empty. */
  public String colorValue(int node) {
    return Objects.toString(colorValues.apply(node), "");
  }

  private Diagram copy() {
    try {
      Diagram copy = (Diagram) clone();
      copy.colorByValue = null;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
