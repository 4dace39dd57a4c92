package org.pqlayout.bridge.internal.reading;

import java.util.List;
import org.pqlayout.bridge.SpineStyle;

/** Where the results for a snapshot are stored. */
public interface Destination {
  /**
   * Stores the result, and returns sentences for the user. Without a style, nodes move only if they
   * stand on the spine already.
   */
  List<String> write(Result result, SpineStyle style);
}
