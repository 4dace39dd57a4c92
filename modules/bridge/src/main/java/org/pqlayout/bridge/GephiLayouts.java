package org.pqlayout.bridge;

import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.SearchListener;

/** The entry point for Toolkit scripts. */
public final class GephiLayouts {
  private GephiLayouts() {}

  /** Lays out the visible graph with the default settings. */
  public static GephiResult layOut(GraphModel model) {
    return layOut(model, LayoutSettings.defaults());
  }

  /** Lays out the visible graph in the default style. */
  public static GephiResult layOut(GraphModel model, LayoutSettings settings) {
    return layOut(model, settings, SpineStyle.defaults());
  }

  /**
   * Does what the Layout does in Gephi: searches, writes the {@link ResultColumns} and puts the
   * visible nodes on the spine. A better result for the same graph, weights and order is kept. The
   * caller must not hold the graph's read lock.
   *
   * @throws BadInputException if the weights or the order cannot be read, or the graph is edited
   *     during the search
   */
  public static GephiResult layOut(GraphModel model, LayoutSettings settings, SpineStyle style) {
    return ResultStore.of(model).layOut(settings, style, new SearchListener() {});
  }

  /** Returns the result that the graph carries, unless it has none or has outgrown it. */
  public static Optional<GephiResult> current(GraphModel model) {
    return ResultStore.of(model).current();
  }

  /**
   * Gives back the positions, sizes and edge colours that the graph had before it was laid out,
   * also after its project was saved and reopened. The result stays.
   *
   * @return false if no layout has changed any
   */
  public static boolean restoreDrawing(GraphModel model) {
    return ResultStore.of(model).restoreDrawing();
  }
}
