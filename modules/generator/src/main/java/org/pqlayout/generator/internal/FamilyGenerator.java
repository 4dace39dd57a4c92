package org.pqlayout.generator.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.generate.OnePageGraphs;
import org.pqlayout.core.onepage.Family;

/** A random member of a one-page family. */
@ServiceProvider(service = Generator.class, position = 1040)
public final class FamilyGenerator extends GraphGenerator {
  private static final List<Family> FAMILIES =
      Arrays.stream(Family.values())
          .filter(each -> each != Family.SINGLE_NODE)
          .collect(Collectors.toList());

  private final Setting family =
      Setting.choice(
          "Family.which", FAMILIES.stream().map(Family::description).collect(Collectors.toList()));
  private final Setting nodes = Setting.number("Setting.nodes", 30, 1, 2_000_000);
  private final Setting seed = Setting.seed();

  /** For Lookup. */
  public FamilyGenerator() {
    super("Family");
  }

  @Override
  List<Setting> settings() {
    return List.of(family, nodes, seed);
  }

  @Override
  Supplier<Draft> plan() {
    Family chosen = FAMILIES.get(family.value());
    int fewest = OnePageGraphs.fewestNodes(chosen);
    int size = OnePageGraphs.hasOneSize(chosen) ? fewest : nodes.valueFrom(fewest);
    int chosenSeed = seed.value();
    return () -> Draft.of(OnePageGraphs.random(chosen, size, chosenSeed));
  }
}
