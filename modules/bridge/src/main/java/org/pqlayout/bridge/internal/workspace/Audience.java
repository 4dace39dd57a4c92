package org.pqlayout.bridge.internal.workspace;

/** Those who follow one workspace's result. No call throws. */
public interface Audience {
  void resultChanged();

  /** For callers that may hold the graph's lock: the news goes out on another thread. */
  void resultChangedUnderLock();

  void searchStarted();

  void searchProgressed(double fraction, int lowerBound, int pages);

  void searchEnded();
}
