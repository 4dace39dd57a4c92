package org.pqlayout.generator.internal;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.generate.CompleteGraphs;

/** K(m,n) with the paper's hard weights. */
@ServiceProvider(service = Generator.class, position = 1020)
public final class BipartiteGenerator extends GraphGenerator {
  private static final int LARGEST_SIDE = 1400;

  private final Setting firstSide = Setting.number("Bipartite.m", 6, 1, LARGEST_SIDE);
  private final Setting secondSide = Setting.number("Bipartite.n", 6, 1, LARGEST_SIDE);

  /** For Lookup. */
  public BipartiteGenerator() {
    super("Bipartite");
  }

  @Override
  List<Setting> settings() {
    return List.of(firstSide, secondSide);
  }

  @Override
  Supplier<Draft> plan() {
    int m = firstSide.value();
    int n = secondSide.value();
    return () -> Draft.of(CompleteGraphs.bipartite(m, n));
  }
}
