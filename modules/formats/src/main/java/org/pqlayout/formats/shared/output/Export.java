package org.pqlayout.formats.shared.output;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.settings.SpineMeasures;

/** What the graph formats write: a network, its attributes and, if there is one, its layout. */
public final class Export {
  private static final float USUAL_SIZE = 10;
  private static final Set<String> GEPHI_NAMES =
      Set.of("id", "weight", "timeset", "source", "target", "type");

  private final Network network;
  private final PqLayout layout;
  private final List<Field> nodeFields = new ArrayList<>();
  private final List<Field> edgeFields = new ArrayList<>();
  private final List<Field> orderFields = new ArrayList<>();
  private final List<Field> pageFields = new ArrayList<>();
  private final BitSet directed = new BitSet();
  private SpineMeasures spine;

  /** The layout may be null. */
  public Export(Network network, PqLayout layout) {
    this.network = network;
    this.layout = layout;
    for (Column column : network.raw().nodeColumns().all()) {
      add(
          nodeFields,
          column,
          graph().nodeCount(),
          column.filledRows(graph().nodeCount()),
          column::get);
    }
    for (Column column : network.otherEdgeColumns()) {
      IntStream filled =
          column
              .filledRows(network.raw().edgeCount())
              .map(network::edgeFor)
              .filter(edge -> edge >= 0);
      add(edgeFields, column, graph().edgeCount(), filled, edge -> network.value(column, edge));
    }
    network.schedule().ifPresent(this::addSchedule);
    findDirected();
    if (layout != null) {
      addLayout();
    }
  }

  /** Keeps a schedule one, for whoever reads the file or the workspace. */
  private void addSchedule(Schedule schedule) {
    nodeFields.add(
        new Field(
            Schedule.INSTANT,
            Field.Type.STRING,
            node -> schedule.scale().format(schedule.instant(node))));
    Column inclusive = network.raw().edgeColumns().find(Schedule.INCLUSIVE_END);
    if (inclusive != null) {
      edgeFields.add(
          new Field(
              Schedule.INCLUSIVE_END, Field.Type.BOOLEAN, job -> network.value(inclusive, job)));
    }
    if (schedule.hasPriorities()) {
      edgeFields.add(new Field(Schedule.PRIORITY, Field.Type.STRING, schedule::priority));
    }
  }

  /** Gephi drops an undirected edge beside a directed one, so it is written as directed too. */
  private void findDirected() {
    int edgeCount = graph().edgeCount();
    IntStream.range(0, edgeCount).filter(network::isDirected).forEach(directed::set);
    if (!directed.isEmpty() && !isAllDirected()) {
      Set<List<Integer>> pairs = directed.stream().mapToObj(this::ends).collect(Collectors.toSet());
      IntStream.range(0, edgeCount)
          .filter(edge -> pairs.contains(ends(edge)))
          .forEach(directed::set);
    }
  }

  private List<Integer> ends(int edge) {
    return Stream.of(graph().source(edge), graph().target(edge))
        .sorted()
        .collect(Collectors.toList());
  }

  private static void add(
      List<Field> fields,
      Column column,
      int count,
      IntStream filledRows,
      IntFunction<String> values) {
    String key = column.name().toLowerCase(Locale.ROOT);
    if (!key.equals("label") && !key.startsWith("pq_") && !column.isUnused()) {
      String name = GEPHI_NAMES.contains(key) ? "original " + column.name() : column.name();
      while (fields.stream().map(Field::name).anyMatch(name::equalsIgnoreCase)) {
        name += "_";
      }
      fields.add(Field.typed(name, count, filledRows, values));
    }
  }

  private void addLayout() {
    BitSet inversion = new BitSet();
    Arrays.stream(layout.largestInversion()).forEach(inversion::set);
    orderFields.add(
        new Field(
            ResultColumns.ORDER, Field.Type.INTEGER, node -> "" + (layout.position(node) + 1)));
    pageFields.add(
        new Field(
            ResultColumns.PAGE,
            Field.Type.INTEGER,
            edge -> layout.page(edge) == 0 ? "" : "" + layout.page(edge)));
    pageFields.add(
        new Field(ResultColumns.INVERSION, Field.Type.BOOLEAN, edge -> "" + inversion.get(edge)));
    if (layout.leftOutCount() > 0) {
      pageFields.add(
          new Field(
              ResultColumns.LEFT_OUT, Field.Type.BOOLEAN, edge -> "" + layout.isLeftOut(edge)));
    }
    double[] radii = Arrays.stream(layout.order()).mapToDouble(this::ownSize).toArray();
    spine = SpineMeasures.of(radii, SpineStyle.defaults().spacing());
  }

  public Network network() {
    return network;
  }

  public WeightedGraph graph() {
    return network.graph();
  }

  public boolean hasLayout() {
    return layout != null;
  }

  /** Returns the nodes' attributes from the input, with or without the layout's. */
  public List<Field> nodeFields(boolean withLayout) {
    return withLayout
        ? Stream.concat(nodeFields.stream(), orderFields.stream()).collect(Collectors.toList())
        : nodeFields;
  }

  /** Returns the edges' attributes from the input, with or without the layout's. */
  public List<Field> edgeFields(boolean withLayout) {
    return withLayout
        ? Stream.concat(edgeFields.stream(), pageFields.stream()).collect(Collectors.toList())
        : edgeFields;
  }

  /** Returns an edge's page, or 0 if it has none. */
  public int page(int edge) {
    return layout.page(edge);
  }

  public int position(int node) {
    return layout.position(node);
  }

  public float x(int node) {
    return spine.x(layout.position(node));
  }

  public float y(int node) {
    return spine.y(layout.position(node));
  }

  public float size(int node) {
    return (float) (ownSize(node) * spine.scale());
  }

  public float ownSize(int node) {
    return Objects.requireNonNullElse(network.nodeSize(node), USUAL_SIZE);
  }

  /** Returns the edge's own colour, or else its page's; null without either. */
  public Color edgeColor(int edge) {
    Color own = network.edgeColor(edge);
    return own != null || layout == null
        ? own
        : PagePalette.color(layout.page(edge), layout.pageCount());
  }

  public boolean isDirected(int edge) {
    return directed.get(edge);
  }

  public boolean isAllDirected() {
    return !directed.isEmpty() && directed.cardinality() == graph().edgeCount();
  }

  public boolean mixesDirections() {
    return !directed.isEmpty() && !isAllDirected();
  }
}
