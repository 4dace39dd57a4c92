package org.pqlayout.bridge;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** What to lay out and how hard to search. Immutable: each {@code with} method returns a copy. */
public final class LayoutSettings {
  private static final LayoutSettings DEFAULTS = new LayoutSettings(new Values());

  private final Values values;

  private LayoutSettings(Values values) {
    this.values = values;
  }

  /** Returns the automatic weight column, lightest first, an optimised order and fixed work. */
  public static LayoutSettings defaults() {
    return DEFAULTS;
  }

  /**
   * Takes the weights from the edge column with this id or title, in any letter case. With null or
   * blank it is Gephi's Weight, or an obvious column such as {@code value} if every Weight is 1.
   */
  public LayoutSettings withWeightColumn(String name) {
    return with(copy -> copy.weightColumn = nullIfBlank(name));
  }

  /** Makes the queues release the heaviest edge first instead of the lightest. */
  public LayoutSettings withHeaviestFirst(boolean heaviestFirst) {
    return with(copy -> copy.heaviestFirst = heaviestFirst);
  }

  /** Chooses how the nodes are ordered. */
  public LayoutSettings withOrder(NodeOrder order) {
    return with(copy -> copy.order = Objects.requireNonNull(order));
  }

  /** Fixes the order by the node column with this id or title. */
  public LayoutSettings withOrderColumn(String name) {
    return withOrder(NodeOrder.COLUMN).with(copy -> copy.orderColumn = nullIfBlank(name));
  }

  /**
   * Bounds the search and the proofs together. With null the search does a fixed amount of work,
   * and the same seed gives the same layout.
   */
  public LayoutSettings withTime(Duration time) {
    if (time != null && time.isNegative()) {
      throw new BadInputException("The time cannot be negative.");
    }
    return with(copy -> copy.time = time);
  }

  /** Seeds the search's random choices. */
  public LayoutSettings withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Limits the search to this many threads; 0 means one for each processor. */
  public LayoutSettings withThreads(int threads) {
    if (threads < 0) {
      throw new BadInputException("The number of threads cannot be negative.");
    }
    return with(copy -> copy.threads = threads);
  }

  /** Chooses what happens to edges without a weight. */
  public LayoutSettings withEmptyWeights(EmptyWeights emptyWeights) {
    return with(copy -> copy.emptyWeights = Objects.requireNonNull(emptyWeights));
  }

  /** Gives this weight to edges without one. */
  public LayoutSettings withDefaultWeight(double weight) {
    if (!Double.isFinite(weight)) {
      throw new BadInputException("The default weight must be a finite number.");
    }
    return withEmptyWeights(EmptyWeights.USE_DEFAULT).with(copy -> copy.defaultWeight = weight);
  }

  /** Chooses whether edges between the same two nodes are laid out as one. */
  public LayoutSettings withMerge(Merge merge) {
    return with(copy -> copy.merge = Objects.requireNonNull(merge));
  }

  /** Settles the decimal mark of numbers in a text column. */
  public LayoutSettings withDecimalMark(DecimalMark decimalMark) {
    return with(copy -> copy.decimalMark = Objects.requireNonNull(decimalMark));
  }

  /** Settles whether the day or the month comes first in a text column of dates. */
  public LayoutSettings withDateOrder(DateOrder dateOrder) {
    return with(copy -> copy.dateOrder = Objects.requireNonNull(dateOrder));
  }

  /** Returns the weight column's name, or nothing if it is chosen automatically. */
  public Optional<String> weightColumn() {
    return Optional.ofNullable(values.weightColumn);
  }

  /** Returns whether the queues release the heaviest edge first. */
  public boolean heaviestFirst() {
    return values.heaviestFirst;
  }

  /** Returns how the nodes are ordered. */
  public NodeOrder order() {
    return values.order;
  }

  /** Returns the node column that {@link NodeOrder#COLUMN} sorts by. */
  public Optional<String> orderColumn() {
    return Optional.ofNullable(values.orderColumn);
  }

  /** Returns the time limit, or nothing for a fixed amount of work. */
  public Optional<Duration> time() {
    return Optional.ofNullable(values.time);
  }

  /** Returns the seed of the search. */
  public long seed() {
    return values.seed;
  }

  /** Returns the most threads to use, or 0 for one for each processor. */
  public int threads() {
    return values.threads;
  }

  /** Returns what happens to edges without a weight. */
  public EmptyWeights emptyWeights() {
    return values.emptyWeights;
  }

  /** Returns the weight that {@link EmptyWeights#USE_DEFAULT} gives. */
  public double defaultWeight() {
    return values.defaultWeight;
  }

  /** Returns how edges between the same two nodes are merged. */
  public Merge merge() {
    return values.merge;
  }

  /** Returns the decimal mark of numbers in text columns. */
  public DecimalMark decimalMark() {
    return values.decimalMark;
  }

  /** Returns the order of day and month in text columns. */
  public DateOrder dateOrder() {
    return values.dateOrder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LayoutSettings
        && values.asList().equals(((LayoutSettings) other).values.asList());
  }

  @Override
  public int hashCode() {
    return values.asList().hashCode();
  }

  @Override
  public String toString() {
    return "LayoutSettings" + values.asList();
  }

  private LayoutSettings with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new LayoutSettings(copy);
  }

  private static String nullIfBlank(String name) {
    return name == null || name.isBlank() ? null : name;
  }

  /** Changed only before a LayoutSettings holds it. */
  private static final class Values {
    private String weightColumn;
    private boolean heaviestFirst;
    private NodeOrder order = NodeOrder.OPTIMIZE;
    private String orderColumn;
    private Duration time;
    private long seed = 1;
    private int threads;
    private EmptyWeights emptyWeights = EmptyWeights.REFUSE;
    private double defaultWeight = 1;
    private Merge merge = Merge.NONE;
    private DecimalMark decimalMark = DecimalMark.AUTO;
    private DateOrder dateOrder = DateOrder.AUTO;

    Values copy() {
      Values copy = new Values();
      copy.weightColumn = weightColumn;
      copy.heaviestFirst = heaviestFirst;
      copy.order = order;
      copy.orderColumn = orderColumn;
      copy.time = time;
      copy.seed = seed;
      copy.threads = threads;
      copy.emptyWeights = emptyWeights;
      copy.defaultWeight = defaultWeight;
      copy.merge = merge;
      copy.decimalMark = decimalMark;
      copy.dateOrder = dateOrder;
      return copy;
    }

    List<Object> asList() {
      return Arrays.asList(
          weightColumn,
          heaviestFirst,
          order,
          orderColumn,
          time,
          seed,
          threads,
          emptyWeights,
          defaultWeight,
          merge,
          decimalMark,
          dateOrder);
    }
  }
}
