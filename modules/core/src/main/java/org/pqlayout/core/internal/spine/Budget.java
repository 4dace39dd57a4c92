package org.pqlayout.core.internal.spine;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * An allowance of work for one thread. A unit is roughly a nanosecond of computing, but is counted,
 * not timed, so a budget whose signal never fires ends at the same step on every machine.
 */
public final class Budget {
  private static final long POLL_INTERVAL = 100_000;
  private static final BooleanSupplier NEVER = () -> false;

  private final Budget parent;
  private final long limit;

  private final BooleanSupplier stop;
  private long spent;
  private long nextPoll;
  private boolean signalled;

  private Budget(Budget parent, long limit, BooleanSupplier stop) {
    this.parent = parent;
    this.limit = limit;

    this.stop = stop;
  }

  public static Budget of(long work) {
    return of(work, NEVER);
  }

  public static Budget of(long work, BooleanSupplier stop) {
    return new Budget(null, work, stop);
  }

  /** Returns a signal that fires once this much time has passed from now. */
  public static BooleanSupplier after(Duration time) {
    long start = System.nanoTime();
    return () -> time.compareTo(Duration.ofNanos(System.nanoTime() - start)) <= 0;
  }

  public static Budget until(BooleanSupplier stop) {
    return of(Long.MAX_VALUE, stop);
  }

  /** Returns a budget that draws on this one and ends with it, or after {@code work}. */
  public Budget part(long work) {
    return new Budget(this, Math.min(work, limit - spent), stop);
  }

  /**
   * Returns a budget for a step that cannot be resumed. It draws on this one and may overdraw it.
   */
  public Budget loan(long work) {
    return new Budget(this, work, stop);
  }

  public void spend(long work) {
    for (Budget budget = this; budget != null; budget = budget.parent) {
      budget.spent += work;
    }
  }

  public long spent() {
    return spent;
  }

  public boolean isUsedUp() {
    if (spent >= nextPoll && !signalled) {
      nextPoll = spent + POLL_INTERVAL;
      signalled = stop.getAsBoolean();
      // A part that ends without spending would otherwise leave its owner spinning.
      for (Budget owner = parent; signalled && owner != null; owner = owner.parent) {
        owner.nextPoll = 0;
      }
    }
    return signalled || spent >= limit;
  }
}
