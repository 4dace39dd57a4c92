package org.pqlayout.filter.internal;

import org.gephi.filters.spi.FilterBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.pqlayout.filter.PageFilter;

/** Offers the {@link PageFilter} in Gephi's filter library. */
@ServiceProvider(service = FilterBuilder.class)
public final class PageFilterBuilder extends ResultFilterBuilder {
  public PageFilterBuilder() {
    super("PageFilter", PageFilter::new);
  }
}
