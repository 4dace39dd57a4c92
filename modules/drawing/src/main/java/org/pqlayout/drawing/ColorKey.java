package org.pqlayout.drawing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.weights.shared.values.NaturalOrder;

/** Gives a colour to each value of a node column. */
final class ColorKey {
  /** Paul Tol's muted and vibrant schemes. More values than these take a ramp in their order. */
  private static final int[] HUES = {
    0xCC6677, 0x332288, 0xC9A800, 0x117733, 0x33BBEE, 0x882255, 0x44AA99, 0xEE7733, 0xAA4499,
    0x999933, 0x0077BB, 0xCC3311
  };

  private ColorKey() {}

  /** Returns the values in their order. Nodes keep colours that already tell the values apart. */
  static Map<String, Color> of(
      int nodeCount, IntFunction<String> valueOf, IntFunction<Color> ownColor) {
    Map<String, Color> own = new HashMap<>();
    boolean ownAgree = true;
    for (int node = 0; node < nodeCount; node++) {
      String value = valueOf.apply(node);
      if (!value.isEmpty()) {
        Color color = ownColor.apply(node);
        ownAgree &= color != null && (!own.containsKey(value) || color.equals(own.get(value)));
        own.put(value, color);
      }
    }
    ownAgree &= new HashSet<>(own.values()).size() == own.size();
    List<String> values = new ArrayList<>(own.keySet());
    boolean areNumbers =
        values.stream().allMatch(value -> value.matches("-?\\d+(\\.\\d+)?([eE]-?\\d+)?"));
    values.sort(
        areNumbers ? Comparator.comparingDouble(Double::parseDouble) : NaturalOrder.INSTANCE);
    Map<String, Color> key = new LinkedHashMap<>();
    for (String value : values) {
      Color given =
          values.size() <= HUES.length
              ? new Color(HUES[key.size()])
              : PagePalette.color(key.size() + 1, values.size());
      key.put(value, ownAgree ? own.get(value) : given);
    }
    return Collections.unmodifiableMap(key);
  }

  /** Returns the values that a key lists: all, or an even sample of many. */
  static List<String> listed(Map<String, Color> key) {
    List<String> values = new ArrayList<>(key.keySet());
    int count = Math.min(values.size(), 2 * HUES.length);
    return IntStream.range(0, count)
        .mapToObj(
            i -> values.get(count < 2 ? 0 : (int) ((long) i * (values.size() - 1) / (count - 1))))
        .collect(Collectors.toList());
  }
}
