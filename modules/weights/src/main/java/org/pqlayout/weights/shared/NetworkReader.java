package org.pqlayout.weights.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.core.Keep;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.internal.EdgeGroups;
import org.pqlayout.weights.internal.EdgeWeights;
import org.pqlayout.weights.internal.FixedOrders;
import org.pqlayout.weights.internal.GraphFacts;
import org.pqlayout.weights.internal.OrderRule;
import org.pqlayout.weights.internal.Reading;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.values.ValueKind;

/** The one way from columns and settings to a {@link Network}. Use it once. */
public final class NetworkReader {
  private final Reading reading;
  private final RawNetwork raw;
  private final LayoutSettings settings;
  private Supplier<Column> weightColumn;
  private String name;
  private Column labels;
  private boolean needsWeights = true;
  private int[] knownOrder;

  /** Prepares to read these columns. */
  public NetworkReader(RawNetwork raw, LayoutSettings settings) {
    this.raw = raw;
    this.settings = settings;
    reading = new Reading(raw, settings);
    weightColumn = () -> WeightChoice.of(raw, settings, needsWeights);
    name = raw.name();
    labels = raw.nodeColumns().find(RawNetwork.LABEL);
    if (labels == null
        || raw.nodeColumns().find("name") != null && isBlank(labels, raw.ids().size())) {
      labels = raw.nodeColumns().find("name");
    }
  }

  /** Gives the network the name that pictures and layout files show. */
  public NetworkReader named(String shown) {
    name = shown;
    return this;
  }

  /**
   * Takes the weights from a column that has been chosen already. With null, each edge weighs 1.
   */
  public NetworkReader weighedBy(Column column) {
    weightColumn = () -> column;
    return this;
  }

  /** For questions about the graph alone: unclear or equal weights are then no fault. */
  public NetworkReader withoutNeedForWeights() {
    needsWeights = false;
    return this;
  }

  /** Takes the labels from this node column, in place of Label or Name. */
  public NetworkReader labelledBy(String column) {
    labels = reading.nodeColumn(column, null);
    return this;
  }

  /** Takes a fixed order as it was stored, since what once gave it may have changed. */
  public NetworkReader inOrder(int[] order) {
    knownOrder = order;
    return this;
  }

  /** Puts remarks before those of the reading. */
  public NetworkReader remarking(List<Remark> earlier) {
    reading.remarks.addAll(earlier);
    return this;
  }

  /**
   * Applies every rule about weights and orders.
   *
   * @throws BadInputException if the columns cannot be read with these settings
   */
  public Network read() {
    Column column = unlessNeedlessAndUnreadable(weightColumn.get());
    if (column != null
        && settings.weightColumn().isEmpty()
        && column != WeightChoice.ownWeights(raw)) {
      reading.note(
          "The weights come from " + Words.quote(column.name()) + ".", Setting.WEIGHT_COLUMN);
    }
    doubtOwnWeights(column);
    requireFittingInterval(column);
    Instants instants = Instants.read(reading);
    EdgeWeights weights = new EdgeWeights(reading, column, arePriorities(column, instants != null));
    if (!weights.changeOverTime && raw.interval().isLimited() && !raw.knowsTime()) {
      throw new BadInputException("Nothing in it changes over time; leave out the interval.");
    }
    if (!weights.changeOverTime && raw.estimator().isPresent()) {
      reading.warn("The weights do not change over time, so the estimator has no effect.", null);
    }
    EdgeGroups edges = new EdgeGroups(reading, weights);
    requireOneWay(edges);
    requireAmounts(edges, weights.kind);
    Network.Parts parts = new Network.Parts(name, raw, settings, edges);
    parts.weigh(column, weights.kind, edges.weights, settings.heaviestFirst());
    parts.words = weights.words;
    parts.instants = instants;
    parts.priorities = instants == null ? null : spellingOf(column);
    parts.labels = labels;
    parts.edgeLabels = edgeLabels(column, instants != null);
    if (needsWeights) {
      Supplier<String> others = () -> Columns.names(otherCandidates(column));
      reading.remarks.addAll(
          instants == null
              ? GraphFacts.of(parts.graph, settings, others)
              : ScheduleFacts.of(new Network(parts), others.get()));
    }
    parts.groups =
        settings.groupBy().map(wanted -> reading.nodeColumn(wanted, Setting.GROUP_BY)).orElse(null);
    parts.colors =
        settings
            .colorBy()
            .map(wanted -> reading.nodeColumn(wanted, Setting.COLOR_BY))
            .orElse(parts.groups);
    int[] fixed = knownOrder != null ? knownOrder : fixedOrder(parts);
    requireFittingRule(fixed != null, instants != null);
    parts.rule = new OrderRule(reading, fixed, parts.groups, parts::label);
    parts.remarks = List.copyOf(reading.remarks);
    return new Network(parts);
  }

  /** A column that nobody asked for must not stop a layout in which it plays no part. */
  private Column unlessNeedlessAndUnreadable(Column column) {
    if (column == null
        || WeightChoice.areNeeded(settings)
        || settings.weightColumn().isPresent()
        || !settings.weightOrder().isEmpty()) {
      return column;
    }
    try {
      new EdgeWeights(
          new Reading(raw, settings), column, arePriorities(column, Instants.areIn(raw)));
      return column;
    } catch (BadInputException unreadable) {
      reading.note(
          "Not every edge has a readable weight in "
              + Words.quote(column.name())
              + ". Stacks and queues need none, so that column is not used.",
          null);
      return null;
    }
  }

  private static boolean arePriorities(Column column, boolean isSchedule) {
    return isSchedule || column != null && ColumnNames.isPriority(column.name());
  }

  private void requireFittingRule(boolean isOrderFixed, boolean isSchedule) {
    boolean followsWeights = settings.rule() == PageRule.PRIORITY;
    String pages = settings.rule() == PageRule.STACK ? "Stacks" : "Queues";
    if (!isOrderFixed && settings.capacity() > 0) {
      throw new BadInputException(
          "A capacity needs a fixed node order; "
              + (isSchedule
                  ? "keep the schedule in the order of time."
                  : "choose the order of the input, of the labels or of a node column."),
          Setting.ORDER);
    }
    if (!followsWeights && settings.shuffles() > 0) {
      throw new BadInputException(
          pages + " ignore the weights, so shuffled weights would show nothing; use no shuffles.",
          Setting.SHUFFLES);
    }
    if (!followsWeights && settings.heaviestFirst() && !settings.compareRules()) {
      reading.note(
          pages + " ignore the weights, so serving the heaviest first changes nothing.",
          Setting.HEAVIEST_FIRST);
    }
  }

  private int[] fixedOrder(Network.Parts parts) {
    boolean followsTime = settings.isOrderAutomatic() || settings.order() == NodeOrder.TIME;
    return parts.instants != null && followsTime
        ? parts.instants.nodesInTimeOrder()
        : new FixedOrders(reading).choose(parts::label);
  }

  /** Returns the column that spells the priorities, or null for the ones that Gephi fills in. */
  private Column spellingOf(Column weights) {
    if (weights == null || weights != WeightChoice.ownWeights(raw)) {
      return weights;
    }
    Column spelt = raw.edgeColumns().find(Schedule.PRIORITY);
    return spelt != null ? spelt : WeightChoice.isAllOnes(weights, raw) ? null : weights;
  }

  private void doubtOwnWeights(Column weights) {
    if (weights == null
        || weights != WeightChoice.ownWeights(raw)
        || !WeightChoice.areNeeded(settings) && !Instants.areIn(raw)
        || settings.weightColumn().isPresent()
        || raw.edgeColumns().find(Schedule.PRIORITY) != null) {
      return;
    }
    List<Column> meant = WeightChoice.behindCountOfRows(raw, weights);
    if (!meant.isEmpty()) {
      reading.warn(
          "The weights come from "
              + Words.quote(weights.name())
              + ", which looks like a count of rows that Gephi's import has merged."
              + " If so, edges are lost: read the original file with File > Import schedule or network. These columns could give the weights: "
              + Columns.names(meant)
              + ".",
          Setting.WEIGHT_COLUMN);
    } else if (Instants.areIn(raw)
        && !WeightChoice.isAllOnes(weights, raw)
        && otherCandidates(weights).stream()
            .anyMatch(other -> ColumnNames.isPriority(other.name()))) {
      reading.warn(
          "The priorities come from "
              + Words.quote(weights.name())
              + ", though another column is named after them.",
          Setting.WEIGHT_COLUMN);
    }
  }

  private void requireFittingInterval(Column weights) {
    if (weights == null || !raw.interval().isLimited()) {
      return;
    }
    Span range = null;
    for (int edge = 0; edge < raw.edgeCount(); edge++) {
      for (Iterator<Span> times = weights.times(edge).iterator(); times.hasNext(); ) {
        range = times.next().around(range);
      }
    }
    Optional<String> misfit = raw.interval().misfit(range);
    if (misfit.isPresent()) {
      throw new BadInputException(misfit.get());
    }
  }

  private List<Column> otherCandidates(Column used) {
    List<Column> others = new ArrayList<>(WeightChoice.candidates(raw, used));
    others.removeIf(column -> WeightChoice.isAllOnes(column, raw));
    return others;
  }

  /** Merging would hide the shortest cycles from the search. */
  private void requireOneWay(EdgeGroups edges) {
    for (int edge = 0;
        settings.order() == NodeOrder.DIRECTED && edge < edges.weights.length;
        edge++) {
      if (!edges.runsOneWay(edge)) {
        throw new BadInputException(
            "A directed order needs a graph without a cycle, but "
                + raw.describe(edges.first(edge))
                + " also runs the other way. Choose another order.",
            Setting.ORDER);
      }
    }
  }

  private void requireAmounts(EdgeGroups edges, ValueKind kind) {
    if (settings.maxPages() == 0 || settings.keep() != Keep.WEIGHT) {
      return;
    }
    if (kind == ValueKind.DATE || kind == ValueKind.WORD) {
      throw new BadInputException(
          "The weights are "
              + (kind == ValueKind.DATE ? "dates" : "words")
              + ", which do not add up; keep edges, not weight.",
          Setting.KEEP);
    }
    for (int edge = 0; edge < edges.weights.length; edge++) {
      if (edges.weights[edge] < 0) {
        throw new BadInputException(
            "The weight at "
                + raw.describe(edges.first(edge))
                + " is negative, so leaving it out would count as a gain; keep edges, not weight.",
            Setting.KEEP);
      }
    }
  }

  /** Between instants, edges without labels are named by the column that suits best. */
  private Column edgeLabels(Column weights, boolean isSchedule) {
    Column own = raw.edgeColumns().find(RawNetwork.LABEL);
    if (!isSchedule && !FixedOrders.areMoments(raw.ids())
        || own != null && !isBlank(own, raw.edgeCount())) {
      return own;
    }
    List<Column> values = WeightChoice.candidates(raw, null);
    return raw.edgeColumns().all().stream()
        .filter(
            column ->
                column != weights
                    && !column.isDrawing()
                    && !(isSchedule && isTimeOrAmount(column, values))
                    && !column.id().matches("(?i)id|weight|pq_.*")
                    && !isBlank(column, raw.edgeCount()))
        .min(
            Comparator.<Column, Boolean>comparing(values::contains)
                .thenComparing(column -> ColumnNames.rankAsJobNames(column.name())))
        .orElse(own);
  }

  private boolean isTimeOrAmount(Column column, List<Column> values) {
    return column.isKey() || values.contains(column) && !ColumnNames.isAboutJobs(column.name());
  }

  private static boolean isBlank(Column column, int rows) {
    return column.filledRows(rows).allMatch(row -> column.get(row).isBlank());
  }
}
