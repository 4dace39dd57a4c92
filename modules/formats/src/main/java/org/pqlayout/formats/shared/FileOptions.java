package org.pqlayout.formats.shared;

import java.nio.charset.Charset;

/**
 * Settles what a file leaves open about its form. Each part that is null is found from the file.
 *
 * @param format the lower-case extension to go by, in place of the file's own
 * @param entry the file to take from a zip archive
 * @param encoding the encoding of text without a byte-order mark
 * @param sheet the workbook's sheet of edges
 * @param separator what separates cells; a space stands for any run of blanks
 * @param hasHeader whether the table's first row names its columns
 * @param shape what the rows of the table are
 * @param sourceColumn the name or number of the column of first ends
 * @param targetColumn the name or number of the column of second ends
 * @param idColumn the name or number of the node table's column of ids
 */
public record FileOptions(
    String format,
    String entry,
    Charset encoding,
    String sheet,
    Character separator,
    Boolean hasHeader,
    Shape shape,
    String sourceColumn,
    String targetColumn,
    String idColumn) {
  /** Leaves everything to be found from the file. */
  public static final FileOptions NONE =
      new FileOptions(null, null, null, null, null, null, null, null, null, null);

  /** Returns these options for lists of neighbours, unless they name another shape. */
  public FileOptions asAdjacency() {
    return new FileOptions(
        format,
        entry,
        encoding,
        sheet,
        separator,
        hasHeader,
        shape == null ? Shape.ADJACENCY : shape,
        sourceColumn,
        targetColumn,
        idColumn);
  }

  /** What the rows of a table are. */
  public enum Shape {
    EDGES,
    MATRIX,
    ADJACENCY
  }
}
