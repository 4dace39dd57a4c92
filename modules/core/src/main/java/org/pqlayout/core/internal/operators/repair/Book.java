package org.pqlayout.core.internal.operators.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.Places;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.rule.Page;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.IntList;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/** A layout under repair: valid pages, and loose edges that are on none. */
public final class Book {
  public static final int LOOSE = -1;

  private static final int WORK_TO_RESPACE = 15;

  public final RankedGraph graph;
  final Rule rule;
  public final Places places;
  public final int[] place;
  public final int[] pageOf;
  public final Page[] pages;
  public int pageCount;

  private final IntList loose = new IntList();
  private final int[] indexAmongLoose;
  private long work;

  /** Edges without a page start loose. The layout may have fewer pages than this, but no more. */
  public Book(Problem problem, Placement start, int pageCount) {
    this(problem, start, pageCount, edge -> true);
  }

  /**
   * Of the edges without a page, takes only some. The others are absent until they are admitted.
   */
  public Book(Problem problem, Placement start, int pageCount, IntPredicate isPresent) {
    graph = problem.graph;
    rule = problem.rule;
    places = new Places(problem.orders, start.order);
    place = places.of;
    this.pageCount = pageCount;
    pages = new Page[pageCount];
    Arrays.setAll(pages, page -> new Page(rule));
    pageOf = new int[graph.edgeCount()];
    Arrays.fill(pageOf, LOOSE);
    indexAmongLoose = new int[pageOf.length];
    Arcs arcs = problem.arcs(start.order);
    for (int arc = arcs.count - 1; arc >= 0; arc--) {
      int edge = arcs.edge[arc];
      if (start.pageOfEdge[edge] > 0) {
        insert(edge, start.pageOfEdge[edge] - 1);
      } else if (isPresent.test(edge)) {
        listAsLoose(edge);
      }
    }
  }

  /** Returns the key that an edge of this rank has if it begins at this place. */
  int key(int rank, int left) {
    return rule.key(rank, left, places.count());
  }

  public int key(int edge) {
    return key(graph.rank[edge], left(edge));
  }

  /** Returns the work of the changes since the last call. */
  public long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  public int left(int edge) {
    return Math.min(place[graph.source[edge]], place[graph.target[edge]]);
  }

  public int right(int edge) {
    return Math.max(place[graph.source[edge]], place[graph.target[edge]]);
  }

  public int looseCount() {
    return loose.size();
  }

  public int looseEdge(int index) {
    return loose.get(index);
  }

  /** Draws a place near a node or one of its neighbours. May fail. */
  public int drawPlace(int node, SplittableRandom random) {
    if (graph.degree(node) == 0 || !places.choose(node)) {
      return Places.NOWHERE;
    }
    return places.drawNear(
        random.nextBoolean()
            ? node
            : graph.neighbourAt[graph.first[node] + random.nextInt(graph.degree(node))],
        random);
  }

  /** Puts a loose edge on a page on which nothing conflicts with it. */
  public void bind(int edge, int page) {
    int index = indexAmongLoose[edge];
    loose.take(index);
    if (index < loose.size()) {
      indexAmongLoose[loose.get(index)] = index;
    }
    insert(edge, page);
  }

  private void insert(int edge, int page) {
    pageOf[edge] = page;
    pages[page].add(edge, left(edge), right(edge), key(edge));
    work += pages[page].takeWork();
  }

  public void loosen(int edge) {
    if (pageOf[edge] != LOOSE) {
      pages[pageOf[edge]].remove(edge, right(edge));
      work += pages[pageOf[edge]].takeWork();
      listAsLoose(edge);
    }
  }

  void listAsLoose(int edge) {
    pageOf[edge] = LOOSE;
    indexAmongLoose[edge] = loose.size();
    loose.add(edge);
  }

  /** Moves a node to a free place and loosens its edges. May change every node's place. */
  void move(int node, int where) {
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      loosen(graph.edgeAt[slot]);
    }
    if (places.move(node, where)) {
      work += WORK_TO_RESPACE * (pageOf.length + 4L * place.length);
      for (int page = 0; page < pageCount; page++) {
        pages[page].respace(this::left, this::right, this::key);
      }
    }
  }

  /** Loosens the edges of the page that has the fewest, and drops it. */
  void tearOutThinnestPage() {
    int thinnest = 0;
    for (int page = 1; page < pageCount; page++) {
      thinnest = pages[page].size() <= pages[thinnest].size() ? page : thinnest;
    }
    Arrays.stream(pages[thinnest].edges()).forEach(this::loosen);
    pages[thinnest] = pages[--pageCount];
    for (int edge : pages[thinnest].edges()) {
      pageOf[edge] = thinnest;
    }
  }

  /** Returns the layout, which leaves out the loose edges. */
  public Placement close() {
    return new Placement(places.order(), Arrays.stream(pageOf).map(page -> page + 1).toArray());
  }
}
