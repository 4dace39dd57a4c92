package org.pqlayout.weights.shared.columns;

import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.UserException;

/** The largest input that is read. Each limit is far above real use. */
public final class Limits {
  /** Bytes of a file, and of what it unpacks to. */
  public static final long BYTES = 1L << 30;

  /** Nodes of a graph. */
  public static final int NODES = 10_000_000;

  /** Edges of a graph. */
  public static final int EDGES = 20_000_000;

  /** Characters of one cell or word. */
  public static final int VALUE_LENGTH = 1_000_000;

  /** Columns of a table, and attributes of the nodes or the edges. */
  public static final int COLUMNS = 20_000;

  /** Levels of nested elements, lists or subgraphs. */
  public static final int DEPTH = 200;

  private Limits() {}

  /** Refuses a number of things that is past its limit. */
  public static void check(long number, long limit, String noun, String fileName) {
    if (number > limit) {
      throw new UserException(
          fileName
              + " has more than "
              + Words.count(limit, noun)
              + ", which is the limit; check that it is the right file, or split it");
    }
  }
}
