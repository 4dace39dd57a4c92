package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.TextCursor;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** A table in a text file, whose separator is found from its first rows. */
final class TextSheet implements Sheet {
  /** In order of preference: the later ones are more often a part of names and numbers. */
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', RowReader.BLANKS};

  private static final int SAMPLE_CHARACTERS = 1 << 16;
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\\r\\n])\"?[\\r\\n]");

  private final Source source;
  private final char separator;
  private List<Row> plainRows;

  TextSheet(Source source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  Source source() {
    return source;
  }

  char separator() {
    return separator;
  }

  /**
   * Takes the given separator, or else the one that reveals a header, or else the one that splits
   * the rows most evenly and leaves a value at their end.
   */
  static TextSheet of(Source source, Character given) throws IOException {
    String start = source.sample(SAMPLE_CHARACTERS);
    Matcher hint = EXCEL_HINT.matcher(start);
    if (given != null || hint.lookingAt()) {
      return new TextSheet(source, given != null ? given : hint.group(1).charAt(0));
    }
    char best = ',';
    double bestScore = 0;
    for (char separator : SEPARATORS) {
      double score = score(split(source, start, separator), separator);
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return new TextSheet(source, best);
  }

  /** Lists of neighbours have no usual width, so the first separator that occurs is theirs. */
  static Character separatorOfLists(Source source) throws IOException {
    String lists = source.sample(SAMPLE_CHARACTERS).replaceAll("(?m)^[#%].*|\"[^\"]*\"", "");
    for (char separator : SEPARATORS) {
      if (lists.indexOf(separator) >= 0) {
        return separator;
      }
    }
    return null;
  }

  /** Keeps blanks from splitting a node table whose whole first line names its ids; else null. */
  static Character separatorOfOneColumn(Source source, String idColumn) throws IOException {
    String first = source.sample(SAMPLE_CHARACTERS).lines().findFirst().orElse("").strip();
    Row header = Row.of(1, List.of(first), new BitSet());
    boolean isOneName =
        header != null
            && first.matches("[^,;|\\t]*")
            && (first.equalsIgnoreCase(idColumn) || Headers.id(header.cells()) == 0);
    return isOneName ? Character.valueOf('\t') : null;
  }

  private static List<Row> split(Source source, String start, char separator) throws IOException {
    List<Row> rows = new ArrayList<>();
    TextCursor text = new TextCursor(source, new StringReader(start));
    try (RowReader reader = new RowReader(text, separator, "\"")) {
      for (Row row = reader.next(); row != null && rows.size() < SAMPLE_ROWS; row = reader.next()) {
        rows.add(row);
      }
    } catch (UserException wrongSeparatorOrEndOfSample) {
      // The rows so far are judged; a real fault comes up again when the table is read.
    }
    return rows;
  }

  private static double score(List<Row> sample, char separator) {
    List<Row> rows = sample.stream().filter(row -> !row.isComment()).collect(Collectors.toList());
    int width = Headers.usualWidth(rows);
    if (width < 2) {
      return 0;
    }
    List<Row> usual =
        rows.stream().filter(row -> row.width() == width).collect(Collectors.toList());
    double evenness = (double) usual.size() / rows.size();
    Row last = usual.get(usual.size() - 1);
    boolean endsInValue = width > 2 && ParsedColumn.looksLikeValue(last.cell(width - 1));
    boolean hasHeader = Headers.findEnds(rows) != null || Headers.findIds(rows) != null;
    // Blanks also split titles and names, and then leave the true separator stuck to the words.
    boolean isDoubtful =
        separator == RowReader.BLANKS
            && last.cells().subList(0, width - 1).stream().anyMatch(c -> c.matches(".*[,;|].*"));
    return isDoubtful ? evenness / 10 : evenness + (endsInValue ? 0.5 : 0) + (hasHeader ? 1 : 0);
  }

  /** Tables that were copied from a web page or a chat often keep these lines. */
  private static boolean isCodeFence(Row row) {
    return row.width() == 1 && row.cell(0).startsWith("```");
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public void read(Predicate<Row> sink) throws IOException {
    TextCursor text = new TextCursor(source);
    try (RowReader reader = new RowReader(text, separator, "\"")) {
      if (EXCEL_HINT.matcher(source.sample(16)).lookingAt()) {
        text.skipLine();
      }
      Row row = reader.next();
      while (row != null && (isCodeFence(row) || sink.test(isData(row) ? row.asData() : row))) {
        row = reader.next();
      }
    }
  }

  /** Lists of words have comments by custom. CSV and TSV files have none. */
  @Override
  public boolean hasComments() {
    return separator == RowReader.BLANKS
        || separator == '\t' && !source.extension().matches("[ct]sv");
  }

  /** A row such as "% fat,sugar,3" is data if it has the form of the table's last rows. */
  private boolean isData(Row row) throws IOException {
    if (!row.isComment() || hasComments()) {
      return false;
    }
    if (plainRows == null) {
      plainRows = Sample.from(split(source, source.sample(SAMPLE_CHARACTERS), separator), 0).rows();
    }
    int width = Headers.usualWidth(plainRows);
    boolean endsInValue = ParsedColumn.looksLikeValue(row.cell(row.width() - 1));
    if (row.width() < 2 || plainRows.isEmpty()) {
      return endsInValue && row.width() > 1;
    }
    boolean isInBody = row.line() > plainRows.get(0).line();
    return isInBody
        ? row.width() <= width
            && (row.width() == width || row.cells().stream().anyMatch(ParsedColumn::looksLikeValue))
            && (endsInValue
                || !ParsedColumn.looksLikeValue(
                    plainRows.get(plainRows.size() - 1).cell(row.width() - 1)))
        : row.width() == width && endsInValue && Headers.holdsValue(plainRows.get(0));
  }
}
