package org.pqlayout.generator.internal;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.generate.CompleteGraphs;

/** K(n) with the paper's hard weights, or with the harder ones of the counting bound. */
@ServiceProvider(service = Generator.class, position = 1010)
public final class CompleteGenerator extends GraphGenerator {
  private final Setting nodes = Setting.number("Setting.nodes", 12, 1, 2000);
  private final Setting weights =
      Setting.choice(
          "Complete.weights", List.of(Texts.get("Complete.paper"), Texts.get("Complete.counting")));

  /** For Lookup. */
  public CompleteGenerator() {
    super("Complete");
  }

  @Override
  List<Setting> settings() {
    return List.of(nodes, weights);
  }

  @Override
  Supplier<Draft> plan() {
    int n = nodes.value();
    boolean forCounting = weights.value() == 1;
    return () ->
        Draft.of(forCounting ? CompleteGraphs.completeForCounting(n) : CompleteGraphs.complete(n));
  }
}
