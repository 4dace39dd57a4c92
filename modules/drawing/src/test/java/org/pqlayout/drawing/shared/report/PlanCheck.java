package org.pqlayout.drawing.shared.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.columns.RawNetwork;

/**
 * Reads the report on a random schedule as {@link FactCheck} reads that on a network. The instants
 * are 0, 1, 2 and so on, and the jobs are named A, B, C and so on.
 */
final class PlanCheck implements ReportView {
  /** Rules, capacities, budgets, kinds of priority, and with or without time. */
  static final int COMBINATIONS = 3 * 3 * 2 * 3 * 2;

  private static final Pattern UNCHECKED = Pattern.compile("\\d|\\b(edge|node|weight|pqn)");
  private static final String RANGE = "(\\d+(?: to \\d+)?)";

  private final Facts facts = new Facts();
  private final Map<PageRule, Integer> fewest = new EnumMap<>(PageRule.class);
  private final List<String> lines = new ArrayList<>();
  private final List<Integer> listed = new ArrayList<>();
  private final PageRule rule;
  private final int capacity;
  private final boolean hasPriorities;
  private final Network network;
  private final LayoutResult result;
  private final PqLayout layout;
  private final WeightedGraph graph;
  private final int[] order;
  private final int[] arcs;
  private final int[] kept;
  private int crew = -1;
  private int forced;

  PlanCheck(int turn, SplittableRandom random) {
    rule = PageRule.values()[turn % 3];
    capacity = turn / 3 % 3;
    hasPriorities = turn / 18 % 3 > 0;
    boolean isRushed = turn / 54 % 2 > 0;
    LayoutSettings settings =
        LayoutSettings.defaults()
            .withRule(rule)
            .withCapacity(capacity)
            .withMaxPages(turn / 9 % 2 * 2)
            .withHeaviestFirst(turn / 18 % 3 == 2)
            .withCompareRules(turn % 5 == 0)
            .withThreads(1)
            .withTime(Duration.ofMillis(isRushed ? 0 : 10));
    // The longer schedules are too long for a full search under the other rules.
    int jobs = isRushed && turn / 9 % 2 == 0 ? 22 : random.nextInt(4, 12);
    network = new NetworkReader(schedule(jobs, random), settings).read();
    result = network.search(network.options(), new SearchListener() {});
    layout = result.layout();
    graph = layout.graph();
    order = IntStream.range(0, graph.nodeCount()).toArray();
    arcs = Trial.arcs(graph);
    kept = jobs(job -> layout.page(job) > 0);
    for (PageRule other : PageRule.values()) {
      fewest.put(other, crews(arcs, other));
    }
    answers();
    causes();
    roster();
  }

  private RawNetwork schedule(int jobs, SplittableRandom random) {
    RawNetwork raw = new RawNetwork("plan");
    int instants = jobs / 2 + 6;
    for (int time = 0; time < instants; time++) {
      raw.nodeColumns().named(Schedule.INSTANT).set(raw.node("" + time), "" + time);
    }
    // In the order of their starts, the jobs let brute force fail early.
    int[] starts = random.ints(jobs, 0, instants - 5).sorted().toArray();
    for (int job = 0; job < jobs; job++) {
      raw.addEdge(starts[job], starts[job] + random.nextInt(job == 0 ? 1 : 0, 6), true, job + 2);
      raw.edgeColumns().named(RawNetwork.LABEL).set(job, Character.toString('A' + job));
      if (hasPriorities) {
        raw.edgeColumns().named("priority").set(job, "" + random.nextInt(1, 9));
      }
    }
    return raw;
  }

  /** Checks both forms of the report, and returns their lines. */
  List<String> readReport() {
    Report report = new Report(Diagrams.of(network, result), UnaryOperator.identity());
    read(report.headline(true));
    report.brief().forEach(this::read);
    require(listed.size() == (graph.edgeCount() > 20 ? 0 : graph.edgeCount()), "short roster");
    listed.clear();
    crew = -1;
    report.write(this, () -> false);
    require(listed.size() == graph.edgeCount(), "the roster lacks a job");
    return lines;
  }

  private void answers() {
    String limits =
        List.of("", " as stacks", " as queues").get(rule.ordinal())
            + (capacity == 0 ? "" : " with a capacity of " + capacity);
    facts.add(
        "needs (\\d+) crews?, proven optimal" + limits + "\\.",
        m -> number(m, 1) == fewest.get(rule) && number(m, 1) == layout.pageCount());
    facts.add(
        "done by (\\d+) crews; at least (\\d+) \\w+ proven necessary" + limits + "\\.",
        m -> number(m, 1) == layout.pageCount() && number(m, 2) <= fewest.get(rule));
    facts.add(
        "narrows to at least (\\d+) and at most (\\d+)",
        m -> holds(m.group(1) + " to " + m.group(2), rule));
    facts.add(
        "^(\\d+) crews? takes? (\\d+) of the (\\d+) jobs(, proven best)?" + limits + "\\.",
        m ->
            number(m, 1) == layout.pageCount()
                && number(m, 2) == kept.length
                && number(m, 3) == arcs.length
                && (m.group(4) == null || keepsTheMost()));
    facts.add("^pages \\| (\\d+)", m -> number(m, 1) == layout.pageCount());
    facts.add("^left out \\| (\\d+)", m -> number(m, 1) == arcs.length - kept.length);
    facts.add(
        "^lower bound \\| (\\d+) .*need" + limits + "$", m -> number(m, 1) <= crews(kept, rule));
    facts.add(
        "^largest inversion \\| (\\d+)",
        m -> number(m, 1) == Truth.largestInversion(graph, rule, kept, order));
    facts.add(
        "^(\\d+) jobs from (\\d+) to (\\d+)(?:; priority (\\d)(?: to (\\d))? from)?",
        m ->
            number(m, 1) == graph.edgeCount()
                && number(m, 2) == all().map(graph::source).min().orElseThrow()
                && number(m, 3) == all().map(graph::target).max().orElseThrow()
                && (m.group(4) == null ? !hasPriorities : isMostUrgent(number(m, 4))));
  }

  private void causes() {
    facts.add(
        "busiest moment, at time (\\d+), (\\d+) jobs? \\w+ open. The most that one crew holds at once is (\\d+). "
            + (capacity == 0 ? "Crews are unlimited" : "The capacity is " + capacity),
        m ->
            number(m, 2) == peak(arcs)
                && number(m, 2) == open(arcs, number(m, 1)).length
                && number(m, 3)
                    == IntStream.of(kept).map(job -> peak(of(layout.page(job)))).max().orElse(0));
    facts.add(
        "What forces (?:the last crew|(\\d+) crews)(, among the kept jobs)?:",
        m -> {
          forced = m.group(1) == null ? layout.pageCount() : number(m, 1);
          return forced <= crews(kept, rule)
              && forced >= result.lowerBound()
              && (m.group(2) == null) == (kept.length == arcs.length);
        });
    facts.add(
        "at time (\\d+), (\\d+) jobs are open, and a crew holds at most " + capacity,
        m ->
            number(m, 2) == open(kept, number(m, 1)).length
                && number(m, 2) > (forced - 1) * capacity);
    facts.add(
        "at time (\\d+), (\\d+) jobs are open that each .* of any two, the "
            + List.of("less urgent", "one that starts first", "one that starts later")
                .get(rule.ordinal()),
        m ->
            number(m, 2) == forced
                && forced == Truth.largestInversion(graph, rule, open(kept, number(m, 1)), order));
    facts.add(
        "(\\d+) jobs from (\\d+) to (\\d+) are proven not to fit (\\d+)",
        m ->
            number(m, 1) == result.witness().length
                && IntStream.of(result.witness())
                    .allMatch(
                        j -> graph.source(j) >= number(m, 2) && graph.target(j) <= number(m, 3))
                && crews(result.witness(), rule) > number(m, 4));
    facts.add("They are .* and \\d+ more", m -> forced > 1);
    facts.add(
        "They are (\".*\")",
        m ->
            crews(m.group(1).chars().filter(Character::isLetter).map(c -> c - 'A').toArray(), rule)
                >= forced);
    String same = capacity == 0 ? "without a capacity" : "with a capacity of " + capacity;
    facts.add(
        "all jobs " + same + ": " + RANGE + " by priority, " + RANGE + " as stacks, " + RANGE,
        m -> IntStream.range(0, 3).allMatch(r -> holds(m.group(r + 1), PageRule.values()[r])));
    facts.add("crews for all jobs " + same, m -> true);
    facts.add(
        "^(priority|stack|queue)( \\(this plan\\))? \\| " + RANGE,
        m -> {
          PageRule named = PageRule.valueOf(m.group(1).toUpperCase(Locale.ROOT));
          return holds(m.group(3), named) && (m.group(2) != null) == (named == rule);
        });
  }

  private void roster() {
    facts.add(
        "^Crew (\\d+): (\\d+) jobs?, (?:one at a time|up to (\\d+) at once)",
        m -> {
          crew = number(m, 1);
          return number(m, 2) == of(crew).length
              && peak(of(crew)) == (m.group(3) == null ? 1 : number(m, 3));
        });
    facts.add(
        "^(Left out|No duration): (\\d+) jobs?",
        m -> {
          crew = 0;
          return number(m, 2) == (m.group(1).equals("Left out") ? of(0).length : graph.loopCount());
        });
    facts.add(
        "^ *([A-Z]) [ |]+(\\d+) +(?:to|\\|) (\\d+)(?:(?: +priority| \\|) (\\d))?$", this::isJob);
  }

  private boolean isJob(MatchResult row) {
    int job = row.group(1).charAt(0) - 'A';
    if (crew >= 0) {
      require(layout.page(job) == crew && !listed.contains(job), "wrong crew");
      int last = listed.isEmpty() ? job : listed.get(listed.size() - 1);
      boolean isSameGroup = layout.page(last) == crew && graph.isLoop(last) == graph.isLoop(job);
      require(!isSameGroup || graph.target(last) <= graph.target(job), "not by end");
      listed.add(job);
    }
    return number(row, 2) == graph.source(job)
        && number(row, 3) == graph.target(job)
        && (row.group(4) == null ? !hasPriorities : number(row, 4) == network.weight(job));
  }

  /** A range must hold the truth, and under the plan's own rule lie within the plan's answer. */
  private boolean holds(String range, PageRule named) {
    String[] ends = range.split(" to ");
    int lower = Integer.parseInt(ends[0]);
    int upper = Integer.parseInt(ends[ends.length - 1]);
    boolean agrees =
        named != rule
            || lower >= result.lowerBound()
                && (kept.length < arcs.length || upper == layout.pageCount());
    return agrees && lower <= fewest.get(named) && fewest.get(named) <= upper;
  }

  private boolean isMostUrgent(int priority) {
    double least = all().mapToDouble(graph::weight).min().orElseThrow();
    return all().anyMatch(job -> graph.weight(job) == least && network.weight(job) == priority);
  }

  private boolean keepsTheMost() {
    int lost = arcs.length - kept.length;

    return Truth.leastLoss(graph, rule, arcs, List.of(order), capacity, 2, job -> 1, lost) == lost;
  }

  private int crews(int[] jobs, PageRule under) {
    return Truth.pages(graph, under, jobs, List.of(order), capacity);
  }

  private int peak(int[] jobs) {
    return IntStream.of(order).map(time -> open(jobs, time).length).max().orElseThrow();
  }

  private int[] open(int[] jobs, int time) {
    return Truth.over(graph, order, jobs, time);
  }

  private int[] of(int page) {
    return jobs(job -> layout.page(job) == page);
  }

  private int[] jobs(IntPredicate test) {
    return IntStream.of(arcs).filter(test).toArray();
  }

  private IntStream all() {
    return IntStream.range(0, graph.edgeCount());
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private void read(String line) {
    lines.add(line);
    // The reader's own remarks are tested with the reader.
    boolean isRemark = network.remarks().stream().anyMatch(remark -> remark.text().equals(line));
    String rest = facts.strikeOut(isRemark ? "" : line, this::require);
    require(!UNCHECKED.matcher(rest).find(), "unchecked: " + rest);
  }

  private void require(boolean condition, String fault) {
    assertTrue(condition, () -> fault + "\n" + String.join("\n", lines));
  }

  @Override
  public void section(String title) {
    read(title);
  }

  @Override
  public void heading(String title) {
    read(title);
  }

  @Override
  public void paragraph(String bold, String text) {
    read(text);
  }

  @Override
  public void table(List<List<String>> rows, List<Color> swatches) {
    rows.stream().skip(1).forEach(row -> read(String.join(" | ", row)));
  }

  @Override
  public void chart(Chart chart) {}
}
