package org.pqlayout.bridge.internal.reading;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.Merge;
import org.pqlayout.bridge.internal.Coverage;

/**
 * Which Gephi edges stand behind each edge of the core's graph. A member is an index into the
 * coverage's edges. Groups are numbered in the order of their first members.
 */
final class EdgeGroups {
  private final Coverage coverage;
  private final int[] groupOf;
  private final int[] nextMember;
  private final int[] firstMember;

  /** Takes linear time: members are bucketed by their lower end, and no pair is hashed. */
  EdgeGroups(Coverage coverage, EdgeWeights weights, boolean merge) {
    this.coverage = coverage;
    int[] members =
        IntStream.range(0, coverage.edges.length).filter(i -> !weights.isLeftOut(i)).toArray();
    groupOf = filled(coverage.edges.length);
    nextMember = filled(coverage.edges.length);
    if (merge) {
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
  }

  int count() {
    return firstMember.length;
  }

  /** Returns -1 for a member that was left out. */
  int groupOf(int member) {
    return groupOf[member];
  }

  Edge first(int group) {
    return coverage.edges[firstMember[group]];
  }

  IntStream members(int group) {
    return IntStream.iterate(firstMember[group], member -> member >= 0, m -> nextMember[m]);
  }

  boolean isSingle(int group) {
    return nextMember[firstMember[group]] < 0;
  }

  double weight(int group, EdgeWeights weights, Merge merge) {
    if (isSingle(group)) {
      return weights.value(firstMember[group]);
    }
    // Sorted, so that rounding does not depend on the order of the rows.
    double[] parts = members(group).mapToDouble(weights::value).sorted().toArray();
    if (merge == Merge.MIN || merge == Merge.MAX) {
      return parts[merge == Merge.MIN ? 0 : parts.length - 1];
    }
    double sum = Arrays.stream(parts).sum();
    if (!Double.isFinite(sum)) {
      throw new BadInputException(
          "The weights of "
              + Words.edge(first(group))
              + " are too large to add up; scale them down or merge by min or max.");
    }
    return merge == Merge.SUM ? sum : sum / parts.length;
  }

  boolean isSameAs(EdgeGroups other) {
    return Arrays.equals(groupOf, other.groupOf);
  }

  private void linkParallelEdges(int[] members) {
    int[] firstAtNode = filled(coverage.nodes.length);
    int[] nextAtNode = new int[coverage.edges.length];
    for (int i = members.length - 1; i >= 0; i--) {
      int lower = end(members[i], true);
      nextAtNode[members[i]] = firstAtNode[lower];
      firstAtNode[lower] = members[i];
    }
    int[] latestAtUpperEnd = filled(coverage.nodes.length);
    for (int lower = 0; lower < firstAtNode.length; lower++) {
      for (int member = firstAtNode[lower]; member >= 0; member = nextAtNode[member]) {
        int upper = end(member, false);
        int latest = latestAtUpperEnd[upper];
        if (latest >= 0 && end(latest, true) == lower) {
          nextMember[latest] = member;
        }
        latestAtUpperEnd[upper] = member;
      }
    }
  }

  private int end(int member, boolean lower) {
    int source = coverage.indexOf(coverage.edges[member].getSource());
    int target = coverage.indexOf(coverage.edges[member].getTarget());
    return lower ? Math.min(source, target) : Math.max(source, target);
  }

  private static int[] filled(int length) {
    int[] none = new int[length];
    Arrays.fill(none, -1);
    return none;
  }
}
