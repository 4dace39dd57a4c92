package org.pqlayout.filter.internal;

import org.gephi.filters.spi.FilterBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.filter.InversionFilter;

/** Offers the {@link InversionFilter} in Gephi's filter library. */
@ServiceProvider(service = FilterBuilder.class)
public final class InversionFilterBuilder extends ResultFilterBuilder {
  public InversionFilterBuilder() {
    super("InversionFilter", InversionFilter::new);
  }
}
