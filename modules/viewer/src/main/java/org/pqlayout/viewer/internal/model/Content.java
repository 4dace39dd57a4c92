package org.pqlayout.viewer.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.Labels;
import org.pqlayout.drawing.shared.Layers;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.weights.shared.Schedule;

/** A workspace's result with its labels and colours, and what its filters hide. Immutable. */
public final class Content {
  private static final int SHORT_WEIGHT_LENGTH = 9;
  private static final int SHORT_LABEL_LENGTH = 10;
  private static final MathContext SHORT_WEIGHT_DIGITS = new MathContext(5);
  private static final Pattern FRACTION = Pattern.compile("-?\\d+\\.\\d+");

  private final StoredResult stored;
  private final Diagram diagram;
  private final BitSet hiddenNodes;
  private final BitSet hiddenEdges;
  private final boolean filteredToLeftOut;
  private final PageWords words;

  /** Null unless the layout is the plan of a schedule. */
  private final Schedule schedule;

  /** The diagram must have been made from a {@link LayoutResult}. */
  public Content(StoredResult stored, Diagram diagram, BitSet hiddenNodes, BitSet hiddenEdges) {
    this.stored = stored;
    this.diagram = diagram;
    words = PageWords.of(diagram);
    schedule = Diagrams.schedule(diagram).orElse(null);
    this.hiddenNodes = (BitSet) hiddenNodes.clone();
    this.hiddenEdges = (BitSet) hiddenEdges.clone();
    filteredToLeftOut =
        !hiddenEdges.isEmpty()
            && visibleEdges().anyMatch(layout()::isLeftOut)
            && visibleEdges().noneMatch(edge -> layout().page(edge) > 0);
  }

  private IntStream visibleEdges() {
    return IntStream.range(0, graph().edgeCount()).filter(edge -> !hiddenEdges.get(edge));
  }

  /** Tells whether filters leave left-out edges, and no edge of any page. */
  boolean isFilteredToLeftOut() {
    return filteredToLeftOut;
  }

  StoredResult stored() {
    return stored;
  }

  /** Tells whether this is a schedule in time order, which has jobs and crews. */
  public boolean isPlan() {
    return schedule != null;
  }

  /** Returns a text as {@link Text#of} does, or for a plan the key's twin under "plan.". */
  public String say(String key, Object... arguments) {
    return Text.of(isPlan() ? "plan." + key : key, arguments);
  }

  /** Returns "3 edges" or "3 jobs". */
  public String edges(int count) {
    return say("count.edges", count);
  }

  /** Returns "Page 3", "Crew 3" or "Left out". */
  public String pageName(int layer) {
    return words.name(layer);
  }

  /** Returns "page", "stack", "queue" or "crew". */
  public String page() {
    return words.page();
  }

  /** Returns "3 pages", or as many of another {@link #page}. */
  public String pages(int count) {
    return Words.count(count, page());
  }

  /** Returns what stands for a waiting edge: a job's name, or else what decides its turn. */
  public String chipText(int edge) {
    if (isPlan()) {
      return Labels.cut(edgeName(edge));
    }
    return words.weightsMatter()
        ? shortWeightText(edge)
        : Text.of("chip.ends", shortLabel(layout().left(edge)), shortLabel(layout().right(edge)));
  }

  private String shortLabel(int position) {
    return Words.shorten(label(layout().nodeAt(position)), SHORT_LABEL_LENGTH);
  }

  public Diagram diagram() {
    return diagram;
  }

  public LayoutResult result() {
    return diagram.result().orElseThrow();
  }

  public PqLayout layout() {
    return diagram.layout();
  }

  public WeightedGraph graph() {
    return layout().graph();
  }

  public boolean isNodeHidden(int node) {
    return hiddenNodes.get(node);
  }

  public boolean isEdgeHidden(int edge) {
    return hiddenEdges.get(edge);
  }

  public int hiddenEdgeCount() {
    return hiddenEdges.cardinality();
  }

  /** Returns a node's label on one line. */
  public String label(int node) {
    return Labels.whole(diagram.label(node));
  }

  /** Returns the edge's weight as the user wrote it, or "" if the weights tell nothing. */
  public String weightText(int edge) {
    if (isPlan()) {
      return schedule.priority(edge);
    }
    return words.showsWeights() ? diagram.weightText(edge) : "";
  }

  /** Returns the weight for a narrow place: a long fraction is rounded, and marked as such. */
  public String shortWeightText(int edge) {
    String text = weightText(edge);
    if (text.length() <= SHORT_WEIGHT_LENGTH || !FRACTION.matcher(text).matches()) {
      return text;
    }
    return "≈"
        + new BigDecimal(text).round(SHORT_WEIGHT_DIGITS).stripTrailingZeros().toPlainString();
  }

  /**
   * Names a job, or an edge by its ends: from source to target if it is directed, else from the
   * left.
   */
  public String edgeName(int edge) {
    return isPlan() ? Labels.whole(schedule.name(edge)) : withOwnName(edge, ends(edge));
  }

  /** Names an edge as seen from one of its ends: by the other, and by its direction. */
  public String tieName(int edge, int node) {
    String other = label(graph().opposite(edge, node));
    String way = graph().source(edge) == node ? "tie.to" : "tie.from";
    if (isPlan()) {
      return say(way, edgeName(edge));
    }
    return withOwnName(edge, diagram.isDirected(edge) ? Text.of(way, other) : other);
  }

  /** Returns the edge's weight and page for a narrow place. */
  public String tieFacts(int edge) {
    if (!isPlan() && !words.showsWeights()) {
      return place(edge);
    }
    String key = layout().isLeftOut(edge) ? "tie.leftOut" : "tie.facts";
    return say(key, shortWeightText(edge), layout().page(edge));
  }

  /** Says which column the weights come from. */
  public String weightSource() {
    String name = Labels.cut(diagram.weightName());
    if (!words.showsWeights()) {
      return "";
    }
    return name.isEmpty()
        ? Text.of("weights.unnamed")
        : Text.of(words.weightsMatter() ? "weights.named" : "weights.ignored", name);
  }

  private String withOwnName(int edge, String ends) {
    String own = Labels.whole(diagram.edgeLabel(edge));
    return own.isEmpty() ? ends : own + " (" + ends + ")";
  }

  private String ends(int edge) {
    if (diagram.isDirected(edge)) {
      return label(graph().source(edge)) + " → " + label(graph().target(edge));
    }
    PqLayout layout = layout();
    return label(layout.nodeAt(layout.left(edge)))
        + " – "
        + label(layout.nodeAt(layout.right(edge)));
  }

  /** Returns the edge's weight and page in words. */
  public String edgeFacts(int edge) {
    if (isPlan()) {
      return Text.of(
          schedule.hasPriorities() ? "job.facts" : "job.plainFacts",
          schedule.startText(edge),
          schedule.endText(edge),
          place(edge),
          weightText(edge));
    }
    String place = graph().isLoop(edge) ? Text.of("edge.loop") : place(edge);
    return words.showsWeights()
        ? Text.of("edge.facts", weightText(edge), place)
        : PageWords.capitalised(place);
  }

  private String place(int edge) {
    return pageName(Layers.of(layout(), edge)).toLowerCase(Locale.ROOT);
  }

  /** Returns the node's position and degree in words. */
  public String nodeFacts(int node) {
    return say(
        "node.facts",
        layout().position(node) + 1,
        graph().nodeCount(),
        edges(graph().degree(node)));
  }

  /** Returns the node's edges, self-loops left out. */
  public int[] edgesOf(int node) {
    int[] edges = new int[graph().degree(node)];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = graph().incidentEdge(node, i);
    }
    return edges;
  }
}
