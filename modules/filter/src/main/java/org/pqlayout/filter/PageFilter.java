package org.pqlayout.filter;

import org.gephi.filters.spi.EdgeFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.drawing.PageSelection;
import org.pqlayout.filter.internal.FollowingFilter;

/**
 * Keeps the edges of the chosen pages, and every node. No edge passes while the workspace has no
 * current layout, and a self-loop never does: it is on no page.
 */
public final class PageFilter extends FollowingFilter implements EdgeFilter {
  private final FilterProperty pagesProperty = property(String.class, "pages");
  private volatile PageSelection pages = PageSelection.parse("1");
  private ResultStatus status;
  private GephiResult result;

  /** Creates a filter for page 1. */
  public PageFilter() {}

  /** Returns the chosen pages, such as "2" or "1,3-5". */
  public String getPages() {
    return pages.toString();
  }

  /**
   * Chooses pages, such as "2", "1,3-5" or "4-". While Gephi runs the filter, set its property
   * instead, so that the view follows.
   *
   * @throws IllegalArgumentException if the text is no list of pages
   */
  public void setPages(String pages) {
    this.pages = PageSelection.parse(pages);
  }

  @Override
  public String getName() {
    return TEXTS.get("PageFilter.name");
  }

  @Override
  public FilterProperty[] getProperties() {
    return new FilterProperty[] {pagesProperty};
  }

  @Override
  public boolean init(Graph graph) {
    // Gephi also calls this on the event thread, just to prime the filter, so the result can wait.
    status = null;
    follow(graph);
    return true;
  }

  @Override
  public boolean evaluate(Graph graph, Edge edge) {
    if (status == null) {
      status = statusToApply(graph);
      result = status.isCurrent() ? status.result().orElseThrow() : null;
    }
    int page = result == null ? 0 : result.page(edge);
    return page > 0 && pages.contains(page);
  }

  @Override
  public void finish() {
    status = null;
    result = null;
  }
}
