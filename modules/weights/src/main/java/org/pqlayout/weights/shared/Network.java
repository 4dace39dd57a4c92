package org.pqlayout.weights.shared;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.core.InvalidLayoutException;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.weights.internal.EdgeGroups;
import org.pqlayout.weights.internal.OrderRule;
import org.pqlayout.weights.internal.Reading;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ValueKind;

/**
 * A weighted graph that is ready to be laid out, with the settings in the core's terms and what its
 * columns say besides. Labels and colours are looked up when they are asked for.
 */
public final class Network {
  private final Parts parts;
  private final RawNetwork raw;

  /** Changed only before a network holds them. */
  static final class Parts implements Cloneable {
    final String name;
    final RawNetwork raw;
    final EdgeGroups edges;
    LayoutSettings settings;
    Column weightColumn;
    ValueKind kind;
    double[] weights;
    boolean allFloats;
    WeightedGraph graph;
    Column labels;
    Column edgeLabels;
    Column groups;
    Column colors;
    Map<Double, String> words;
    Instants instants;
    Column priorities;
    OrderRule rule;
    List<Remark> remarks;

    Parts(String name, RawNetwork raw, LayoutSettings settings, EdgeGroups edges) {
      this.name = name;
      this.raw = raw;
      this.settings = settings;
      this.edges = edges;
    }

    Parts copy() {
      try {
        return (Parts) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }

    void weigh(Column column, ValueKind valueKind, double[] values, boolean heaviestFirst) {
      weightColumn = column;
      kind = valueKind;
      weights = values;
      allFloats = Arrays.stream(values).allMatch(weight -> weight == (float) weight);
      WeightedGraph.Builder builder = WeightedGraph.builder();
      raw.ids().forEach(builder::addNode);
      for (int edge = 0; edge < values.length; edge++) {
        int member = edges.first(edge);
        builder.addEdge(
            raw.source(member),
            raw.target(member),
            heaviestFirst ? 0.0 - values[edge] : values[edge]);
      }
      graph = builder.build();
    }

    String label(int node) {
      String label = labels == null ? "" : labels.get(node);
      return label.isBlank() ? graph.id(node) : label;
    }
  }

  Network(Parts parts) {
    this.parts = parts;
    raw = parts.raw;
  }

  /** Wraps a graph that came from no file. */
  public static Network of(WeightedGraph graph) {
    RawNetwork raw = new RawNetwork("");
    IntStream.range(0, graph.nodeCount()).forEach(node -> raw.node(graph.id(node)));
    Column weights = raw.edgeColumns().named(RawNetwork.WEIGHT);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      weights.set(
          raw.addEdge(graph.source(edge), graph.target(edge), false, 0), graph.weight(edge));
    }
    return new NetworkReader(raw, LayoutSettings.defaults().withOrder(NodeOrder.OPTIMIZE))
        .weighedBy(weights)
        .read();
  }

  /** Returns the same nodes, edges and attributes with other weights, the lightest first. */
  public Network withWeights(double[] values) {
    Parts others = parts.copy();
    others.settings = settings().withHeaviestFirst(false);
    others.weigh(
        raw.edgeColumns().named(RawNetwork.WEIGHT), ValueKind.NUMBER, values.clone(), false);

    others.priorities = null;
    others.instants = null;
    others.remarks = List.of();
    return new Network(others);
  }

  /** Returns the same graph object under settings that fix its order and ask nothing else of it. */
  public Network inOrder(LayoutSettings settings, int[] order) {
    Parts others = parts.copy();
    others.settings = settings;
    others.groups = null;
    others.rule = new OrderRule(new Reading(raw, settings), order, null, this::label);
    return new Network(others);
  }

  /** Returns the graph, with the weights as the queues compare them. */
  public WeightedGraph graph() {
    return parts.graph;
  }

  /** Returns the settings that it was read with. */
  public LayoutSettings settings() {
    return parts.settings;
  }

  /** Returns the settings in the core's terms. */
  public LayoutOptions options() {
    LayoutSettings settings = settings();
    LayoutOptions options =
        parts.rule.applyTo(
            LayoutOptions.defaults()
                .withSeed(settings.seed())
                .withShuffles(settings.shuffles())
                .withRule(settings.rule()));
    options = settings.compareRules() ? options.withCompareRules() : options;
    options = settings.capacity() > 0 ? options.withCapacity(settings.capacity()) : options;
    options =
        parts.instants != null && fixedOrder().isPresent() ? options.withBalancedPages() : options;
    options = settings.time().map(options::withTime).orElse(options);
    options = settings.threads() > 0 ? options.withThreads(settings.threads()) : options;
    return settings.maxPages() == 0
        ? options
        : options.withMaxPages(settings.maxPages()).withKeep(settings.keep(), worth());
  }

  /** Returns what counts when the edges' weights are added up: NaN unless they are amounts. */
  public double[] worth() {
    double[] worth = parts.weights.clone();
    // Gephi fills in ones where there are no weights, which stacks and queues should not report.
    boolean areTelling = settings().rule() == PageRule.PRIORITY || graph().distinctWeights() > 1;
    if (!(isWeighted() && areTelling && parts.kind == ValueKind.NUMBER
        || settings().maxPages() > 0 && settings().keep() == Keep.WEIGHT)) {
      Arrays.fill(worth, Double.NaN);
    }
    return worth;
  }

  /** Returns the nodes from left to right, unless the search is to choose their order. */
  public Optional<int[]> fixedOrder() {
    return Optional.ofNullable(parts.rule.fixed());
  }

  /**
   * Runs the search with these options, which are {@link #options} or made from them.
   *
   * @throws BadInputException if no order keeps what the settings ask for
   */
  public LayoutResult search(LayoutOptions options, SearchListener listener) {
    try {
      return LayoutSearch.run(graph(), options, listener);
    } catch (IllegalArgumentException refusal) {
      if (refusal instanceof BadInputException || refusal instanceof InvalidLayoutException) {
        throw refusal;
      }
      boolean choseOrder = settings().order() != NodeOrder.OPTIMIZE || fixedOrder().isPresent();
      throw new BadInputException(
              refusal.getMessage(), choseOrder ? BadInputException.Setting.ORDER : null)
          .causedBy(refusal);
    }
  }

  /** Tells whether a result for one network answers the other too, given the same input. */
  public boolean posesSameProblemAs(Network other) {
    LayoutSettings theirs = other.settings();
    return parts.edges.isSameAs(other.parts.edges)
        && parts.rule.isSameAs(other.parts.rule)
        && settings().rule() == theirs.rule()
        && settings().capacity() == theirs.capacity()
        && settings().maxPages() == theirs.maxPages()
        && (theirs.maxPages() == 0 || settings().keep() == theirs.keep())
        && IntStream.range(0, graph().edgeCount())
            .allMatch(edge -> graph().weight(edge) == other.graph().weight(edge));
  }

  /** Returns what the reading has to tell the user. */
  public List<Remark> remarks() {
    return parts.remarks;
  }

  /** Returns the sentences of the warnings, or of the notes. */
  public List<String> sentences(boolean warnings) {
    return remarks().stream()
        .filter(remark -> remark.isWarning() == warnings)
        .map(Remark::text)
        .collect(Collectors.toUnmodifiableList());
  }

  /** Returns the jobs and their times, if this is a schedule. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(parts.instants)
        .map(instants -> new Schedule(this, instants, parts.priorities));
  }

  /** Returns the name of the file, without its folder. */
  public String name() {
    return parts.name;
  }

  /** Tells whether the weights come from a column; if not, all are 1. */
  public boolean isWeighted() {
    return parts.weightColumn != null;
  }

  /** Returns the name of the weight column, or "" if there is none. */
  public String weightName() {
    return isWeighted() ? parts.weightColumn.name() : "";
  }

  /** Tells whether the weights were numbers, dates, times or words. */
  public ValueKind weightKind() {
    return parts.kind;
  }

  /** Tells whether the graph holds the weights negated. */
  public boolean isHeaviestFirst() {
    return settings().heaviestFirst();
  }

  /** Returns an edge's weight, never negated. Dates and times are seconds. */
  public double weight(int edge) {
    return parts.weights[edge];
  }

  /** Returns an edge's weight as a number, date, time or word for people. */
  public String weightText(int edge) {
    double weight = weight(edge);
    if (parts.kind == ValueKind.WORD && parts.words.containsKey(weight)) {
      return parts.words.get(weight);
    }
    // Gephi's importers parse floats, which turns 0.0028 into 0.00279999990016222.
    boolean widened = parts.allFloats && weight != Math.rint(weight);
    return parts.kind.format(widened ? Cells.number((float) weight) : weight);
  }

  /** Returns a node's label, or else its id. */
  public String label(int node) {
    return parts.label(node);
  }

  /** Returns each node's label. */
  public List<String> labels() {
    return IntStream.range(0, graph().nodeCount())
        .mapToObj(this::label)
        .collect(Collectors.toList());
  }

  /** Returns the name of the column that makes the groups, or "". */
  public String groupName() {
    return parts.groups == null ? "" : parts.groups.name();
  }

  /** Returns the name of a node's group, or null if it is in none. */
  public String group(int node) {
    return filled(parts.groups, node);
  }

  /** Returns the name of the column that colours the nodes, or "". */
  public String colorName() {
    return parts.colors == null ? "" : parts.colors.name();
  }

  /** Returns the value that decides a node's colour, or null. */
  public String colorValue(int node) {
    return filled(parts.colors, node);
  }

  /** Tells whether an edge runs from its source to its target only. */
  public boolean isDirected(int edge) {
    return settings().order() == NodeOrder.DIRECTED || parts.edges.isDirected(edge);
  }

  /** Returns an edge's label, or null. */
  public String edgeLabel(int edge) {
    return filled(parts.edgeLabels, rawEdge(edge));
  }

  private static String filled(Column column, int row) {
    String cell = column == null ? "" : column.get(row).strip();
    return cell.isEmpty() ? null : cell;
  }

  /** Returns a node's colour in the file, or null. */
  public Color nodeColor(int node) {
    return raw.looks().nodeColors().get(node);
  }

  /** Returns a node's size in the file, or null. */
  public Float nodeSize(int node) {
    return raw.looks().nodeSizes().get(node);
  }

  /** Returns an edge's colour in the file, or null. */
  public Color edgeColor(int edge) {
    return raw.looks().edgeColors().get(rawEdge(edge));
  }

  /** Returns the input. Its nodes are numbered as the graph's are. */
  public RawNetwork raw() {
    return raw;
  }

  /**
   * Returns the input's edge behind an edge of the graph, or the first of those that were merged.
   */
  public int rawEdge(int edge) {
    return parts.edges.first(edge);
  }

  /** Returns all the input's edges behind an edge of the graph. */
  public IntStream rawEdges(int edge) {
    return parts.edges.members(edge);
  }

  /** Returns the graph's edge for an edge of the input, or -1 if that had no weight. */
  public int edgeFor(int rawEdge) {
    return parts.edges.groupOf(rawEdge);
  }

  /** Returns the edges' attributes, but for the numbers that became the weights. */
  public List<Column> otherEdgeColumns() {
    return raw.edgeColumns().all().stream()
        .filter(column -> column != parts.weightColumn || parts.kind != ValueKind.NUMBER)
        .filter(column -> !column.isUnused())
        .collect(Collectors.toList());
  }

  /** Returns the value of an edge attribute for an edge of the graph. */
  public String value(Column edgeColumn, int edge) {
    return edgeColumn.get(rawEdge(edge));
  }
}
