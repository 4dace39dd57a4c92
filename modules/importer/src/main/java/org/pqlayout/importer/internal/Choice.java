package org.pqlayout.importer.internal;

import java.util.List;
import java.util.Locale;
import org.openide.util.NbBundle;

/**
 * What the import can ask. Each is a flag of the command, by which the readers' messages name it.
 */
enum Choice {
  INCLUSIVE_END("", "yes"),
  WEIGHT_COLUMN,
  WEIGHT_ORDER,
  MISSING_WEIGHT,
  UNWEIGHTED("", "yes"),
  DATE_ORDER("", "dmy", "mdy"),
  DECIMAL("", "point", "comma"),
  TABLE("", "edges", "schedule", "matrix", "adjacency"),
  SOURCE_COLUMN,
  TARGET_COLUMN,
  HEADER("", "yes", "no"),
  SEPARATOR,
  SHEET,
  ENTRY,
  ENCODING,
  FORMAT,
  NODES,
  ID_COLUMN;

  private final List<String> answers;

  Choice(String... answers) {
    this.answers = List.of(answers);
  }

  /** Returns the possible answers, of which "" leaves it open; none for free text. */
  List<String> answers() {
    return answers;
  }

  boolean isSwitch() {
    return answers.size() == 2;
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String title() {
    return NbBundle.getMessage(Choice.class, "choice." + name());
  }
}
