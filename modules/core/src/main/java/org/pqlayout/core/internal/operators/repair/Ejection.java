package org.pqlayout.core.internal.operators.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.Places;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * An ejection search with edge weighting. Its pages are always valid, and the edges that are on
 * none are <em>loose</em>. Each step takes a loose edge and puts it where it pushes the least off
 * the pages: on some page as it stands, or after one of its ends has moved. What is pushed off
 * comes loose in turn. An edge's price rises each time that it is taken, so the hard edges settle
 * and the easy ones make way, and the search does not run in circles.
 */
public final class Ejection {
  private static final int WORK_PER_STEP = 50;
  private static final int WORK_PER_EDGE_TO_COPY = 20;
  private static final int WORK_PER_EDGE_TO_OPEN = 40;

  /** Few: with more, nodes keep returning to the same best places. */
  private static final int PLACES_TRIED = 6;

  /**
   * A node with more edges times pages is offered places less often, so that all nodes cost alike.
   */
  private static final double CHEAP_LOOK_UPS = 250;

  /** Stacks gain more from changes of page than from moves, so their nodes move less. */
  private static final double CHEAP_LOOK_UPS_ON_STACKS = 60;

  /** Sifting replaces the random places with these odds, and for this share of the work at most. */
  private static final double SIFTING_SHARE = 0.3;

  /** With more neighbours than this, no place suits all of a node's edges, so sifting gets less. */
  private static final double FEW_NEIGHBOURS = 30;

  /** Of equally cheap pages the first is taken, which leaves the last ones thin. */
  private static final int FIRST_PAGE = 0;

  /** Prices halve this often, so that old troubles are forgotten. */
  private static final int STEPS_PER_EDGE_AND_HALVING = 5;

  /** Where nodes move, prices start above 1, so that an edge's first troubles do not move them. */
  private static final int BASE_PRICE = 6;

  private static final int BASE_PRICE_ON_STACKS = 3;

  private final Problem problem;
  private final RankedGraph graph;
  private final SplittableRandom random;

  /** 0 for an edge that is absent. */
  private final int[] price;

  private final LengthPenalty lengthPenalty;
  private final double siftingShare;
  private final double cheapLookUps;
  private final int basePrice;
  private Book book;
  private NodeMove move;
  private Sifting sifting;
  private Placement best;
  private int presentCount;
  private long stepsSinceHalving;
  private long workSinceGain;
  private long siftingLead;
  private long work;

  /** Starts from a layout, whose left-out edges are loose. */
  public Ejection(Problem problem, Placement start, SplittableRandom random) {
    this(problem, start, edge -> true, random);
  }

  /** Starts with some of the edges, among them all that have a page. */
  public Ejection(
      Problem problem, Placement start, IntPredicate isPresent, SplittableRandom random) {
    this.problem = problem;
    this.graph = problem.graph;
    this.random = random;
    boolean onStacks = problem.rule.kind == PageRule.STACK;
    cheapLookUps = onStacks ? CHEAP_LOOK_UPS_ON_STACKS : CHEAP_LOOK_UPS;
    basePrice = problem.orders.isFixed() ? 1 : onStacks ? BASE_PRICE_ON_STACKS : BASE_PRICE;
    price = new int[graph.edgeCount()];
    Arrays.setAll(price, edge -> isPresent.test(edge) ? basePrice : 0);
    presentCount = (int) Arrays.stream(price).filter(each -> each > 0).count();
    continueFrom(start);
    lengthPenalty = new LengthPenalty(book);
    siftingShare =
        SIFTING_SHARE * Math.min(1, StrictMath.pow(FEW_NEIGHBOURS / graph.meanNeighbours(), 2));
  }

  /** Goes on from another layout, with the prices that it has learned. */
  public void continueFrom(Placement layout) {
    best = layout;
    workSinceGain = 0;
    open(layout, layout.pages);
  }

  private void open(Placement layout, int pages) {
    book = new Book(problem, layout, pages, edge -> price[edge] > 0);
    move = new NodeMove(book, price);
    sifting = new Sifting(book, move, price);
    work += (long) WORK_PER_EDGE_TO_OPEN * price.length;
  }

  /** Penalises moves that stretch arcs, also in a graph whose arcs are long. */
  public void keepArcsShort() {
    lengthPenalty.applyAnyway();
  }

  /** Returns the last layout that {@link #descend} has completed, or else the start. */
  public Placement best() {
    return best;
  }

  /** Returns the layout as it stands, without the loose edges. */
  public Placement current() {
    return book.close();
  }

  public long workSinceGain() {
    return workSinceGain;
  }

  /** Lists the edges by how often they have lately come loose. */
  public int[] mostContestedFirst() {
    return Orders.sortedBy(price.length, edge -> -price[edge]);
  }

  /**
   * Saves page after page, by tearing out the thinnest and repairing, down to a goal of at least 1.
   */
  public void descend(Budget budget, int goal) {
    while (best.pages > goal && !budget.isUsedUp()) {
      if (book.looseCount() == 0) {
        book.tearOutThinnestPage();
      }
      if (repair(budget)) {
        best = book.close();
        workSinceGain = 0;
        budget.spend((long) WORK_PER_EDGE_TO_COPY * price.length);
      }
    }
  }

  /** Works until no edge is loose, and tells whether it got there. */
  public boolean repair(Budget budget) {
    do {
      if (book.looseCount() > 0) {
        settleOneEdge();
      }
      work += WORK_PER_STEP + move.takeWork();
      siftingLead -= (long) (siftingShare * work);
      workSinceGain += work;
      budget.spend(work);
      work = 0;
    } while (book.looseCount() > 0 && !budget.isUsedUp());
    return book.looseCount() == 0;
  }

  /** Gives the loose edges one more page. */
  public void addPage() {
    workSinceGain = 0;
    open(book.close(), book.pageCount + 1);
  }

  /** Admits a node's absent edges to some other nodes, and moves it to where they fit best. */
  public void admit(int node, IntPredicate isThere) {
    workSinceGain = 0;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (isThere.test(graph.neighbourAt[slot])) {
        price[graph.edgeAt[slot]] = basePrice;
        book.listAsLoose(graph.edgeAt[slot]);
        presentCount++;
      }
    }
    book.places.choose(node);
    move.lift(node);
    work += sifting.rate(node);
    int where = sifting.drawBest(0, random);
    boolean gains = where != Places.NOWHERE && move.planWithGains(where, 0, 0, Short.MAX_VALUE) < 0;
    move.release();
    if (gains) {
      move.carryOut();
    }
  }

  private void settleOneEdge() {
    if (++stepsSinceHalving >= (long) STEPS_PER_EDGE_AND_HALVING * presentCount) {
      stepsSinceHalving = 0;
      Arrays.setAll(price, edge -> price[edge] == 0 ? 0 : (price[edge] + basePrice) / 2);
      work += price.length;
    }
    int edge = book.looseEdge(random.nextInt(book.looseCount()));
    price[edge]++;
    int inPlace =
        move.cheapestPage(
            book.right(edge), book.left(edge), graph.rank[edge], FIRST_PAGE, Integer.MAX_VALUE);
    int page = move.chosenPage;
    int cheapest = tryMoving(graph.source[edge], graph.target[edge], edge, inPlace);
    cheapest = tryMoving(graph.target[edge], graph.source[edge], edge, cheapest);
    if (cheapest < inPlace) {
      move.carryOut();
    } else {
      move.force(edge, page);
    }
  }

  /** Plans moves of one end of a loose edge. Returns the lowest cost, at most {@code toBeat}. */
  private int tryMoving(int node, int otherEnd, int edge, int toBeat) {
    // Among priority queues, the order of a separated order's first side changes no conflict.
    if (toBeat == 0
        || problem.rule.followsWeights() && book.places.isEarly(node)
        || !book.places.choose(node)) {
      return toBeat;
    }
    double odds = Math.min(1, cheapLookUps / graph.degree(node) / book.pageCount);
    boolean sifts = siftingLead <= 0 && random.nextDouble() < SIFTING_SHARE * odds;
    int tries = sifts ? 2 : (int) (PLACES_TRIED * odds + random.nextDouble());
    if (tries == 0) {
      return toBeat;
    }
    int cheapest = toBeat;
    move.lift(node);
    if (sifts) {
      long sifted = sifting.rate(node);
      work += sifted;
      siftingLead += sifted;
    }
    for (int tried = 0; tried < tries && cheapest > 0; tried++) {
      // Further right the node's own edges conflict less, which sifting does not see.
      int where =
          sifts
              ? sifting.drawBest(tried * book.place[node], random)
              : book.places.drawNear(anchor(node, otherEnd), random);
      if (where != Places.NOWHERE
          && lengthPenalty.allows(node, where, book.place, random)
          && move.cheapestPage(where, book.place[otherEnd], graph.rank[edge], FIRST_PAGE, cheapest)
              < cheapest) {
        cheapest = Math.min(cheapest, move.plan(where, edge, move.chosenPage, cheapest));
      }
    }
    move.release();
    return cheapest;
  }

  private int anchor(int node, int otherEnd) {
    if (random.nextBoolean()) {
      return node;
    }
    return random.nextBoolean()
        ? otherEnd
        : graph.neighbourAt[graph.first[node] + random.nextInt(graph.degree(node))];
  }
}
