package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Proves that every suffix fills some number of cells, in O(n³) and without a search.
 *
 * <p>It builds a whole-number matrix A such that x'Ax, for the 0/1 vector x of any suffix, is at
 * most the cells filled less the cells claimed plus a half. A Cholesky factor L of A is only a
 * hint: it is rounded to whole numbers, and the rest A − LL' is computed exactly. If that rest
 * cannot take half a cell from x'Ax, the claim holds, since x'LL'x is a sum of squares.
 */
public final class CountingProof {
  private static final int MOST_NODES = 2048;

  /** With more bands a sum of shares could overflow. */
  private static final int MOST_BANDS = 1 << 16;

  /** The largest diagonal entry is scaled up to about this many bits. */
  private static final int BITS = 60;

  private CountingProof() {}

  /** Tells whether a certificate is small enough to check. All that the search makes are. */
  public static boolean canCheck(CountingBound bound) {
    return bound.nodes().length <= MOST_NODES && bound.bandTops().length <= MOST_BANDS;
  }

  /** Tells whether some edges alone fill a certificate's cells. False if the budget ends first. */
  public static boolean proves(
      CountingBound bound, WeightedGraph graph, int[] witness, Budget budget) {
    int[] nodes = bound.nodes();
    if (!canCheck(bound) || Arrays.stream(nodes).anyMatch(node -> node >= graph.nodeCount())) {
      return false;
    }
    RankedGraph banded = banded(graph, witness, bound.bandTops());
    int[] packed = bound.multipliers();
    int width = packed.length / nodes.length;
    int[] multipliers = new int[nodes.length];
    int[][] profiles = new int[nodes.length][0];
    for (int node = 0; node < nodes.length && width > 0; node++) {
      multipliers[node] = packed[node * width];
      profiles[node] = Arrays.copyOfRange(packed, node * width + 1, (node + 1) * width);
    }
    int[][] shares = new Cells(banded, nodes, Orders.identity(banded.rankCount)).shares(profiles);
    return proves(shares, multipliers, bound.suffix(), bound.cells(), budget);
  }

  /**
   * Tells whether the claim is proven. It is not if the budget ends first.
   *
   * @param multipliers any number for each node; good ones make A positive definite
   */
  static boolean proves(int[][] shares, int[] multipliers, int suffix, int cells, Budget budget) {
    try {
      long[][] form = form(shares, multipliers, suffix, cells);
      int shift = scaleUp(form);
      long[][] factor = roundedFactor(form, budget);
      // A has 2s² WHOLE units for a cell, and x'Ax sums s² entries.
      long tolerance = Cells.WHOLE * (1L << Math.min(shift, BITS - 12));
      return factor != null && isRestBelow(tolerance, form, factor, budget);
    } catch (ArithmeticException overflow) {
      return false;
    }
  }

  /** Returns a certificate's multipliers: for each node its own, and then its profile. */
  static int[] pack(int[] multipliers, int[][] profiles) {
    return IntStream.range(0, multipliers.length)
        .flatMap(v -> IntStream.concat(IntStream.of(multipliers[v]), Arrays.stream(profiles[v])))
        .toArray();
  }

  /** Returns the edges that are in a band, with the bands for weights. */
  private static RankedGraph banded(WeightedGraph graph, int[] witness, double[] bandTops) {
    // Adding 0.0 turns -0.0 into 0.0, which a binary search would tell apart.
    double[] tops = Arrays.stream(bandTops).map(top -> top + 0.0).toArray();
    int[] edges =
        Arrays.stream(witness).filter(e -> graph.weight(e) <= tops[tops.length - 1]).toArray();
    return RankedGraph.ofWeights(
        graph.nodeCount(),
        Arrays.stream(edges).map(graph::source).toArray(),
        Arrays.stream(edges).map(graph::target).toArray(),
        Arrays.stream(edges)
            .map(edge -> Arrays.binarySearch(tops, graph.weight(edge) + 0.0))
            .mapToDouble(found -> found < 0 ? -found - 1 : found)
            .toArray());
  }

  /** Returns the lower triangle of A. A sum over the suffix, divided by its size, stands for 1. */
  private static long[][] form(int[][] shares, int[] multipliers, long suffix, long cells) {
    long[] linear = new long[shares.length];
    Arrays.setAll(
        linear, node -> Arrays.stream(shares[node]).asLongStream().sum() - multipliers[node]);
    long[][] form = new long[shares.length][];
    for (int row = 0; row < form.length; row++) {
      form[row] = new long[row + 1];
      for (int column = 0; column <= row; column++) {
        long quadratic =
            row == column
                ? 2L * multipliers[row]
                : -(long) shares[row][column] - shares[column][row];
        long entry =
            Math.addExact(Math.multiplyExact(suffix, quadratic), linear[row] + linear[column]);
        form[row][column] =
            Math.subtractExact(Math.multiplyExact(suffix, entry), (2 * cells - 1) * Cells.WHOLE);
      }
    }
    return form;
  }

  /** Multiplies by a power of two, so that rounding the factor loses little. Returns the power. */
  private static int scaleUp(long[][] form) {
    long largest = 1;
    for (int row = 0; row < form.length; row++) {
      largest = Math.max(largest, form[row][row]);
    }
    int shift = Math.max(0, BITS - Long.SIZE + Long.numberOfLeadingZeros(largest));
    for (long[] row : form) {
      Arrays.setAll(row, column -> Math.multiplyExact(row[column], 1L << shift));
    }
    return shift;
  }

  private static long[][] roundedFactor(long[][] form, Budget budget) {
    int count = form.length;
    DMatrixRMaj matrix = new DMatrixRMaj(count, count);
    for (int row = 0; row < count; row++) {
      for (int column = 0; column <= row; column++) {
        matrix.set(row, column, form[row][column]);
        matrix.set(column, row, form[row][column]);
      }
    }
    budget.spend((long) count * count * count / 6);
    var cholesky = DecompositionFactory_DDRM.chol(count, true);
    if (!cholesky.decompose(matrix)) {
      return null;
    }
    DMatrixRMaj lower = cholesky.getT(null);
    long[][] factor = new long[count][];
    for (int row = 0; row < count; row++) {
      factor[row] = new long[row + 1];
      for (int column = 0; column <= row; column++) {
        factor[row][column] = Math.round(lower.get(row, column));
      }
    }
    return factor;
  }

  private static boolean isRestBelow(long limit, long[][] form, long[][] factor, Budget budget) {
    for (int row = 0; row < form.length; row++) {
      // No product of two rows overflows if their squares do not, by Cauchy and Schwarz.
      Arrays.stream(factor[row]).map(x -> Math.multiplyExact(x, x)).reduce(0, Math::addExact);
      for (int column = 0; column <= row; column++) {
        if (Math.subtractExact(form[row][column], product(factor[column], factor[row])) <= -limit) {
          return false;
        }
      }
      budget.spend((long) row * row / 3);
      if (budget.isUsedUp()) {
        return false;
      }
    }
    return true;
  }

  private static long product(long[] shorter, long[] longer) {
    long sum = 0;
    for (int i = 0; i < shorter.length; i++) {
      sum += shorter[i] * longer[i];
    }
    return sum;
  }
}
