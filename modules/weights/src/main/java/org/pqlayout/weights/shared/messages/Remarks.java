package org.pqlayout.weights.shared.messages;

/** Hears what a reading has to tell the user. */
public interface Remarks {
  /** Hears nothing. */
  Remarks IGNORED =
      new Remarks() {
        @Override
        public void note(String message) {}

        @Override
        public void warn(String message) {}
      };

  /** Tells of a choice that was made for the user. */
  void note(String message);

  /** Tells that the result may not be what the user wants. */
  void warn(String message);
}
