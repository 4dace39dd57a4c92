package org.pqlayout.viewer.internal.model;

import java.util.concurrent.Executor;

/** The thread that owns the model, and those that do its heavy work. */
public final class Threads {
  private final Executor eventThread;
  private final Executor background;

  /** The background executor should run several tasks at once. */
  public Threads(Executor eventThread, Executor background) {
    this.eventThread = eventThread;
    this.background = background;
  }

  /** Runs a task on the thread that owns the model. */
  public void onEventThread(Runnable task) {
    eventThread.execute(task);
  }

  /** Runs a task that may take long. */
  public void inBackground(Runnable task) {
    background.execute(task);
  }
}
