package org.pqlayout.weights.shared.values;

import org.pqlayout.bridge.BadInputException;

/** A cell of a column cannot be read. The message quotes the cell; the caller names its place. */
public final class UnreadableValueException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Why the cell cannot be read. */
  public enum Problem {
    /** It is no number, date or time, or not of the same kind as the other cells. */
    NOT_A_VALUE(null),
    /** The column reads differently with a decimal point and a decimal comma. */
    AMBIGUOUS_DECIMAL(Setting.DECIMAL_MARK),
    /** The column reads differently with the day first and the month first. */
    AMBIGUOUS_DATE(Setting.DATE_ORDER);

    private final Setting cure;

    Problem(Setting cure) {
      this.cure = cure;
    }
  }

  private final int index;
  private final Problem problem;

  UnreadableValueException(int index, Problem problem, String message) {
    super(message, problem.cure);
    this.index = index;
    this.problem = problem;
  }

  /** Returns the index of the cell at fault. */
  public int index() {
    return index;
  }

  /** Returns why the cell cannot be read. */
  public Problem problem() {
    return problem;
  }
}
