package org.pqlayout.cli.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A summary, with its rows in the order of the input. */
final class Table {
  private static final Pattern COMMA_OUTSIDE_QUOTES =
      Pattern.compile(",(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

  private final List<String> header;
  private final List<List<String>> rows;

  Table(String text) {
    List<List<String>> lines = text.lines().map(Table::cells).toList();
    header = lines.get(0);
    lines.forEach(line -> assertEquals(header.size(), line.size(), text));
    rows =
        lines.stream()
            .skip(1)
            .sorted(Comparator.comparing(row -> Integer.valueOf(row.get(header.indexOf("number")))))
            .toList();
  }

  private static List<String> cells(String line) {
    return Stream.of(COMMA_OUTSIDE_QUOTES.split(line, -1))
        .map(cell -> cell.replaceAll("^\"|\"$", "").replace("\"\"", "\""))
        .toList();
  }

  /** Returns for each row these cells, with blanks between them. */
  List<String> columns(String... names) {
    return rows.stream()
        .map(
            row ->
                Stream.of(names)
                    .map(name -> row.get(header.indexOf(name)))
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }
}
