package org.pqlayout.formats.shared;

import java.nio.charset.Charset;
import java.util.Locale;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.UserException;
import picocli.CommandLine.Option;

/** The flags that settle what a file leaves open. One without a default is null if absent. */
public final class ReadOptions {
  @Option(
      names = "--weight-column",
      paramLabel = "NAME",
      description = "Edge column of numbers, dates or times that holds the weights.")
  private String weightColumn;

  @Option(
      names = "--missing-weight",
      paramLabel = "NUMBER|skip",
      description = "Give edges without a weight this one, or leave them out.")
  private String missingWeight;

  @Option(names = "--unweighted", description = "Give every edge the weight 1.")
  private boolean unweighted;

  @Option(
      names = "--interval",
      paramLabel = "FROM..TO",
      description = "Time span in which dynamic weights are read.")
  private String interval;

  @Option(
      names = "--estimator",
      paramLabel = "RULE",
      description =
          "Which of an edge's dynamic values counts: first (default), last, min, max or mean.")
  private Estimator estimator = Estimator.FIRST;

  @Option(names = "--source-column", paramLabel = "NAME", description = "Column of first ends.")
  private String sourceColumn;

  @Option(names = "--target-column", paramLabel = "NAME", description = "Column of second ends.")
  private String targetColumn;

  @Option(names = "--id-column", paramLabel = "NAME", description = "The node table's ids.")
  private String idColumn;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the edge table's first row names its columns.")
  private Answer header;

  @Option(
      names = "--table",
      paramLabel = "edges|matrix|adjacency",
      description = "What a row is: an edge, a matrix row, or a node and its neighbours.")
  private Shape shape;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What separates cells: one character, tab or space.")
  private String separator;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1,234 could mean two things.")
  private DecimalMark decimalMark = DecimalMark.AUTO;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Day or month first, where 01/02/2024 could mean two things.")
  private DayOrder dayOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of text that is not Unicode, such as windows-1251.")
  private String encoding;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of edges.")
  private String sheet;

  @Option(names = "--entry", paramLabel = "NAME", description = "The file to read from a zip.")
  private String entry;

  @Option(
      names = "--format",
      paramLabel = "EXTENSION",
      description = "Read the file as if it had this extension.")
  private String format;

  /** Leaves all flags absent. */
  public ReadOptions() {}

  ReadOptions(FileOptions options) {
    format = options.format();
    sheet = options.sheet();
    separator = options.separator() == null ? null : options.separator().toString();
    header = options.hasHeader() == null ? null : options.hasHeader() ? Answer.YES : Answer.NO;
    shape = options.shape() == null ? null : Shape.valueOf(options.shape().name());
    sourceColumn = options.sourceColumn();
    targetColumn = options.targetColumn();
    idColumn = options.idColumn();
  }

  /** What the rows of a table are. */
  public enum Shape {
    EDGES,
    MATRIX,
    ADJACENCY
  }

  /** How the values that an attribute takes over time become one. Gephi's default is the first. */
  public enum Estimator {
    FIRST,
    LAST,
    MIN,
    MAX,
    MEAN
  }

  /** The answer to a flag's question. */
  public enum Answer {
    YES,
    NO
  }

  private enum DayOrder {
    DMY,
    MDY
  }

  /** Returns the name of the weight column. */
  public String weightColumn() {
    return weightColumn;
  }

  /** Tells whether edges without a weight are left out. */
  public boolean skipsMissingWeights() {
    return "skip".equalsIgnoreCase(missingWeight);
  }

  /** Returns the weight, as typed, for edges without one. */
  public String defaultWeight() {
    return skipsMissingWeights() ? null : missingWeight;
  }

  /** Tells whether the file's weights are to be ignored. */
  public boolean isUnweighted() {
    return unweighted;
  }

  /** Returns the time span, as typed. */
  public String interval() {
    return interval;
  }

  /** Returns how dynamic values become one. */
  public Estimator estimator() {
    return estimator;
  }

  /** Returns the name or number of the column of first ends. */
  public String sourceColumn() {
    return sourceColumn;
  }

  /** Returns the name or number of the column of second ends. */
  public String targetColumn() {
    return targetColumn;
  }

  /** Returns the name or number of the node table's column of ids. */
  public String idColumn() {
    return idColumn;
  }

  /** Returns whether the edge table has a header. */
  public Answer header() {
    return header;
  }

  /** Returns what the rows of the table are. */
  public Shape shape() {
    return shape;
  }

  /** Returns the separator; a space stands for any run of blanks. */
  public Character separator() {
    if (separator == null) {
      return null;
    }
    String character =
        switch (separator.toLowerCase(Locale.ROOT)) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          case "comma" -> ",";
          case "semicolon" -> ";";
          default -> separator;
        };
    if (character.length() != 1 || "\"\r\n".contains(character)) {
      throw new UserException("--separator takes one character, tab or space");
    }
    return character.charAt(0);
  }

  /** Returns the decimal mark, or AUTO. */
  public DecimalMark decimalMark() {
    return decimalMark;
  }

  /** Returns the order of day and month, or AUTO. */
  public DateOrder dateOrder() {
    if (dayOrder == null) {
      return DateOrder.AUTO;
    }
    return dayOrder == DayOrder.DMY ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  /** Returns the encoding of text without a byte-order mark. */
  public Charset encoding() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new UserException(
          "--encoding " + encoding + " is unknown; try UTF-8, windows-1252 or Shift_JIS", unknown);
    }
  }

  /** Returns the name of the sheet of edges. */
  public String sheet() {
    return sheet;
  }

  /** Returns the name of the file to take from a zip archive. */
  public String entry() {
    return entry;
  }

  /** Returns the extension that overrides the file's own. */
  public String format() {
    return format == null ? null : Source.extensionOf("." + format);
  }

  /** Returns a complaint about values, followed by the flag that cures it. */
  public static String explain(BadInputException complaint) {
    return complaint.getMessage().replaceFirst("\\.$", "")
        + complaint
            .setting()
            .map(
                setting ->
                    switch (setting) {
                      case DECIMAL_MARK -> " (--decimal point or --decimal comma)";
                      case DATE_ORDER -> " (--date-order dmy or --date-order mdy)";
                      case EMPTY_WEIGHTS -> " (--missing-weight NUMBER or --missing-weight skip)";
                      case WEIGHT_COLUMN -> " (--weight-column NAME)";
                      default -> "";
                    })
            .orElse("");
  }
}
