package org.pqlayout.core;

import org.pqlayout.core.shared.SearchProbe;

/** Listeners that shape a search for a test. */
final class Probes {
  private Probes() {}

  /** Gives each lane this much work. */
  static SearchProbe ofWork(long work) {
    return new SearchProbe() {
      @Override
      public long work(long usual) {
        return work;
      }
    };
  }
}
