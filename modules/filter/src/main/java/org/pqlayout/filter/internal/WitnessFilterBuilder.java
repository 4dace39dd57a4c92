package org.pqlayout.filter.internal;

import org.gephi.filters.spi.FilterBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.filter.WitnessFilter;

/** Offers the {@link WitnessFilter} in Gephi's filter library. */
@ServiceProvider(service = FilterBuilder.class)
public final class WitnessFilterBuilder extends ResultFilterBuilder {
  public WitnessFilterBuilder() {
    super("WitnessFilter", WitnessFilter::new);
  }
}
