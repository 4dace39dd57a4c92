package org.pqlayout.viewer.internal.desktop;

import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.PqLayout;
import org.pqlayout.viewer.internal.model.StoredResult;

/** A result of the bridge, as the model sees it. */
final class WorkspaceResult implements StoredResult {
  private final ResultStore store;
  private final GephiResult result;

  WorkspaceResult(ResultStore store, GephiResult result) {
    this.store = store;
    this.result = result;
  }

  @Override
  public PqLayout layout() {
    return result.layout();
  }

  @Override
  public StoredResult replaceBy(PqLayout layout) {
    return new WorkspaceResult(store, store.storeHandMade(result, layout));
  }

  @Override
  public void restore() {
    store.restore(result);
  }
}
