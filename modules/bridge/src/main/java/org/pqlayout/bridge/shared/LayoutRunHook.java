package org.pqlayout.bridge.shared;

import org.gephi.graph.api.GraphModel;

/** A Lookup service that hears of each run of the Layout, even before its window exists. */
public interface LayoutRunHook {
  /** Called on the layout's thread, with no lock held. */
  void layoutStarted(GraphModel model);
}
