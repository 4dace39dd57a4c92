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

  /** Lets at most so many literals hold, from 1 up, by a sequential counter. */
  public void addAtMost(int most, int[] literals) {
    int before = 0;
    for (int i = 0; i < literals.length && literals.length > most; i++) {
      // Variable j of these says that more than j of the literals so far hold.
      int counts = newVariables(most);
      add(-literals[i], counts);
      for (int j = 0; j < most && i > 0; j++) {
        add(-(before + j), counts + j);
        add(-literals[i], -(before + j), j + 1 < most ? counts + j + 1 : -TRUE);
      }
      before = counts;
    }
  }
}
