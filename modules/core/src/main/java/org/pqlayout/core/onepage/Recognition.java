package org.pqlayout.core.onepage;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;

/**
 * Whether a graph fits one page under all weights: is pqn(G) at most 1? Immutable.
 *
 * <p>It is exactly when each component is in a {@link Family}, and otherwise the graph has a {@link
 * ForbiddenMinor}. Removing leaves until none is left shows which, in linear time and without
 * recursion. Weights, directions and self-loops play no part.
 *
 * <p>The theorem is about simple graphs, so the answer is that of the simple graph underneath. With
 * parallel edges a no stands, but a yes holds only where they weigh the same: ask {@link
 * OnePageFit} about the given weights.
 */
public final class Recognition {
  private final Cores cores;
  private final int[] componentOf;
  private final int parallelEdgeCount;
  private final Map<Family, Integer> familyCounts = new EnumMap<>(Family.class);
  private volatile MinorWitness witness;

  private Recognition(WeightedGraph graph) {
    parallelEdgeCount = graph.parallelEdgeCount();
    cores = new Cores(graph, parallelEdgeCount);
    componentOf = cores.componentOfEachNode();
    for (int component = 0; component < cores.count(); component++) {
      family(component).ifPresent(family -> familyCounts.merge(family, 1, Integer::sum));
    }
  }

  /** Recognises a graph in linear time. */
  public static Recognition of(WeightedGraph graph) {
    return new Recognition(graph);
  }

  /** Tells whether the simple graph underneath fits one page under all weights. */
  public boolean isOnePage() {
    return cores.firstWithoutFamily() < 0;
  }

  /** Returns the number of components, isolated nodes included. */
  public int componentCount() {
    return cores.count();
  }

  /** Returns the node's component, counted from 0. */
  public int componentOf(int node) {
    return componentOf[node];
  }

  /** Returns the component's family, or nothing if it has a forbidden minor. */
  public Optional<Family> family(int component) {
    return Optional.ofNullable(cores.family(component));
  }

  /** Returns how many components each family that occurs has. */
  public Map<Family, Integer> familyCounts() {
    return Collections.unmodifiableMap(familyCounts);
  }

  /** Returns the evidence for a no, found in linear time on the first call; nothing for a yes. */
  public Optional<MinorWitness> witness() {
    if (witness == null && !isOnePage()) {
      int component = cores.firstWithoutFamily();
      witness =
          cores.hasOneCycle(component)
              ? new OneCycleMinors(cores.peeling).find(cores.nodes(component))
              : new TwoCycleMinors(cores.peeling.graph).find(cores.nodes(component));
    }
    return Optional.ofNullable(witness);
  }

  /** Returns the answer with its reason, on one line that starts with "yes: " or "no: ". */
  public String summary() {
    if (!isOnePage()) {
      ForbiddenMinor minor = witness().orElseThrow().minor();
      return "no: some weights need two pages, because the graph has the forbidden minor "
          + minor
          + " ("
          + minor.description()
          + ").";
    }
    if (parallelEdgeCount == 0) {
      return "yes: all weights fit one page (" + families() + ").";
    }
    return "yes: without its "
        + Words.count(parallelEdgeCount, "parallel edge")
        + ", all weights fit one page ("
        + families()
        + "). With parallel edges of unequal weight that promises nothing.";
  }

  private String families() {
    if (componentCount() <= 1) {
      return componentCount() == 0 ? "no nodes" : cores.family(0).description();
    }
    return familyCounts.entrySet().stream()
        .map(entry -> entry.getKey().description() + " x " + Words.number(entry.getValue()))
        .collect(Collectors.joining(", ", Words.count(componentCount(), "component") + ": ", ""));
  }

  @Override
  public String toString() {
    return summary();
  }
}
