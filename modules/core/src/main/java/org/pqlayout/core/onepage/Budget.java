package org.pqlayout.core.onepage;

import java.util.function.BooleanSupplier;

/** Counts work in steps of about one array access, and polls a stop signal now and then. */
final class Budget {
  private static final long POLL_INTERVAL = 100_000;

  private final long limit;
  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll;
  private boolean stopped;

  Budget(long limit, BooleanSupplier stop) {
    this.limit = limit;
    this.stop = stop;
  }

  static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, () -> false);
  }

  void spend(long steps) {
    spent += steps;
    if (spent >= nextPoll) {
      nextPoll = spent + POLL_INTERVAL;
      stopped |= stop.getAsBoolean();
    }
  }

  long spent() {
    return spent;
  }

  boolean isOver() {
    return stopped || spent >= limit;
  }
}
