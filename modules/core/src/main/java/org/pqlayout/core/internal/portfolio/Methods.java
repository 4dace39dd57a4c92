package org.pqlayout.core.internal.portfolio;

import java.util.List;
import org.pqlayout.core.internal.bound.CountBound;
import org.pqlayout.core.internal.bound.ExactBound;
import org.pqlayout.core.internal.bound.LeastLoss;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.operators.BestFit;
import org.pqlayout.core.internal.operators.Construction;
import org.pqlayout.core.internal.operators.CoreGrowth;
import org.pqlayout.core.internal.operators.LossAnnealing;
import org.pqlayout.core.internal.operators.OrderAnnealing;
import org.pqlayout.core.internal.operators.PageRemoval;
import org.pqlayout.core.internal.operators.SampledConstruction;

/** Every method of the search. A new one needs its class and its entry here. */
public final class Methods {
  public static final List<Method> ALL =
      List.of(
          new Construction(),
          new PageRemoval(),
          new CoreGrowth(),
          new OrderAnnealing(),
          new BestFit(),
          new SampledConstruction(),
          new LossAnnealing(true),
          new LossAnnealing(false),
          new ExactBound(),
          new CountBound(),
          new LeastLoss());

  private Methods() {}
}
