package org.pqlayout.cli.internal.batch;

import java.util.List;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.Failure;
import org.pqlayout.cli.internal.input.InputGraph;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.shared.Words;

/**
 * What became of one graph.
 *
 * @param result null if it failed before it had one
 * @param fault null if all went well
 * @param remarks the lines that it would have printed on standard error, had it run alone
 */
record Outcome(
    InputGraph graph, LayoutResult result, Throwable fault, List<String> remarks, double seconds) {
  /** Returns the fault in words that name the graph, or null. */
  Failure failure() {
    if (fault == null) {
      return null;
    }
    Failure failure = Failure.of(fault);
    return new Failure(about(failure.message()), failure.ownFault());
  }

  /** Puts the graph's place before a sentence, unless that names its file already. */
  String about(String sentence) {
    return sentence.startsWith(Words.printable(graph.file()))
        ? sentence
        : Words.printable(graph.place()) + ": " + sentence;
  }

  /** Returns the warnings without their heading. */
  List<String> warnings() {
    return remarks.stream()
        .filter(line -> line.startsWith(Console.WARNING))
        .map(line -> line.substring(Console.WARNING.length()))
        .toList();
  }
}
