package org.pqlayout.core.shared;

import org.pqlayout.core.SearchListener;

/** A listener that also looks into the scheduler, for {@code --stats} and the benchmarks. */
public interface SearchProbe extends SearchListener {
  /** Tells whether the method of this name may run. */
  default boolean uses(String method) {
    return true;
  }

  /** Returns the work for each lane of a run without a time, given what it would be. */
  default long work(long usual) {
    return usual;
  }

  /** Hands over, when the search ends, what each method that has run did. */
  default void tallied(Tally tally) {}
}
