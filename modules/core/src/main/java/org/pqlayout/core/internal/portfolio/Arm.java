package org.pqlayout.core.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/** One method on one part, with its searches and its recent record. */
final class Arm {
  final Method method;
  final Part part;

  /**
   * Both fade as the run goes on. A gain is the logarithm of the factor by which a number improved.
   */
  double recentWork;

  double recentGain;

  private final SplittableRandom random;
  private final List<Copy> copies = new ArrayList<>();

  Arm(Method method, Part part, SplittableRandom random) {
    this.method = method;
    this.part = part;
    this.random = random;
  }

  /** Returns the promise of one of its searches, which is 1 before that has started. */
  double promise(int index) {
    return index >= copies.size() || copies.get(index).search == null
        ? 1
        : copies.get(index).search.promise(part.best());
  }

  Copy copy(int index) {
    while (copies.size() <= index) {
      copies.add(new Copy(copies.size(), random.split()));
    }
    return copies.get(index);
  }

  /** One of the method's searches, with what its last slice brought. */
  final class Copy {
    private final int index;
    private final SplittableRandom own;
    private Method.Search search;
    Findings findings;
    long spent;

    private Copy(int index, SplittableRandom own) {
      this.index = index;
      this.own = own;
    }

    Arm arm() {
      return Arm.this;
    }

    /** Runs on a worker's thread, where even the start may take long. */
    void advance(Budget slice, Placement best, int bound) {
      search = search == null ? method.start(part.problem, index, own) : search;
      findings = search.advance(slice, best, bound);
      spent = slice.spent();
    }
  }
}
