package org.pqlayout.generator.internal;

import java.util.List;
import java.util.function.Supplier;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.generate.CompleteGraphs;

/** K(n) with the paper's hard weights. */
@ServiceProvider(service = Generator.class, position = 1010)
public final class CompleteGenerator extends GraphGenerator {
  private final Setting nodes = Setting.number("Setting.nodes", 12, 1, 2000);

  /** For Lookup. */
  public CompleteGenerator() {
    super("Complete");
  }

  @Override
  List<Setting> settings() {
    return List.of(nodes);
  }

  @Override
  Supplier<Draft> plan() {
    int n = nodes.value();
    return () -> Draft.of(CompleteGraphs.complete(n));
  }
}
