package org.pqlayout.formats.shared;

import java.util.logging.LogManager;
import org.pqlayout.formats.internal.table.Tables;

/** Prepares the large libraries for use from a terminal. */
public final class Toolkits {
  private Toolkits() {}

  /** Keeps Gephi's and POI's logs off standard error: their faults reach us as exceptions. */
  public static void silenceLogs() {
    LogManager.getLogManager().reset();
    Tables.silenceWorkbookLog();
  }
}
