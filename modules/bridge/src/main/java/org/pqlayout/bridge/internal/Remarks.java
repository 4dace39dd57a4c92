package org.pqlayout.bridge.internal;

import java.util.ArrayList;
import java.util.List;

/** Collects the notes and warnings of one reading. */
final class Remarks {
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
}
