package org.pqlayout.generator.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.io.generator.spi.Generator;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.onepage.ForbiddenMinor;

/** F1 to F8 with weights that need two pages. */
@ServiceProvider(service = Generator.class, position = 1030)
public final class MinorGenerator extends GraphGenerator {
  private final Setting minor =
      Setting.choice(
          "Minor.which",
          Arrays.stream(ForbiddenMinor.values())
              .map(each -> each + ": " + each.description())
              .collect(Collectors.toList()));

  /** For Lookup. */
  public MinorGenerator() {
    super("Minor");
  }

  @Override
  List<Setting> settings() {
    return List.of(minor);
  }

  @Override
  Supplier<Draft> plan() {
    ForbiddenMinor chosen = ForbiddenMinor.values()[minor.value()];
    return () -> Draft.of(chosen.graph());
  }
}
