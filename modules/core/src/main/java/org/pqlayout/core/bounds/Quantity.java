package org.pqlayout.core.bounds;

/** What a bound bounds. pqn(G,w) never exceeds pqn(G). */
public enum Quantity {
  /** pqn(G,w): the fewest pages for the graph's own weights, over all orders. */
  GIVEN_WEIGHTS("pqn(G,w)", "the fewest pages for these weights"),
  /** pqn(G): the fewest pages for the worst weights. */
  ALL_WEIGHTS("pqn(G)", "the fewest pages for the worst weights");

  private final String symbol;
  private final String description;

  Quantity(String symbol, String description) {
    this.symbol = symbol;
    this.description = description;
  }

  /** Returns "pqn(G,w)" or "pqn(G)". */
  public String symbol() {
    return symbol;
  }

  /** Explains the symbol, for use inside a sentence. */
  public String description() {
    return description;
  }
}
