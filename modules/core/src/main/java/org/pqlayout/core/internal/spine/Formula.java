package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.function.Consumer;

/** A formula in conjunctive normal form as it is being written, with variables from 1. */
public final class Formula {
  /** The literal that always holds. Its negation never does. */
  public static final int TRUE = Integer.MAX_VALUE;

  private final Consumer<int[]> sink;
  private int variables;

  public Formula(Consumer<int[]> sink) {
    this.sink = sink;
  }

  /** Returns the first of so many consecutive new variables. */
  public int newVariables(int count) {
    variables += count;
    return variables - count + 1;
  }

  public int variableCount() {
    return variables;
  }

  /** Adds a clause, without its constant literals. */
  public void add(int... literals) {
    int kept = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != -TRUE) {
        literals[kept++] = literal;
      }
    }
    sink.accept(Arrays.copyOf(literals, kept));
  }
}
