package org.pqlayout.core.internal.worst;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes in DIMACS CNF that one of some covers leaves a ranking without a valid layout. */
public final class CoverFormula {
  private CoverFormula() {}

  /** Variable i, from 1, picks the i-th cover. The covers' own variables follow in turn. */
  public static void write(List<Cover> covers, Appendable out) throws IOException {
    long[] clauseCount = {1};
    covers.forEach(cover -> cover.write(clause -> clauseCount[0]++));
    int variables = covers.size() + covers.stream().mapToInt(Cover::variableCount).sum();
    out.append("c Unsatisfiable exactly if each cover has a valid layout for every ranking.\n")
        .append("c Variable i picks cover i (from 1). Then each cover has a variable for each\n")
        .append("c pair of its edges (0 1, 0 2, 1 2, 0 3, ...): the first is lighter.\n")
        .append("p cnf " + variables + " " + clauseCount[0] + "\n");
    for (int pick = 1; pick <= covers.size(); pick++) {
      out.append(pick + " ");
    }
    out.append("0\n");
    int offset = covers.size();
    for (int pick = 1; pick <= covers.size(); pick++) {
      List<int[]> clauses = new ArrayList<>();
      covers.get(pick - 1).write(clauses::add);
      for (int[] clause : clauses) {
        StringBuilder line = new StringBuilder().append(-pick);
        for (int literal : clause) {
          line.append(' ').append(literal + Integer.signum(literal) * offset);
        }
        out.append(line.append(" 0\n"));
      }
      offset += covers.get(pick - 1).variableCount();
    }
  }
}
