package org.pqlayout.statistics.internal;

import org.gephi.statistics.spi.Statistics;
import org.gephi.statistics.spi.StatisticsBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.statistics.PriorityQueueNumber;

/** Makes the statistic known to Gephi. */
@ServiceProvider(service = StatisticsBuilder.class)
public final class PriorityQueueNumberBuilder implements StatisticsBuilder {
  private static final Bundle TEXTS = Bundle.of(PriorityQueueNumberBuilder.class);

  @Override
  public String getName() {
    return TEXTS.get("name");
  }

  @Override
  public Statistics getStatistics() {
    return new PriorityQueueNumber();
  }

  @Override
  public Class<? extends Statistics> getStatisticsClass() {
    return PriorityQueueNumber.class;
  }
}
