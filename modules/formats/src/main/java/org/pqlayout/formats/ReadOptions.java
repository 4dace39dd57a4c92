package org.pqlayout.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Settles what a file leaves open about its form. Immutable.
 *
 * <p>Each option is the command's flag of the same name, so an error that asks for {@code
 * --source-column} is cured by {@link #withSourceColumn}. An option that is not set, or is set to
 * null, is found from the file.
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions();

  private String format;
  private String entry;
  private Charset encoding;
  private String sheet;
  private Character separator;
  private Boolean header;
  private Table table;
  private String sourceColumn;
  private String targetColumn;
  private Path nodes;
  private String idColumn;
  private String labelColumn;
  private boolean inclusiveEnd;

  /** What the rows of a table are. */
  public enum Table {
    /** Each row is an edge. */
    EDGES,
    /** Each row is a node, and each cell its edge to the node of that column. */
    MATRIX,
    /** Each row is a node followed by its neighbours. */
    ADJACENCY,
    /** Each row is a job with a start and an end, and the nodes are instants. */
    SCHEDULE
  }

  private ReadOptions() {}

  /** Leaves everything to be found from the file. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Reads the file as if it had this extension, such as "csv". */
  public ReadOptions withFormat(String extension) {
    return with(
        copy ->
            copy.format =
                extension == null
                    ? null
                    : extension.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", ""));
  }

  /** Returns what {@link #withFormat} has set. */
  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  /** Takes this file from a zip archive. */
  public ReadOptions withEntry(String name) {
    return with(copy -> copy.entry = name);
  }

  /** Returns what {@link #withEntry} has set. */
  public Optional<String> entry() {
    return Optional.ofNullable(entry);
  }

  /** Names the encoding of text without a byte-order mark. */
  public ReadOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = charset);
  }

  /** Returns what {@link #withEncoding} has set. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Takes the edges from this sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return with(copy -> copy.sheet = name);
  }

  /** Returns what {@link #withSheet} has set. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** Names what separates cells. A space stands for any run of blanks. */
  public ReadOptions withSeparator(Character character) {
    return with(copy -> copy.separator = character);
  }

  /** Returns what {@link #withSeparator} has set. */
  public Optional<Character> separator() {
    return Optional.ofNullable(separator);
  }

  /** Says whether the table's first row names its columns. */
  public ReadOptions withHeader(Boolean hasHeader) {
    return with(copy -> copy.header = hasHeader);
  }

  /** Returns what {@link #withHeader} has set. */
  public Optional<Boolean> header() {
    return Optional.ofNullable(header);
  }

  /** Says what the rows of the table are. */
  public ReadOptions withTable(Table kind) {
    return with(copy -> copy.table = kind);
  }

  /** Returns what {@link #withTable} has set. */
  public Optional<Table> table() {
    return Optional.ofNullable(table);
  }

  /** Names the column of first ends, or gives its number from 1. */
  public ReadOptions withSourceColumn(String nameOrNumber) {
    return with(copy -> copy.sourceColumn = nameOrNumber);
  }

  /** Returns what {@link #withSourceColumn} has set. */
  public Optional<String> sourceColumn() {
    return Optional.ofNullable(sourceColumn);
  }

  /** Names the column of second ends, or gives its number from 1. */
  public ReadOptions withTargetColumn(String nameOrNumber) {
    return with(copy -> copy.targetColumn = nameOrNumber);
  }

  /** Returns what {@link #withTargetColumn} has set. */
  public Optional<String> targetColumn() {
    return Optional.ofNullable(targetColumn);
  }

  /** Adds a table of labels, lone nodes and other columns of the nodes. */
  public ReadOptions withNodes(Path nodeTable) {
    return with(copy -> copy.nodes = nodeTable);
  }

  /** Returns what {@link #withNodes} has set. */
  public Optional<Path> nodes() {
    return Optional.ofNullable(nodes);
  }

  /** Names the node table's column of ids, or gives its number from 1. */
  public ReadOptions withIdColumn(String nameOrNumber) {
    return with(copy -> copy.idColumn = nameOrNumber);
  }

  /** Returns what {@link #withIdColumn} has set. */
  public Optional<String> idColumn() {
    return Optional.ofNullable(idColumn);
  }

  /** Takes the labels from this node column, in place of Label or Name. */
  public ReadOptions withLabelColumn(String name) {
    return with(copy -> copy.labelColumn = name);
  }

  /** Returns what {@link #withLabelColumn} has set. */
  public Optional<String> labelColumn() {
    return Optional.ofNullable(labelColumn);
  }

  /** Says that a schedule's end date is the last day worked, so each job lasts a day longer. */
  public ReadOptions withInclusiveEnd(boolean isLastDayWorked) {
    return with(copy -> copy.inclusiveEnd = isLastDayWorked);
  }

  /** Returns what {@link #withInclusiveEnd} has set. */
  public boolean inclusiveEnd() {
    return inclusiveEnd;
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.entry = entry;
    copy.encoding = encoding;
    copy.sheet = sheet;
    copy.separator = separator;
    copy.header = header;
    copy.table = table;
    copy.sourceColumn = sourceColumn;
    copy.targetColumn = targetColumn;
    copy.nodes = nodes;
    copy.idColumn = idColumn;
    copy.labelColumn = labelColumn;
    copy.inclusiveEnd = inclusiveEnd;
    change.accept(copy);
    return copy;
  }
}
