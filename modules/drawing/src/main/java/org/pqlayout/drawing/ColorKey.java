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
import org.pqlayout.drawing.internal.color.Ramp;
import org.pqlayout.weights.shared.values.NaturalOrder;

/** Gives a colour to each value of a node column. */
final class ColorKey {
  /** No page has one of these hues, and the first lie farthest from those of the first pages. */
  private static final int[] HUES = {
    0xE0218A, 0x7B52D6, 0x7FA000, 0x8C510A, 0x00B5D1, 0xC40018, 0x1F3BFF, 0xF08FC0, 0x4D4D00,
    0xB39DDB, 0xFF8A65, 0x004D4D
  };

  /** More values take a ramp in their order, through hues that the pages' ramp does not have. */
  private static final Ramp RAMP = new Ramp(0x4A1C12, 0xB2182B, 0xE0589B, 0xF4A6D7);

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
              : RAMP.at(key.size() / (values.size() - 1.0));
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
