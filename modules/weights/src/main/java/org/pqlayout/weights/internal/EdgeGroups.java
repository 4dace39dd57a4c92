package org.pqlayout.weights.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.Merge;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.RawNetwork;

/**
 * Which edges of the input, its members, stand behind each edge of the core's graph. Groups are
 * numbered in the order of their first members.
 */
public final class EdgeGroups {
  /** Each group's weight. */
  public final double[] weights;

  private final RawNetwork raw;
  private final int[] groupOf;
  private final int[] nextMember;
  private final int[] firstMember;

  /** Takes linear time: members are bucketed by their lower end, and no pair is hashed. */
  public EdgeGroups(Reading reading, EdgeWeights read) {
    raw = reading.raw;
    Merge merge = reading.settings.merge();
    int[] members =
        IntStream.range(0, raw.edgeCount())
            .filter(edge -> !Double.isNaN(read.values[edge]))
            .toArray();
    groupOf = filled(raw.edgeCount());
    nextMember = filled(raw.edgeCount());
    if (merge != Merge.NONE) {
      linkParallelEdges(members);
    }
    int groups = 0;
    for (int member : members) {
      if (groupOf[member] < 0) {
        for (int other = member; other >= 0; other = nextMember[other]) {
          groupOf[other] = groups;
        }
        members[groups++] = member;
      }
    }
    firstMember = Arrays.copyOf(members, groups);
    weights = new double[groups];
    Arrays.setAll(
        weights, group -> isSingle(group) ? read.values[first(group)] : merged(group, read, merge));
    int[] merged = IntStream.range(0, groups).filter(group -> !isSingle(group)).toArray();
    if (merged.length > 0) {
      reading.note(
          Words.number(Arrays.stream(merged).flatMap(this::members).count())
              + " edges between the same nodes were merged into "
              + Words.number(merged.length)
              + ", by the "
              + merge.name().toLowerCase(Locale.ROOT)
              + " of their weights.",
          null);
    }
  }

  /** Returns -1 for a member that takes no part. */
  public int groupOf(int member) {
    return groupOf[member];
  }

  public int first(int group) {
    return firstMember[group];
  }

  public IntStream members(int group) {
    return IntStream.iterate(first(group), member -> member >= 0, member -> nextMember[member]);
  }

  /** Tells whether all members name the same end first. */
  public boolean runsOneWay(int group) {
    return isSingle(group)
        || members(group).allMatch(member -> raw.source(member) == raw.source(first(group)));
  }

  public boolean isDirected(int group) {
    return isSingle(group)
        ? raw.isDirected(first(group))
        : runsOneWay(group) && members(group).allMatch(raw::isDirected);
  }

  public boolean isSameAs(EdgeGroups other) {
    return Arrays.equals(groupOf, other.groupOf);
  }

  private boolean isSingle(int group) {
    return nextMember[first(group)] < 0;
  }

  /** Adds the decimals as they were written, so 0.1 + 0.7 + 0.3 is 1.1 in any order of the rows. */
  private double merged(int group, EdgeWeights read, Merge merge) {
    double[] parts = members(group).mapToDouble(member -> read.values[member]).sorted().toArray();
    if (merge == Merge.MIN || merge == Merge.MAX) {
      return parts[merge == Merge.MIN ? 0 : parts.length - 1];
    }
    BigDecimal sum =
        Arrays.stream(parts).mapToObj(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    double weight =
        (merge == Merge.SUM
                ? sum
                : sum.divide(BigDecimal.valueOf(parts.length), MathContext.DECIMAL128))
            .doubleValue();
    if (Double.isInfinite(weight)) {
      throw new BadInputException(
          "The weights at "
              + raw.describe(first(group))
              + " are too large to add up; scale them down, or merge by min or max.",
          Setting.MERGE);
    }
    return weight;
  }

  private void linkParallelEdges(int[] members) {
    int[] firstAtNode = filled(raw.ids().size());
    int[] nextAtNode = new int[raw.edgeCount()];
    for (int i = members.length - 1; i >= 0; i--) {
      int lower = lowerEnd(members[i]);
      nextAtNode[members[i]] = firstAtNode[lower];
      firstAtNode[lower] = members[i];
    }
    int[] latestAtUpperEnd = filled(firstAtNode.length);
    for (int lower = 0; lower < firstAtNode.length; lower++) {
      for (int member = firstAtNode[lower]; member >= 0; member = nextAtNode[member]) {
        int upper = Math.max(raw.source(member), raw.target(member));
        int latest = latestAtUpperEnd[upper];
        if (latest >= 0 && lowerEnd(latest) == lower) {
          nextMember[latest] = member;
        }
        latestAtUpperEnd[upper] = member;
      }
    }
  }

  private int lowerEnd(int member) {
    return Math.min(raw.source(member), raw.target(member));
  }

  private static int[] filled(int length) {
    int[] none = new int[length];
    Arrays.fill(none, -1);
    return none;
  }
}
