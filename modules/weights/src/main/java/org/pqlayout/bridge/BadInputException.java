package org.pqlayout.bridge;

import java.util.Optional;

/**
 * The graph cannot be laid out with these settings. The message is one line for the user, with the
 * cause and the cure. The graph is unlocked, and the call that failed wrote no part of a result.
 */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A setting that can cure the problem. */
  public enum Setting {
    /** See {@link LayoutSettings#withWeightColumn}. */
    WEIGHT_COLUMN,
    /** See {@link LayoutSettings#withOrder}. */
    ORDER,
    /** See {@link LayoutSettings#withEmptyWeights}. */
    EMPTY_WEIGHTS,
    /** See {@link LayoutSettings#withDecimalMark}. */
    DECIMAL_MARK,
    /** See {@link LayoutSettings#withDateOrder}. */
    DATE_ORDER,
    /** See {@link LayoutSettings#withMerge}. */
    MERGE,
    /** See {@link LayoutSettings#withKeep}. */
    KEEP,
    /** See {@link LayoutSettings#withGroupBy}. */
    GROUP_BY,
    /** See {@link LayoutSettings#withColorBy}. */
    COLOR_BY,
    /** See {@link LayoutSettings#withFirst}. */
    FIRST,
    /** See {@link LayoutSettings#withLast}. */
    LAST,
    /** See {@link LayoutSettings#withWeightOrder}. */
    WEIGHT_ORDER,
    /** See {@link LayoutSettings#withHeaviestFirst}. */
    HEAVIEST_FIRST,
    /** See {@link LayoutSettings#withShuffles}. */
    SHUFFLES,
    /** See {@link LayoutSettings#withRule}. */
    RULE
  }

  private final Setting setting;

  /** Reports a problem that no setting cures. */
  public BadInputException(String message) {
    this(message, null);
  }

  /** Reports a problem that the given setting can cure. */
  public BadInputException(String message, Setting setting) {
    super(message);
    this.setting = setting;
  }

  /** Records the fault behind this problem, and returns this. */
  public BadInputException causedBy(Throwable fault) {
    initCause(fault);
    return this;
  }

  /** Returns the setting to change, if there is one. */
  public Optional<Setting> setting() {
    return Optional.ofNullable(setting);
  }
}
