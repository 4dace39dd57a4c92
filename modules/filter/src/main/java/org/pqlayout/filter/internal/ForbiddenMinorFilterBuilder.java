package org.pqlayout.filter.internal;

import org.gephi.filters.spi.FilterBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.filter.ForbiddenMinorFilter;

/** Offers the {@link ForbiddenMinorFilter} in Gephi's filter library. */
@ServiceProvider(service = FilterBuilder.class)
public final class ForbiddenMinorFilterBuilder extends ResultFilterBuilder {
  public ForbiddenMinorFilterBuilder() {
    super("ForbiddenMinorFilter", ForbiddenMinorFilter::new);
  }
}
