package org.pqlayout.generator.internal;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.generate.CircularArcs;

/** The reduction from colouring random arcs of a circle. */
@ServiceProvider(service = Generator.class, position = 1060)
public final class CircularArcGenerator extends GraphGenerator {
  private final Setting arcs = Setting.number("CircularArc.arcs", 8, 1, 100_000);
  private final Setting colours = Setting.number("CircularArc.colours", 4, 1, 1000);
  private final Setting seed = Setting.seed();

  /** For Lookup. */
  public CircularArcGenerator() {
    super("CircularArc");
  }

  @Override
  List<Setting> settings() {
    return List.of(arcs, colours, seed);
  }

  @Override
  Supplier<Draft> plan() {
    int count = arcs.value();
    int pages = colours.value();
    int chosenSeed = seed.value();
    return () -> Draft.inOrder(CircularArcs.random(count, chosenSeed).reduction(pages));
  }
}
