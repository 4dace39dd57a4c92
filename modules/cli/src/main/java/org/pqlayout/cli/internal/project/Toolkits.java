package org.pqlayout.cli.internal.project;

import java.util.logging.LogManager;

/** Prepares Gephi's Toolkit for use from a terminal. */
final class Toolkits {
  /** Gephi has one current project, so graphs that run side by side take turns. */
  static final Object TURN = new Object();

  private Toolkits() {}

  /** Keeps Gephi's log off standard error: its faults reach us as exceptions. */
  static void silenceLogs() {
    LogManager.getLogManager().reset();
  }
}
