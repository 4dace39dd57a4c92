package org.pqlayout.bridge.internal.writing;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;

/**
 * The positions, sizes and colours that a layout has overwritten. They are kept in attributes of
 * the graph, so a project saves them. The caller holds the write lock.
 */
public final class EarlierDrawing {
  private EarlierDrawing() {}

  /** Tells whether there is anything to restore. */
  public static boolean exists(Graph graph) {
    return Stream.of(Part.values()).anyMatch(part -> graph.getAttribute(part.idsKey) != null);
  }

  /**
   * Gives back what was overwritten, and tells whether there was anything. A size or a colour that
   * the user has set since then stays.
   */
  public static boolean restore(Graph graph) {
    boolean hadOne = exists(graph);
    for (Part part : Part.values()) {
      Map<String, int[]> kept = part.read(graph);
      for (Element element : kept.isEmpty() ? new Element[0] : part.elements(graph)) {
        int[] change = kept.get(element.getId().toString());
        if (change != null && (part.isCoordinate() || part.get.applyAsInt(element) == change[1])) {
          part.set.accept(
              element, part == Part.COLOR ? NoColor.forThisGephi(change[0]) : change[0]);
        }
      }
      graph.removeAttribute(part.idsKey);
      graph.removeAttribute(part.valuesKey);
    }
    return hadOne;
  }

  /** Makes a change to some parts of these elements, and remembers what the user had there. */
  static void change(
      Graph graph, Element[] elements, List<Part> parts, UndoLog undo, Runnable change) {
    List<int[]> before =
        parts.stream()
            .map(part -> Arrays.stream(elements).mapToInt(part.get).toArray())
            .collect(Collectors.toList());
    undo.add(
        () -> {
          for (int part = 0; part < parts.size(); part++) {
            for (int i = 0; i < elements.length; i++) {
              parts.get(part).set.accept(elements[i], before.get(part)[i]);
            }
          }
        });
    // A nudged node is still part of our drawing. Once most have moved, the drawing is the user's.
    boolean isOurs = parts.contains(Part.X) && Part.X.mostlyHolds(graph, elements);
    change.run();
    for (int part = 0; part < parts.size(); part++) {
      parts.get(part).remember(graph, elements, before.get(part), isOurs, undo);
    }
  }

  /** One property as an int, stored for each changed element as the user's value and ours. */
  enum Part {
    X(Node::x, Node::setX),
    Y(Node::y, Node::setY),
    Z(Node::z, Node::setZ),
    SIZE(Node::size, Node::setSize),
    COLOR;

    private final String idsKey = "pq_earlier_" + name().toLowerCase(Locale.ROOT) + "_ids";
    private final String valuesKey = "pq_earlier_" + name().toLowerCase(Locale.ROOT);
    private final ToIntFunction<Element> get;
    private final ObjIntConsumer<Element> set;

    Part(Function<Node, Float> getter, BiConsumer<Node, Float> setter) {
      get = node -> Float.floatToIntBits(getter.apply((Node) node));
      set = (node, bits) -> setter.accept((Node) node, Float.intBitsToFloat(bits));
    }

    Part() {
      get = Element::getRGBA;
      set = (edge, rgba) -> edge.setColor(new Color(rgba, true));
    }

    private boolean isCoordinate() {
      return this != SIZE && this != COLOR;
    }

    private Element[] elements(Graph graph) {
      return this == COLOR ? graph.getEdges().toArray() : graph.getNodes().toArray();
    }

    private boolean mostlyHolds(Graph graph, Element[] elements) {
      Map<String, int[]> kept = read(graph);
      int balance = 0;
      for (Element element : elements) {
        int[] change = kept.get(element.getId().toString());
        balance += change == null ? 0 : change[1] == get.applyAsInt(element) ? 1 : -1;
      }
      return balance > 0;
    }

    private void remember(
        Graph graph, Element[] elements, int[] before, boolean isOurs, UndoLog undo) {
      Map<String, int[]> kept = read(graph);
      for (int i = 0; i < elements.length; i++) {
        String id = elements[i].getId().toString();
        int[] old = kept.get(id);
        int own =
            old != null && (old[1] == before[i] || isOurs && isCoordinate()) ? old[0] : before[i];
        int now = get.applyAsInt(elements[i]);
        if (old != null || now != own || this == X || this == Y) {
          kept.put(id, new int[] {own, now});
        }
      }
      if (!kept.isEmpty()) {
        undo.setAttribute(graph, idsKey, kept.keySet().toArray(new String[0]));
        undo.setAttribute(
            graph, valuesKey, kept.values().stream().flatMapToInt(Arrays::stream).toArray());
      }
    }

    private Map<String, int[]> read(Graph graph) {
      Object ids = graph.getAttribute(idsKey);
      Object values = graph.getAttribute(valuesKey);
      Map<String, int[]> kept = new LinkedHashMap<>();
      if (ids instanceof String[]
          && values instanceof int[]
          && ((int[]) values).length == 2 * ((String[]) ids).length) {
        for (int i = 0; i < ((String[]) ids).length; i++) {
          kept.put(((String[]) ids)[i], Arrays.copyOfRange((int[]) values, 2 * i, 2 * i + 2));
        }
      }
      return kept;
    }
  }
}
