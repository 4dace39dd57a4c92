package org.pqlayout.viewer.internal.model;

import org.pqlayout.core.PqLayout;

/**
 * A result that a workspace holds or once held. Both writing methods block, and throw an {@link
 * IllegalArgumentException} with a message for the user if the workspace has moved on.
 */
public interface StoredResult {
  /** Returns the result's layout. */
  PqLayout layout();

  /** Stores another layout of the same graph as the workspace's result, with a fixed order. */
  StoredResult replaceBy(PqLayout layout);

  /** Makes this the workspace's result again, with its bound. */
  void restore();
}
