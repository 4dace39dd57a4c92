package org.pqlayout.weights.shared.messages;

import java.util.List;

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

  /** Returns a listener that adds what it hears to a list. */
  static Remarks into(List<Remark> said) {
    return new Remarks() {
      @Override
      public void note(String message) {
        said.add(Remark.note(message, null));
      }

      @Override
      public void warn(String message) {
        said.add(Remark.warning(message, null));
      }
    };
  }

  /** Tells of a choice that was made for the user. */
  void note(String message);

  /** Tells that the result may not be what the user wants. */
  void warn(String message);
}
