package org.pqlayout.filter.internal;

import static org.pqlayout.filter.internal.FollowingFilter.TEXTS;

import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JPanel;
import org.gephi.filters.spi.Category;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.filter.PageFilter;

/**
 * What the builders share. Each filter needs a builder class of its own to be found in a project.
 */
abstract class ResultFilterBuilder implements FilterBuilder {
  private static final Category CATEGORY = new Category(TEXTS.get("category"));

  private final String key;
  private final Supplier<Filter> factory;

  ResultFilterBuilder(String key, Supplier<Filter> factory) {
    this.key = key;
    this.factory = factory;
  }

  @Override
  public Category getCategory() {
    return CATEGORY;
  }

  @Override
  public String getName() {
    return TEXTS.get(key + ".name");
  }

  @Override
  public Icon getIcon() {
    return null;
  }

  @Override
  public String getDescription() {
    return TEXTS.get(key + ".description");
  }

  @Override
  public Filter getFilter(Workspace workspace) {
    // Filters run under the write lock, where the search for a new store's workspace must not wait.
    if (workspace != null) {
      ResultStore.of(workspace);
    }
    return factory.get();
  }

  @Override
  public JPanel getPanel(Filter filter) {
    GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
    return filter instanceof PageFilter
        ? new PagePanel((PageFilter) filter, model)
        : new EvidencePanel((EvidenceFilter) filter, model);
  }

  @Override
  public void destroy(Filter filter) {}
}
