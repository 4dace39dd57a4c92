package org.pqlayout.formats.shared.graph6;

import java.util.stream.LongStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/**
 * Decodes a line as nauty's {@code formats.txt} defines it: a mark of the format, the number of
 * nodes, and then the edges, six bits to a character. Graph6 has the upper triangle of the
 * adjacency matrix by columns, digraph6 the whole matrix by rows, and sparse6 a list of edges.
 */
final class Decoder {
  private static final char SPARSE = ':';
  private static final char DIRECTED = '&';
  private static final char INCREMENTAL = ';';
  private static final char ZERO = '?';
  private static final char ONES = '~';
  private static final int BITS = 6;
  private static final int MEDIUM_DIGITS = 3;
  private static final int LONG_DIGITS = 6;

  private final String text;
  private final String place;
  private final char mark;
  private final int nodeCount;

  /** The index of the first character after the number of nodes. */
  private int start;

  private long edgeCount;

  interface Edges {
    void add(int source, int target);
  }

  /** Reads the number of nodes, and refuses a line whose characters or length cannot be right. */
  Decoder(String text, String place) {
    this.text = text;
    this.place = place;
    mark = text.charAt(0);
    if (mark == INCREMENTAL) {
      throw new UserException(
          place + " is incremental sparse6, which is not read; convert it with nauty's copyg -s");
    }
    start = mark == SPARSE || mark == DIRECTED ? 1 : 0;
    if (!text.chars().skip(start).allMatch(c -> c >= ZERO && c <= ONES)) {
      throw new UserException(
          place
              + " is not "
              + (mark == SPARSE ? "sparse6" : mark == DIRECTED ? "digraph6" : "graph6")
              + ", which uses only the characters from ? to ~: "
              + Words.quote(text));
    }
    long nodes = readNodeCount();
    Limits.check(nodes, Limits.NODES, "node", place);
    nodeCount = (int) nodes;
    if (mark != SPARSE && text.length() != start + (matrixBits() + BITS - 1) / BITS) {
      throw wrongLength();
    }
  }

  private long readNodeCount() {
    int digits = 1;
    if (text.startsWith("~~", start)) {
      start += 2;
      digits = LONG_DIGITS;
    } else if (text.startsWith("~", start)) {
      start++;
      digits = MEDIUM_DIGITS;
    }
    if (start + digits > text.length()) {
      throw wrongLength();
    }
    long nodes = number(0, BITS * digits);
    start += digits;
    return nodes;
  }

  int nodeCount() {
    return nodeCount;
  }

  boolean isDirected() {
    return mark == DIRECTED;
  }

  /** Tells whether the line ends as its format prescribes, as few words do by chance. */
  boolean isPaddedRightly() {
    if (mark == SPARSE) {
      forEachEdge((source, target) -> {});
      return true;
    }
    return LongStream.range(matrixBits(), bitCount()).noneMatch(this::isSet);
  }

  void forEachEdge(Edges edges) {
    Edges counted =
        (source, target) -> {
          Limits.check(++edgeCount, Limits.EDGES, "edge", place);
          edges.add(source, target);
        };
    if (mark == SPARSE) {
      readList(counted);
    } else {
      readMatrix(counted);
    }
  }

  private void readMatrix(Edges edges) {
    long bit = 0;
    for (int outer = 0; outer < nodeCount; outer++) {
      for (int inner = 0; inner < (isDirected() ? nodeCount : outer); inner++) {
        if (isSet(bit++)) {
          edges.add(isDirected() ? outer : inner, isDirected() ? inner : outer);
        }
      }
    }
  }

  /**
   * An entry is a bit that steps to the next node, and then a later node or an edge's other end.
   */
  private void readList(Edges edges) {
    int width = nodeCount < 2 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(nodeCount - 1);
    long bit = 0;
    for (int current = 0; bit + width < bitCount(); bit += 1 + width) {
      current += isSet(bit) ? 1 : 0;
      int other = (int) number(bit + 1, width);
      if (Math.max(current, other) >= nodeCount) {
        break;
      }
      if (other > current) {
        current = other;
      } else {
        edges.add(other, current);
      }
    }
    // The padding is all ones, but for its first bit.
    if (!LongStream.range(bit + 1, bitCount()).allMatch(this::isSet)) {
      throw damaged(" does not end as sparse6 does");
    }
  }

  private long matrixBits() {
    return isDirected() ? (long) nodeCount * nodeCount : (long) nodeCount * (nodeCount - 1) / 2;
  }

  private long bitCount() {
    return (long) BITS * (text.length() - start);
  }

  private boolean isSet(long bit) {
    int six = text.charAt(start + (int) (bit / BITS)) - ZERO;
    return (six >> BITS - 1 - (int) (bit % BITS) & 1) == 1;
  }

  private long number(long firstBit, int width) {
    long number = 0;
    for (int i = 0; i < width; i++) {
      number = number << 1 | (isSet(firstBit + i) ? 1 : 0);
    }
    return number;
  }

  private UserException wrongLength() {
    return damaged(
        " has "
            + Words.count(text.length(), "character")
            + ", which does not match the number of nodes that it starts with");
  }

  private UserException damaged(String finding) {
    return new UserException(
        place + finding + "; the file is cut short or damaged, so get it again");
  }
}
