package org.pqlayout.bridge;

/** The ids of the columns that hold a layout. Nodes and edges that were hidden have empty cells. */
public final class ResultColumns {
  /** On nodes, Integer: the place on the spine, from 1. */
  public static final String ORDER = "pq_order";

  /** On edges, Integer: the page, from 1. Empty for self-loops and edges that were left out. */
  public static final String PAGE = "pq_page";

  /** On edges, Boolean: whether the edge belongs to the largest inversion. */
  public static final String INVERSION = "pq_inversion";

  /** On edges, Boolean, only with a page limit: whether the edge did not fit. */
  public static final String LEFT_OUT = "pq_left_out";

  private ResultColumns() {}
}
