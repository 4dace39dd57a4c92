package org.pqlayout.cli.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.weights.shared.Network;

/** What a subcommand does with each graph. Several threads call it at once. */
public interface Job {
  /** Searches, and may end early once it is told to stop. */
  LayoutResult search(Network network, BooleanSupplier stop, Console console);

  /** Writes a result to one file. */
  void write(Network network, LayoutResult result, Path file, Console console);

  /** Returns the answer as one line. */
  String answer(LayoutResult result);

  /** Returns the columns that the table has beside the usual ones. */
  List<SummaryColumn> columns();
}
