package org.pqlayout.core.internal.spine;

import java.util.SplittableRandom;

/** The acceptance rule of simulated annealing. */
public final class Metropolis {
  /** The temperature falls in this many steps. */
  public static final int COOLING_STEPS = 32;

  private Metropolis() {}

  /** Draws by how much a move may make things worse. Knowing that first lets a trial end early. */
  public static double allowance(double temperature, SplittableRandom random) {
    return -temperature * StrictMath.log(1 - random.nextDouble());
  }
}
