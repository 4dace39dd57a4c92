package org.pqlayout.bridge;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pqlayout.core.Keep;
import org.pqlayout.core.PageRule;

/** What to lay out and how hard to search. Immutable: each {@code with} method returns a copy. */
public final class LayoutSettings {
  private static final LayoutSettings DEFAULTS = new LayoutSettings(new Values());

  private final Values values;

  private LayoutSettings(Values values) {
    this.values = values;
  }

  /** Returns the automatic weight column and order, lightest first, and fixed work. */
  public static LayoutSettings defaults() {
    return DEFAULTS;
  }

  /**
   * Takes the weights from the edge column with this id or title, in any letter case. With null or
   * blank it is Weight or, if every Weight is 1, an obvious column such as {@code value} or the
   * only one of values.
   */
  public LayoutSettings withWeightColumn(String name) {
    return with(copy -> copy.weightColumn = nullIfBlank(name));
  }

  /**
   * Says that the weights are these words, lightest first; in a schedule, the most urgent first.
   * With an empty list they are numbers, dates, times or a usual scale of priorities.
   */
  public LayoutSettings withWeightOrder(List<String> words) {
    List<String> order = words.stream().map(String::strip).collect(Collectors.toUnmodifiableList());
    if (order.stream().anyMatch(word -> word.isEmpty() || word.contains(","))
        || order.stream().map(word -> word.toLowerCase(Locale.ROOT)).distinct().count()
            < order.size()) {
      throw new BadInputException(
          "The weight order must name each word once, as in High,Medium,Low.");
    }
    return with(copy -> copy.weightOrder = order);
  }

  /** Makes the queues release the heaviest edge first instead of the lightest. */
  public LayoutSettings withHeaviestFirst(boolean heaviestFirst) {
    return with(copy -> copy.heaviestFirst = heaviestFirst);
  }

  /** Chooses how the nodes are ordered. */
  public LayoutSettings withOrder(NodeOrder order) {
    return with(copy -> copy.order = Objects.requireNonNull(order));
  }

  /** Keeps a schedule, or ids that are all dates or times, in time order; otherwise optimises. */
  public LayoutSettings withAutomaticOrder() {
    return with(copy -> copy.order = null);
  }

  /** Chooses what a page may hold. Stacks and queues need no weights. */
  public LayoutSettings withRule(PageRule rule) {
    return with(copy -> copy.rule = Objects.requireNonNull(rule));
  }

  /** Lets a page hold at most this many edges at once; 0 means no limit. It needs a fixed order. */
  public LayoutSettings withCapacity(int edges) {
    requireNotNegative(edges, "edges that a page holds at once");
    return with(copy -> copy.capacity = edges);
  }

  /** Uses at most this many pages and leaves out as little as it can; 0 means no limit. */
  public LayoutSettings withMaxPages(int pages) {
    requireNotNegative(pages, "pages");
    return with(copy -> copy.maxPages = pages);
  }

  /** Chooses what {@link #withMaxPages} keeps as much of as it can. */
  public LayoutSettings withKeep(Keep keep) {
    return with(copy -> copy.keep = Objects.requireNonNull(keep));
  }

  /** Keeps nodes together that have the same value in this node column; null for no groups. */
  public LayoutSettings withGroupBy(String column) {
    return with(copy -> copy.groupBy = nullIfBlank(column));
  }

  /** Colours the nodes in pictures by this node column; with null, by their groups. */
  public LayoutSettings withColorBy(String column) {
    return with(copy -> copy.colorBy = nullIfBlank(column));
  }

  /** Pins the node with this id, or else this label, to the left end; null for none. */
  public LayoutSettings withFirst(String node) {
    return with(copy -> copy.first = nullIfBlank(node));
  }

  /** Pins the node with this id, or else this label, to the right end; null for none. */
  public LayoutSettings withLast(String node) {
    return with(copy -> copy.last = nullIfBlank(node));
  }

  /** Also lays out this many copies with shuffled weights, each with the whole time or work. */
  public LayoutSettings withShuffles(int copies) {
    requireNotNegative(copies, "shuffles");
    return with(copy -> copy.shuffles = copies);
  }

  /** Also searches under the other two rules, each with the whole time or work. */
  public LayoutSettings withCompareRules(boolean compareRules) {
    return with(copy -> copy.compareRules = compareRules);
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
    requireNotNegative(threads, "threads");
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

  /** Returns the words that the weights are, lightest first, or an empty list. */
  public List<String> weightOrder() {
    return values.weightOrder;
  }

  /** Returns whether the queues release the heaviest edge first. */
  public boolean heaviestFirst() {
    return values.heaviestFirst;
  }

  /** Returns how the nodes are ordered. An automatic order counts as optimised. */
  public NodeOrder order() {
    return isOrderAutomatic() ? NodeOrder.OPTIMIZE : values.order;
  }

  /** Returns whether no order was chosen: see {@link #withAutomaticOrder}. */
  public boolean isOrderAutomatic() {
    return values.order == null;
  }

  /** Returns what a page may hold. */
  public PageRule rule() {
    return values.rule;
  }

  /** Returns the most edges that a page holds at once, or 0 for no limit. */
  public int capacity() {
    return values.capacity;
  }

  /** Returns the most pages to use, or 0 for no limit. */
  public int maxPages() {
    return values.maxPages;
  }

  /** Returns what a limit on the pages keeps as much of as it can. */
  public Keep keep() {
    return values.keep;
  }

  /** Returns the node column whose values make groups. */
  public Optional<String> groupBy() {
    return Optional.ofNullable(values.groupBy);
  }

  /** Returns the node column that was chosen to colour the nodes. */
  public Optional<String> colorBy() {
    return Optional.ofNullable(values.colorBy);
  }

  /** Returns the node that is pinned to the left end. */
  public Optional<String> first() {
    return Optional.ofNullable(values.first);
  }

  /** Returns the node that is pinned to the right end. */
  public Optional<String> last() {
    return Optional.ofNullable(values.last);
  }

  /** Returns how many copies with shuffled weights are laid out. */
  public int shuffles() {
    return values.shuffles;
  }

  /** Returns whether the other two rules are searched as well. */
  public boolean compareRules() {
    return values.compareRules;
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

  private static void requireNotNegative(int number, String things) {
    if (number < 0) {
      throw new BadInputException("The number of " + things + " cannot be negative.");
    }
  }

  private static String nullIfBlank(String name) {
    return name == null || name.isBlank() ? null : name;
  }

  /** Changed only before a LayoutSettings holds it. */
  private static final class Values implements Cloneable {
    private String weightColumn;
    private List<String> weightOrder = List.of();
    private boolean heaviestFirst;
    private NodeOrder order;
    private String orderColumn;
    private Duration time;
    private long seed = 1;
    private int threads;
    private EmptyWeights emptyWeights = EmptyWeights.REFUSE;
    private double defaultWeight = 1;
    private Merge merge = Merge.NONE;
    private DecimalMark decimalMark = DecimalMark.AUTO;
    private DateOrder dateOrder = DateOrder.AUTO;

    private PageRule rule = PageRule.PRIORITY;
    private int capacity;
    private int maxPages;
    private Keep keep = Keep.EDGES;
    private String groupBy;
    private String colorBy;
    private String first;
    private String last;
    private int shuffles;
    private boolean compareRules;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }

    List<Object> asList() {
      return Arrays.asList(
          weightColumn,
          weightOrder,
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
          dateOrder,
          rule,
          capacity,
          maxPages,
          keep,
          groupBy,
          colorBy,
          first,
          last,
          shuffles,
          compareRules);
    }
  }
}
