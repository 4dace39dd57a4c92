package org.pqlayout.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A module's internal and shared packages form no circle among themselves. */
class PackageCirclesIT {
  static Stream<String> modules() throws IOException {
    return Dependencies.modules().stream();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void noneIn(String module) {
    Map<String, Set<String>> uses = Dependencies.ofPackages(module);
    uses.keySet().removeIf(name -> !name.matches(".*\\.(internal|shared)\\b.*"));
    assertFalse(uses.isEmpty());

    // Whatever outlasts taking away the packages that use no other is on a circle, or leads to one.
    int before;
    do {
      before = uses.size();
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
      uses.values().removeIf(Set::isEmpty);
    } while (uses.size() < before);
    assertEquals(Map.of(), uses);
  }
}
