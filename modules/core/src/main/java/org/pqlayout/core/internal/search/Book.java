package org.pqlayout.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/** A layout under repair: valid pages, and loose edges that are on none. */
final class Book {
  static final int LOOSE = -1;

  final RankedGraph graph;
  final Places places;
  final int[] place;
  final int[] pageOf;
  final Page[] pages;
  int pageCount;

  private final IntList loose = new IntList();
  private final int[] indexAmongLoose;

  /** Edges without a page, or beyond the given number of pages, start loose. */
  Book(Problem problem, Placement start, int pageCount) {
    graph = problem.graph;
    places = new Places(problem, start.order);
    place = places.of;
    this.pageCount = pageCount;
    pages = new Page[pageCount];
    Arrays.setAll(pages, page -> new Page());
    pageOf = new int[graph.edgeCount()];
    Arrays.fill(pageOf, LOOSE);
    indexAmongLoose = new int[pageOf.length];
    Arcs arcs = new Arcs(graph, start.order);
    for (int arc = arcs.count - 1; arc >= 0; arc--) {
      int page = start.pageOfEdge[arcs.edge[arc]];
      if (page == 0 || page > pageCount) {
        listAsLoose(arcs.edge[arc]);
      } else {
        insert(arcs.edge[arc], page - 1);
      }
    }
  }

  int left(int edge) {
    return Math.min(place[graph.source[edge]], place[graph.target[edge]]);
  }

  int right(int edge) {
    return Math.max(place[graph.source[edge]], place[graph.target[edge]]);
  }

  int looseCount() {
    return loose.size();
  }

  int looseEdge(int index) {
    return loose.get(index);
  }

  /** Draws a place near a node or one of its neighbours. May fail. */
  int drawPlace(int node, SplittableRandom random) {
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
  void bind(int edge, int page) {
    int index = indexAmongLoose[edge];
    loose.take(index);
    if (index < loose.size()) {
      indexAmongLoose[loose.get(index)] = index;
    }
    insert(edge, page);
  }

  private void insert(int edge, int page) {
    pageOf[edge] = page;
    pages[page].add(edge, left(edge), right(edge), graph.rank[edge]);
  }

  void loosen(int edge) {
    if (pageOf[edge] != LOOSE) {
      pages[pageOf[edge]].remove(edge, right(edge));
      listAsLoose(edge);
    }
  }

  private void listAsLoose(int edge) {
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
      for (int page = 0; page < pageCount; page++) {
        pages[page].respace(this);
      }
    }
  }

  /** Loosens the edges of the page that has the fewest, and drops it. */
  void tearOutThinnestPage() {
    int thinnest = 0;
    for (int page = 1; page < pageCount; page++) {
      thinnest = pages[page].size() <= pages[thinnest].size() ? page : thinnest;
    }
    while (pages[thinnest].size() > 0) {
      loosen(pages[thinnest].edgeAt(pages[thinnest].size() - 1));
    }
    pages[thinnest] = pages[--pageCount];
    for (int i = 0; i < pages[thinnest].size(); i++) {
      pageOf[pages[thinnest].edgeAt(i)] = thinnest;
    }
  }

  /** Returns the layout, which leaves out the loose edges. */
  Placement close() {
    return new Placement(places.order(), Arrays.stream(pageOf).map(page -> page + 1).toArray());
  }
}
