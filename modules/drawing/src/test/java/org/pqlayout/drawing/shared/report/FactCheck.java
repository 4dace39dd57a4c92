package org.pqlayout.drawing.shared.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;

/**
 * Reads a report as a reader would, and checks each statement by {@link Truth}. It strikes out what
 * it has checked, and fails on any number or answer that is left, so a new one needs a check too.
 */
final class FactCheck implements ReportView {
  private static final Pattern CLAIM = Pattern.compile("\\d|\\? (Yes|No)|proven (optimal|best)");

  /** Most lines recur and state no fact. Under the same limits, they need only one reading. */
  private static final Set<String> FACTLESS = new HashSet<>();

  private static final String SHARE = "((?:under |over )?\\d+%)";
  private static final String SCOPE = "( for this order| for [a-z ]+ orders)?";
  private static final Pattern OF_PLAIN_PAGES = Pattern.compile("pqn|Ties|[Oo]ne page|researchers");
  private static final Pattern OF_WEIGHTS =
      Pattern.compile("priority queue|these weights|(light|heavi)est|shuffled|must release");

  private final Facts facts = new Facts();
  private final List<String> lines = new ArrayList<>();
  private final Trial trial;
  private final Diagram diagram;
  private final LayoutResult result;
  private final PqLayout layout;
  private final WeightedGraph graph;
  private final int[] order;
  private final int[] arcs;
  private final int[] kept;
  private final List<int[]> allowed;
  private final int pqn;
  private final int fewestAllowed;
  private final int inversion;

  /** The word for a page under this rule. */
  private final String noun;

  private final WorstWeightsCheck worst;

  private String heading = "";
  private String onePageInAnyOrder;

  FactCheck(Trial trial, Diagram diagram) {
    this.trial = trial;
    this.diagram = diagram;
    result = diagram.result().orElseThrow();
    layout = diagram.layout();
    graph = layout.graph();
    order = IntStream.range(0, Trial.NODES).map(layout::position).toArray();
    arcs = Trial.arcs(graph);
    kept = edges(edge -> layout.page(edge) > 0);
    allowed = trial.allowedOrders(graph);
    pqn = trial.isPlain() ? Truth.pages(graph, arcs, Trial.everyOrder()) : -1;
    fewestAllowed = fewest(arcs, allowed);
    inversion = Truth.largestInversion(graph, trial.rule(), kept, order);
    noun = List.of("page", "stack", "queue").get(trial.rule().ordinal());
    worst = new WorstWeightsCheck(graph, pqn);
    answers();
    comparison();
    reasons();
    findings();
    evidence();
    onePage();
    bounds();
  }

  private void answers() {
    facts.add(
        "This graph needs (\\d+) pages?, proven optimal" + trial.limits() + SCOPE,
        m -> number(m, 1) == fewestAllowed && isScope(m.group(2)));
    facts.add(
        "This graph fits on (\\d+) pages?; at least (\\d+) (is|are) proven necessary"
            + trial.limits()
            + SCOPE,
        m ->
            number(m, 1) == usedPages()
                && kept.length == arcs.length
                && number(m, 2) <= fewestAllowed
                && number(m, 2) < number(m, 1)
                && m.group(3).equals("is") == (number(m, 2) == 1)
                && isScope(m.group(4)));
    facts.add("narrows to at least (\\d+) and at most (\\d+)", m -> isBetween(m, fewestAllowed));
    facts.add(
        "^(\\d+) pages? holds? "
            + SHARE
            + " of the edges(?: and "
            + SHARE
            + " of the weight)?(, proven best)?"
            + trial.limits()
            + SCOPE,
        m ->
            number(m, 1) == usedPages()
                && number(m, 1) <= trial.maxPages()
                && isShare(m.group(2), kept, edge -> 1)
                && (m.group(3) == null || isShare(m.group(3), kept, diagram::shownWeight))
                && (m.group(4) == null || keepsTheMost())
                && isScope(m.group(5)));
    facts.add(
        "(\\d+) nodes, (\\d+) edges",
        m -> number(m, 1) == Trial.NODES && number(m, 2) == graph.edgeCount());
    facts.add(
        "All edges took (\\d+) pages? with the real weights, and (\\d+) in 1 run",
        m ->
            number(m, 1) >= fewestAllowed
                && number(m, 2) == result.shuffles().orElseThrow().pages()[0]);
    facts.add("A page holds at most (\\d+) edges at once", m -> number(m, 1) == trial.capacity());
    facts.add("A page holds one edge at a time", m -> trial.capacity() == 1);
    facts.add(
        "A page is one (stack|queue):", m -> m.group(1).equalsIgnoreCase(trial.rule().name()));
    facts.add("Set --shuffles to 19 or more|WADS 2025", m -> true);
  }

  private void comparison() {
    facts.add(
        "under each rule(?: with a capacity of (\\d+))?, with lower bounds (.*):",
        m ->
            (m.group(1) == null ? 0 : number(m, 1)) == trial.capacity()
                && orders(m.group(2)).equals(allowed));
    facts.add(
        "^Rule: (priority|stack|queue)[a-z ]*\\| (\\d+) \\| (\\d+) \\| (proven|open)$",
        this::isRuleRow);
    facts.add(
        "^(priority|stack|queue)[a-z ]*(\\d+) +lower bound (\\d+), (proven|not proven) optimal$",
        this::isRuleRow);
    facts.add(
        "All weights are equal, so no two edges conflict in a priority queue",
        m -> haveOneWeight());
  }

  private boolean isRuleRow(MatchResult row) {
    int fewest =
        Truth.pages(
            graph,
            PageRule.valueOf(row.group(1).toUpperCase(Locale.ROOT)),
            arcs,
            allowed,
            trial.capacity());
    return trial.comparesRules()
        && number(row, 3) <= fewest
        && fewest <= number(row, 2)
        && row.group(4).equals("proven") == (number(row, 2) == number(row, 3));
  }

  private boolean haveOneWeight() {
    return IntStream.of(arcs).mapToDouble(edge -> graph.weight(edge) + 0.0).distinct().count() == 1;
  }

  private void reasons() {
    int[] witness = withoutLoops(result.witness());
    facts.add(
        "The witness joins (\\d+) pairs among (\\d+) nodes, and (\\d+) "
            + noun
            + "s? can join at most (\\d+)",
        m ->
            number(m, 1) == pairCount(witness)
                && number(m, 2)
                    == IntStream.range(0, Trial.NODES).filter(v -> degree(v, witness) > 0).count()
                && number(m, 3) == result.lowerBound() - 1
                && number(m, 4) < number(m, 1)
                && fewest(witness, allowed) > number(m, 3));
    facts.add(
        "The witness is not (outer)?planar",
        m ->
            trial.rule() == PageRule.STACK
                && fewest(witness, Trial.everyOrder()) > (m.group(1) == null ? 2 : 1));
  }

  private void findings() {
    facts.add("The fullest " + noun + " holds " + SHARE, m -> m.group(1).equals(shareOfFullest(1)));
    facts.add(
        ", (\\d+) " + noun + "s " + SHARE, m -> m.group(2).equals(shareOfFullest(number(m, 1))));
    facts.add(
        "Most "
            + List.of("priority queues", "stacks", "queues").get(trial.rule().ordinal())
            + " are in use, (\\d+) of (\\d+), just after node \"(\\w)\", at position (\\d+) of 5",
        m ->
            number(m, 1) == IntStream.range(0, Trial.NODES).map(this::queuesAfter).max().orElse(0)
                && number(m, 1) == queuesAfter(number(m, 4) - 1)
                && number(m, 2) == usedPages()
                && order[node(m.group(3))] == number(m, 4) - 1);
    facts.add(
        "(Among the kept edges, t|T)he largest inversion is (\\d+) edges.*",
        m ->
            number(m, 2) == inversion
                && m.group(1).equals("T") == (kept.length == arcs.length)
                && areHubs(m.group(), result.inversion()));
    facts.add(
        "^(?i:"
            + noun
            + "): (\\d+|left out) \\| (\\d+) \\| (?:"
            + SHARE
            + " \\| )?(\\d+)(?: \\("
            + SHARE
            + "\\))? \\| (\\d+)(?: to (\\d+))? \\| (.*)",
        this::isPageRow);
    facts.add(
        "^(?i:" + noun + "): (\\d+|left out) \\| (\\d+) \\| ([^|]*)$",
        m -> {
          int[] edges = onPage(m.group(1).equals("left out") ? 0 : number(m, 1));
          return trial.rule() != PageRule.PRIORITY
              && haveOneWeight()
              && number(m, 2) == edges.length
              && areHubs(m.group(3), edges);
        });
    explanations();
  }

  private void explanations() {
    facts.add(
        "Ties explain (\\d+) of the (\\d+) pages",
        m -> {
          int[] tied =
              pages(edges -> edges.length > 2 && 3 * tiedWithMedian(edges) >= 2 * edges.length);
          return number(m, 1) == tied.length
              && number(m, 2) == usedPages()
              && 2 * IntStream.of(tied).map(page -> onPage(page).length).sum() > kept.length;
        });
    facts.add(
        SHARE + " of page (\\d+) has weight (\\d+)",
        m -> {
          int[] edges = onPage(number(m, 2));
          return number(m, 3) == median(edges) && isPart(m.group(1), tiedWithMedian(edges), edges);
        });
    facts.add(
        "On (\\d+) of the (\\d+) " + noun + "s, most edges end at one hub",
        m ->
            number(m, 2) == usedPages()
                && number(m, 1)
                    == pages(edges -> 2 * highestDegree(edges) > Math.max(4, edges.length)).length);
    facts.add(
        SHARE + " of " + noun + " (\\d+) ends at node \"(\\w)\"",
        m ->
            isPart(
                m.group(1), degree(node(m.group(3)), onPage(number(m, 2))), onPage(number(m, 2))));
    facts.add(", and (\\d+) more\\.$", m -> number(m, 1) <= usedPages() - 4);
  }

  private void evidence() {
    facts.add("^Number: pages \\| (\\d+)", m -> number(m, 1) == usedPages());
    facts.add("^Number: left out \\| (\\d+)", m -> number(m, 1) == arcs.length - kept.length);
    facts.add(
        "^Number: largest inversion \\| (\\d+) \\| (kept )?",
        m -> number(m, 1) == inversion && (m.group(2) == null) == (kept.length == arcs.length));
    facts.add(
        "^Number: lower bound \\| (\\d+) \\| pages that (these \\w+|the kept edges) .*need"
            + trial.limits()
            + ", (.*)",
        m -> number(m, 1) <= fewest(m.group(2).contains("kept") ? kept : arcs, orders(m.group(3))));
    facts.add(
        "(\\d+) of them wait at once just after node \"(\\w)\", and a page holds at most (\\d+)",
        m ->
            number(m, 1)
                    == Truth.over(graph, order, result.witness(), order[node(m.group(2))]).length
                && number(m, 3) == trial.capacity()
                && number(m, 1) > (result.lowerBound() - 1) * trial.capacity());
    facts.add("Why at least (\\d+) " + noun + "s", m -> number(m, 1) <= fewestAllowed);
    facts.add(
        "A set of (\\d+) edges on (\\d+) nodes already needs (\\d+) pages"
            + trial.limits()
            + ", (.*)\\.",
        m ->
            number(m, 1) == result.witness().length
                && number(m, 2)
                    == IntStream.range(0, Trial.NODES)
                        .filter(v -> degree(v, result.witness()) > 0)
                        .count()
                && number(m, 3) <= fewest(withoutLoops(result.witness()), orders(m.group(4))));
    facts.add(
        "Any two of these (\\d+) edges conflict: "
            + List.of("one ends", "they cross", "one lies").get(trial.rule().ordinal()),
        m ->
            number(m, 1) == inversion
                && Truth.largestInversion(graph, trial.rule(), result.inversion(), order)
                    == inversion);
    facts.add(
        "^Edge: (\\w) . (\\w) \\| (?:(\\d+) \\| )?(\\d+) to (\\d+) \\| (\\d+)$",
        m ->
            IntStream.of(result.inversion())
                .anyMatch(
                    edge ->
                        graph.source(edge) == node(m.group(1))
                            && graph.target(edge) == node(m.group(2))
                            && (trial.rule() == PageRule.PRIORITY
                                ? diagram.shownWeight(edge) == number(m, 3)
                                : m.group(3) == null)
                            && Truth.left(graph, order, edge) + 1 == number(m, 4)
                            && Truth.right(graph, order, edge) + 1 == number(m, 5)
                            && layout.page(edge) == number(m, 6)));
  }

  private void onePage() {
    facts.add(
        "in (?:the given node|an allowed) order\\? (Yes|No)",
        m -> isYes(m) == (fewestAllowed == 1));
    facts.add(
        "(?:For these weights|then fit one page)\\? (Yes|No)",
        m -> {
          onePageInAnyOrder = m.group(1);
          boolean isFreed = heading.contains("any order");
          return isYes(m) == (pqn == 1)
              && isFreed != trial.allowsEveryOrder()
              && !diagram.isInTimeOrder();
        });
    facts.add(
        "(\\d+) edges alone need more than one page in every order",
        m -> pqn > 1 && number(m, 1) <= arcs.length);
    facts.add(
        "An order that fits one page: (.*)",
        m -> {
          String ids = m.group(1).replace(", ", "");
          int[] at = IntStream.range(0, Trial.NODES).map(v -> ids.indexOf('a' + v)).toArray();
          return Truth.pages(graph, arcs, List.of(at)) == 1;
        });
    facts.add("The nodes of those edges: (.*)\\.", m -> pagesAmong(m.group(1)) > 1);
    facts.add("\\(pqn\\(G\\) = 1\\)\\? Yes.*", m -> pqn == 1 && pairCount(arcs) == arcs.length);
    facts.add("\\(pqn\\(G\\) = 1\\)\\? No.*", m -> pairCount(arcs) > Trial.NODES - 1);
    facts.add(
        "without the parallel edges\\? Yes: without its (\\d+) parallel.*",
        m -> number(m, 1) == arcs.length - pairCount(arcs));
    // Families and minors are held to all small graphs where they are found, in the core.
    facts.add("^Family: .*|^Node of F\\d: .*|to one node gives F\\d", m -> true);
  }

  private void bounds() {
    facts.add(
        "^pqn\\(G,w\\) is (?:between (\\d+) and )?(\\d+)",
        m -> {
          int lower = number(m, m.group(1) == null ? 2 : 1);
          boolean agrees =
              "No".equals(onePageInAnyOrder) == (lower > 1)
                  && "Yes".equals(onePageInAnyOrder) == (number(m, 2) == 1);
          return agrees && lower <= pqn && pqn <= number(m, 2);
        });
    worst.addTo(facts);
    facts.add("^Bound: [^|]* \\| at most (\\d+) .*", m -> pqn <= number(m, 1));
    // On five nodes, a bound that chooses its own weights is 2 for a minor, and otherwise 1 at
    // most.
    facts.add(
        "^Bound: Forbidden minor \\| at least 2 .*|^Bound: (Cl|Bicl)[^|]* \\| at least [01] .*",
        m -> heading.endsWith("pqn(G)"));
    facts.add(
        "^Bound: [^|]* \\| at least (\\d+) .*Nodes: (.*)\\.",
        m -> number(m, 1) <= pagesAmong(m.group(2)));
    facts.add("^Bound: [^|]* \\| at least (\\d+) .*", m -> number(m, 1) <= pqn);
  }

  private void read(String line) {
    lines.add(line);
    if (FACTLESS.contains(trial.limits() + line)) {
      return;
    }
    require(trial.isPlain() || !OF_PLAIN_PAGES.matcher(line).find(), "not for this rule: " + line);
    String rest = facts.strikeOut(line, this::require);
    require(
        trial.rule() == PageRule.PRIORITY || !OF_WEIGHTS.matcher(rest).find(),
        "weights play no part: " + line);
    require(!CLAIM.matcher(rest).find(), "unchecked: " + rest);
    if (rest.equals(line)) {
      FACTLESS.add(trial.limits() + line);
    }
  }

  private void require(boolean condition, String fault) {
    assertTrue(
        condition,
        () -> fault + "\n" + trial + "\n" + describeGraph() + "\n" + String.join("\n", lines));
  }

  private List<String> describeGraph() {
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            e -> graph.id(graph.source(e)) + graph.id(graph.target(e)) + "=" + graph.weight(e))
        .toList();
  }

  /** Checks the layout that all else was measured on. */
  void finish() {
    require(worst.hasShownItsEvidence(), "the lower bound on pqn(G) lacks its weights");
    require(allowed.stream().anyMatch(at -> Arrays.equals(at, order)), "order not allowed");
    for (int page = 1; page <= usedPages(); page++) {
      require(fewest(onPage(page), List.of(order)) == 1, "conflict on page " + page);
    }
  }

  List<String> lines() {
    return lines;
  }

  @Override
  public void section(String title) {
    heading(title);
  }

  @Override
  public void heading(String title) {
    heading = title;
    read(title);
  }

  @Override
  public void paragraph(String bold, String text) {
    read((bold + " " + text).strip());
  }

  @Override
  public void table(List<List<String>> rows, List<Color> swatches) {
    List<List<String>> body = rows.subList(1, rows.size());
    if (rows.get(0).contains("In the minor")) {
      WeightedGraph.Builder hard = WeightedGraph.builder();
      body.forEach(
          row ->
              hard.addEdge(
                  row.get(0).substring(0, 1),
                  row.get(0).substring(4),
                  Double.parseDouble(row.get(2))));
      WeightedGraph minor = hard.build();
      require(
          Truth.pages(minor, Trial.arcs(minor), Truth.allOrders(minor.nodeCount())) > 1,
          "the minor's weights fit one page");
      worst.sawMinor();
    } else if (rows.get(0).contains("Hard weight")) {
      worst.readHardWeights(body);
    } else {
      body.forEach(row -> read(rows.get(0).get(0) + ": " + String.join(" | ", row)));
    }
  }

  @Override
  public void chart(Chart chart) {}

  private boolean isPageRow(MatchResult row) {
    int[] edges = onPage(row.group(1).equals("left out") ? 0 : number(row, 1));
    DoubleSummaryStatistics weights =
        IntStream.of(edges).mapToDouble(diagram::shownWeight).summaryStatistics();
    return number(row, 2) == edges.length
        && (row.group(3) == null || isShare(row.group(3), edges, diagram::shownWeight))
        && number(row, 4) == median(edges)
        && (row.group(5) == null
            ? 2 * tiedWithMedian(edges) <= edges.length || tiedWithMedian(edges) == edges.length
            : isPart(row.group(5), tiedWithMedian(edges), edges))
        && number(row, 6) == weights.getMin()
        && number(row, row.group(7) == null ? 6 : 7) == weights.getMax()
        && areHubs(row.group(8), edges);
  }

  /** A node is named if, and only if, it matters. */
  private boolean areHubs(String text, int[] edges) {
    List<MatchResult> hubs =
        Pattern.compile("node \"(\\w)\" \\(" + SHARE + "\\)").matcher(text).results().toList();
    double least = Math.max(3, edges.length / 4.0);
    return hubs.isEmpty() == highestDegree(edges) < least
        && hubs.stream()
            .allMatch(
                hub -> {
                  long degree = degree(node(hub.group(1)), edges);
                  return degree >= least && isPart(hub.group(2), degree, edges);
                });
  }

  private long highestDegree(int[] edges) {
    return IntStream.range(0, Trial.NODES)
        .mapToLong(node -> degree(node, edges))
        .max()
        .orElseThrow();
  }

  private double median(int[] edges) {
    return IntStream.of(edges)
        .mapToDouble(diagram::shownWeight)
        .filter(
            weight ->
                2 * IntStream.of(edges).filter(edge -> diagram.shownWeight(edge) <= weight).count()
                    >= edges.length)
        .min()
        .orElseThrow();
  }

  private long tiedWithMedian(int[] edges) {
    double median = median(edges);
    return IntStream.of(edges).filter(edge -> diagram.shownWeight(edge) == median).count();
  }

  private int[] pages(Predicate<int[]> test) {
    return IntStream.rangeClosed(1, usedPages()).filter(page -> test.test(onPage(page))).toArray();
  }

  private static boolean isPart(String share, long count, int[] edges) {
    return Math.abs(Integer.parseInt(share.replaceAll("\\D", "")) - 100.0 * count / edges.length)
        < 0.501;
  }

  private boolean keepsTheMost() {
    IntToDoubleFunction worth = trial.keep() == Keep.EDGES ? edge -> 1 : diagram::shownWeight;
    double lost = IntStream.of(onPage(0)).mapToDouble(worth).sum();
    return Truth.leastLoss(
            graph, trial.rule(), arcs, allowed, trial.capacity(), trial.maxPages(), worth, lost)
        == lost;
  }

  private int fewest(int[] edges, List<int[]> orders) {
    return Truth.pages(graph, trial.rule(), edges, orders, trial.capacity());
  }

  private boolean isScope(String words) {
    return (words == null) == trial.allowsEveryOrder();
  }

  private List<int[]> orders(String words) {
    return words.equals("for every node order") ? Trial.everyOrder() : allowed;
  }

  private int pagesAmong(String ids) {
    int[] edges =
        edges(
            e ->
                ids.contains(graph.id(graph.source(e))) && ids.contains(graph.id(graph.target(e))));
    return Truth.pages(graph, edges, Trial.everyOrder());
  }

  private int queuesAfter(int position) {
    return (int)
        IntStream.of(kept)
            .filter(
                e ->
                    Truth.left(graph, order, e) <= position
                        && position < Truth.right(graph, order, e))
            .map(layout::page)
            .distinct()
            .count();
  }

  private String shareOfFullest(int pages) {
    int held =
        IntStream.rangeClosed(1, usedPages())
            .map(page -> -onPage(page).length)
            .sorted()
            .limit(pages)
            .sum();
    return Words.percent(-held / (double) arcs.length);
  }

  /** Halves may round either way in floating point, so shares are compared as numbers. */
  private boolean isShare(String text, int[] edges, IntToDoubleFunction amount) {
    double percent =
        100
            * IntStream.of(edges).mapToDouble(amount).sum()
            / IntStream.of(arcs).mapToDouble(amount).sum();
    return Math.abs(Integer.parseInt(text.replaceAll("\\D", "")) - percent) < 0.501;
  }

  private int usedPages() {
    return (int) IntStream.of(kept).map(layout::page).distinct().count();
  }

  private long pairCount(int[] edges) {
    return IntStream.of(edges)
        .map(e -> 1 << graph.source(e) | 1 << graph.target(e))
        .distinct()
        .count();
  }

  private long degree(int node, int[] edges) {
    return IntStream.of(edges)
        .filter(e -> graph.source(e) == node || graph.target(e) == node)
        .count();
  }

  private int[] onPage(int page) {
    return edges(edge -> layout.page(edge) == page);
  }

  private int[] edges(IntPredicate test) {
    return IntStream.of(arcs).filter(test).toArray();
  }

  private int[] withoutLoops(int[] edges) {
    return IntStream.of(edges).filter(edge -> !graph.isLoop(edge)).toArray();
  }

  private static boolean isBetween(MatchResult range, int truth) {
    return number(range, 1) <= truth && truth <= number(range, 2);
  }

  private static boolean isYes(MatchResult answer) {
    return answer.group(1).equals("Yes");
  }

  private static int node(String id) {
    return id.charAt(0) - 'a';
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
