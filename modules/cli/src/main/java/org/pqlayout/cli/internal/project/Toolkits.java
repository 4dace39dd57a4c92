package org.pqlayout.cli.internal.project;

import java.util.logging.LogManager;

/** Prepares Gephi's Toolkit for use from a terminal. */
final class Toolkits {
  private Toolkits() {}

  /** Keeps Gephi's log off standard error: its faults reach us as exceptions. */
  static void silenceLogs() {
    LogManager.getLogManager().reset();
  }
}
