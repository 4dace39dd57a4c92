package org.pqlayout.generator.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.TwoTrees;

/** The 2-trees H(k) and G(p). */
@ServiceProvider(service = Generator.class, position = 1050)
public final class TwoTreeGenerator extends GraphGenerator {
  private static final int LARGEST_K = 4;
  private static final int LARGEST_P = 2;

  private final Setting kind = Setting.choice("TwoTree.which", List.of("H(k)", "G(p)"));
  private final Setting level = Setting.number("TwoTree.level", 2, 1, Integer.MAX_VALUE);

  /** For Lookup. */
  public TwoTreeGenerator() {
    super("TwoTree");
  }

  @Override
  List<Setting> settings() {
    return List.of(kind, level);
  }

  @Override
  Supplier<Draft> plan() {
    boolean isH = kind.value() == 0;
    IntFunction<WeightedGraph> construction = isH ? TwoTrees::h : TwoTrees::g;
    int chosen = level.value();
    if (chosen > (isH ? LARGEST_K : LARGEST_P)) {
      // The core refuses at once, and its message gives the size.
      construction.apply(chosen);
    }
    return () -> Draft.of(construction.apply(chosen));
  }
}
