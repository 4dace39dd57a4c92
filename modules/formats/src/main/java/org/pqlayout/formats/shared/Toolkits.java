package org.pqlayout.formats.shared;

import java.util.logging.LogManager;

/** Prepares the large libraries for use from a terminal. */
public final class Toolkits {
  private Toolkits() {}

  /** Keeps Gephi's and POI's logs off standard error: their faults reach us as exceptions. */
  public static void silenceLogs() {
    LogManager.getLogManager().reset();
    System.setProperty(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
  }
}
