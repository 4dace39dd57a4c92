package org.pqlayout.filter.internal;

import org.gephi.filters.spi.FilterBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.filter.LeftOutFilter;

/** Offers the {@link LeftOutFilter} in Gephi's filter library. */
@ServiceProvider(service = FilterBuilder.class)
public final class LeftOutFilterBuilder extends ResultFilterBuilder {
  public LeftOutFilterBuilder() {
    super("LeftOutFilter", LeftOutFilter::new);
  }
}
