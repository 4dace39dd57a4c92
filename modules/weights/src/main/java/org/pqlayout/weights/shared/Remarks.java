package org.pqlayout.weights.shared;

/** Hears what a reading has to tell the user. */
public interface Remarks {
  /** Tells of a choice that was made for the user. */
  void note(String message);

  /** Tells that the result may not be what the user wants. */
  void warn(String message);
}
