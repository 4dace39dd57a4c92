package org.pqlayout.layout.internal;

import org.gephi.graph.api.GraphModel;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.bridge.shared.LayoutRunHook;

/** Stands in for the arc window. */
@ServiceProvider(service = LayoutRunHook.class)
public final class RecordingHook implements LayoutRunHook {
  static volatile GraphModel latest;

  @Override
  public void layoutStarted(GraphModel model) {
    latest = model;
  }
}
