package org.pqlayout.bridge.internal.stored;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Fields;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.PageBudget;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RuleCount;
import org.pqlayout.core.Shuffles;

/**
 * What a result needs beyond its columns. It is kept as text in attributes of the graph, which
 * Gephi saves in a project by itself and exports nowhere. Fields may be added, but never changed.
 */
public final class StoredRecord {
  static final String RESULT_KEY = "pq_result";
  private static final String WITNESS_KEY = "pq_witness";
  private static final String COUNTED_KEY = "pq_counted_nodes";
  private static final String BANDS_KEY = "pq_band_tops";
  private static final String MULTIPLIERS_KEY = "pq_multipliers";
  private static final String FORMAT = "1";
  private static final String COMPARED_BOUND = "comparedBound.";
  private static final String COMPARED_PAGES = "comparedPages.";

  final String text;
  final Fingerprint fingerprint;
  final long columnsDigest;
  public final boolean wholeGraph;
  public final LayoutSettings settings;

  /** Null if the nodes were not placed. */
  public final SpineStyle style;

  final Scope scope;
  private final int lowerBound;
  private final Fields fields;

  private StoredRecord(String text) {
    fields = Fields.parse(text);
    if (!FORMAT.equals(fields.get("format"))) {
      throw new IllegalArgumentException("Unknown format");
    }
    this.text = text;
    fingerprint = new Fingerprint(fields);
    wholeGraph = Boolean.parseBoolean(fields.get("wholeGraph"));
    settings = SettingsText.read(fields.get("settings"));
    columnsDigest = masked(Long.parseLong(fields.get("columns")), settings);
    style = fields.find("style").map(SettingsText::readStyle).orElse(null);
    lowerBound = Integer.parseInt(fields.get("lowerBound"));
    scope = Scope.valueOf(fields.get("scope"));
  }

  /** Returns nothing if there is no record that this release can read. */
  public static Optional<StoredRecord> of(GraphModel model) {
    Object text = model.getGraph().getAttribute(RESULT_KEY);
    try {
      return text instanceof String
          ? Optional.of(new StoredRecord((String) text))
          : Optional.empty();
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the attributes of the graph that record this result, with null for those to remove. */
  public static Map<String, Object> attributes(
      Result result, SpineStyle style, long columnsDigest) {
    Snapshot snapshot = result.snapshot();
    Fields fields =
        snapshot
            .fingerprint()
            .toFields()
            .put("format", FORMAT)
            .put("columns", masked(columnsDigest, snapshot.settings()))
            .put("wholeGraph", snapshot.isWholeGraph())
            .put("settings", SettingsText.write(snapshot.settings()))
            .put("style", style == null ? null : SettingsText.writeStyle(style))
            .put("lowerBound", result.layoutResult().lowerBound())
            .put("scope", result.layoutResult().scope());
    LayoutResult found = result.layoutResult();
    fields
        .put("exactSums", true)
        .put("provenBest", found.pageBudget().map(PageBudget::isProvenBest).orElse(null));
    found
        .shuffles()
        .ifPresent(
            shuffles ->
                fields
                    .put("ownPages", shuffles.own())
                    .put(
                        "shuffledPages",
                        Arrays.stream(shuffles.pages())
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining(" "))));
    for (RuleCount count : found.comparedRules()) {
      fields
          .put(COMPARED_BOUND + count.rule(), count.lowerBound())
          .put(COMPARED_PAGES + count.rule(), count.pages());
    }
    Optional<CountingBound> counting = found.counting();
    counting.ifPresent(bound -> fields.put("suffix", bound.suffix()).put("cells", bound.cells()));
    // A count's witness follows from its nodes, which are far fewer than its edges.
    IntStream witness = counting.isPresent() ? IntStream.empty() : Arrays.stream(found.witness());
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(RESULT_KEY, fields.toString());
    attributes.put(
        WITNESS_KEY,
        witness.mapToObj(edge -> snapshot.edge(edge).getId().toString()).toArray(String[]::new));
    attributes.put(
        COUNTED_KEY,
        counting
            .map(
                bound ->
                    Arrays.stream(bound.nodes())
                        .mapToObj(snapshot.graph()::id)
                        .toArray(String[]::new))
            .orElse(null));
    attributes.put(BANDS_KEY, counting.map(CountingBound::bandTops).orElse(null));
    attributes.put(MULTIPLIERS_KEY, counting.map(CountingBound::multipliers).orElse(null));
    return attributes;
  }

  /**
   * Releases before 1.2.0 skip a rule and a capacity, and would take the bound for one on priority
   * queues. An inverted digest makes them call the result stale. Another format would not: they
   * adopt the columns beside a record that they cannot read.
   */
  private static long masked(long digest, LayoutSettings settings) {
    return settings.rule() != PageRule.PRIORITY || settings.capacity() > 0 ? ~digest : digest;
  }

  /** Release 1.0.0 rounded while it summed, so its ties, and with them its bound, may not hold. */
  boolean mayHaveOtherTies() {
    return fields.find("exactSums").isEmpty()
        && (settings.merge() == Merge.SUM || settings.merge() == Merge.MEAN);
  }

  /**
   * Returns the layout with what was stored beside it.
   *
   * @throws IllegalArgumentException if the two do not fit together
   */
  LayoutResult complete(Snapshot snapshot, PqLayout layout) {
    Graph graph = snapshot.graphModel().getGraph();
    CountingBound counting =
        fields
            .find("cells")
            .map(
                cells ->
                    CountingBound.of(
                        Arrays.stream(attribute(graph, COUNTED_KEY, String[].class))
                            .mapToInt(snapshot.graph()::indexOf)
                            .toArray(),
                        attribute(graph, BANDS_KEY, double[].class),
                        Integer.parseInt(fields.get("suffix")),
                        Integer.parseInt(cells),
                        attribute(graph, MULTIPLIERS_KEY, int[].class)))
            .orElse(null);
    Set<String> ids = new HashSet<>(Arrays.asList(attribute(graph, WITNESS_KEY, String[].class)));
    int[] witness =
        counting != null
            ? counting.edgesIn(snapshot.graph())
            : IntStream.range(0, snapshot.graph().edgeCount())
                .filter(edge -> ids.contains(snapshot.edge(edge).getId().toString()))
                .toArray();
    if (witness.length < Math.max(ids.size(), lowerBound)) {
      throw new IllegalArgumentException("The witness is incomplete.");
    }
    OrderConstraints constraints =
        scope == Scope.ALL_ORDERS
            ? OrderConstraints.none()
            : snapshot.options().constraintsFor(snapshot.graph());
    LayoutResult result = LayoutResult.of(layout, lowerBound, witness, scope, constraints);
    result = counting == null ? result : result.withCounting(counting);
    result =
        fields
            .find("shuffledPages")
            .map(
                pages ->
                    Shuffles.of(
                        Integer.parseInt(fields.get("ownPages")),
                        Arrays.stream(pages.split(" ")).mapToInt(Integer::parseInt).toArray()))
            .map(result::withShuffles)
            .orElse(result);
    return snapshot.withBudget(
        result.withComparedRules(comparedRules(snapshot)),
        fields.find("provenBest").map(Boolean::valueOf).orElse(false));
  }

  /**
   * Stacks and queues outlast a change of the weights, but the count of priority queues does not.
   */
  private List<RuleCount> comparedRules(Snapshot snapshot) {
    return Arrays.stream(PageRule.values())
        .filter(rule -> fields.find(COMPARED_PAGES + rule).isPresent())
        .filter(
            rule ->
                rule != PageRule.PRIORITY || fingerprint.hasSameWeightsAs(snapshot.fingerprint()))
        .map(
            rule ->
                RuleCount.of(
                    rule,
                    Integer.parseInt(fields.get(COMPARED_BOUND + rule)),
                    Integer.parseInt(fields.get(COMPARED_PAGES + rule))))
        .collect(Collectors.toList());
  }

  private static <T> T attribute(Graph graph, String key, Class<T> type) {
    return Optional.ofNullable(graph.getAttribute(key))
        .filter(type::isInstance)
        .map(type::cast)
        .orElseThrow(() -> new IllegalArgumentException("The graph lacks " + key + "."));
  }
}
