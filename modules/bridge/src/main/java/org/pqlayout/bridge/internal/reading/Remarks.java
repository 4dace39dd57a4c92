package org.pqlayout.bridge.internal.reading;

import java.util.ArrayList;
import java.util.List;

/** Collects the notes and warnings of one reading. */
public final class Remarks {
  public final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
}
