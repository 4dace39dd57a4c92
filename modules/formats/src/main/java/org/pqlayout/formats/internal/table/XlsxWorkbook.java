package org.pqlayout.formats.internal.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.pqlayout.formats.internal.source.Archive;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.weights.shared.columns.Limits;
import org.pqlayout.weights.shared.messages.UserException;

/** Streams the sheets of an xlsx file, so that a million rows need no document tree. */
final class XlsxWorkbook implements Closeable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");
  private static final int LETTERS = 26;

  private final Source file;
  private final Archive archive;
  private final List<String> strings = new ArrayList<>();
  private final List<Integer> formatByStyle = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private boolean startsIn1904;

  private interface Part {
    void read(XmlCursor root) throws IOException;
  }

  XlsxWorkbook(Source file) throws IOException {
    this.file = file;
    archive = new Archive(file.asFile(), file.name());
  }

  /** Returns the visible sheets. */
  List<Sheet> sheets() throws IOException {
    archive.checkAll();
    if (!archive.has("xl/workbook.xml")) {
      throw file.error("not an xlsx workbook; save the table as xlsx or CSV");
    }
    Map<String, String> parts = new HashMap<>();
    parse("xl/_rels/workbook.xml.rels", xml -> xml.children(link -> follow(xml, parts)));
    List<Sheet> sheets = new ArrayList<>();
    parse(
        "xl/workbook.xml",
        xml ->
            xml.children(
                element -> {
                  if (element.equals("workbookpr")) {
                    startsIn1904 = xml.attribute("date1904", "").matches("1|true");
                  } else if (element.equals("sheets")) {
                    xml.children(sheet -> addSheet(xml, parts, sheets));
                  }
                }));
    return sheets;
  }

  private void follow(XmlCursor link, Map<String, String> parts) throws IOException {
    String target = link.required("Target");
    String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    String type = link.required("Type");
    parts.put(link.required("Id"), part);
    if (type.endsWith("/sharedStrings")) {
      parse(part, xml -> xml.children("si", item -> strings.add(richText(xml))));
    } else if (type.endsWith("/styles")) {
      parse(part, this::readStyles);
    }
  }

  private void addSheet(XmlCursor xml, Map<String, String> parts, List<Sheet> sheets) {
    if (xml.attribute("state", "visible").equals("visible")) {
      sheets.add(
          new StreamedSheet(xml.required("name"), parts.getOrDefault(xml.required("id"), "")));
    }
  }

  private void readStyles(XmlCursor xml) throws IOException {
    xml.children(
        element -> {
          if (element.equals("numfmts")) {
            xml.children(
                format ->
                    formats.put(index(xml, xml.required("numFmtId")), xml.required("formatCode")));
          } else if (element.equals("cellxfs")) {
            xml.children(style -> formatByStyle.add(index(xml, xml.attribute("numFmtId", "0"))));
          }
        });
  }

  private void parse(String part, Part reading) throws IOException {
    BufferedReader text =
        new BufferedReader(new InputStreamReader(archive.open(part), StandardCharsets.UTF_8));
    try (XmlCursor xml = new XmlCursor(file, text)) {
      xml.children(root -> reading.read(xml));
    }
  }

  /** Joins the runs of a text, and leaves out the phonetic hints beside them. */
  private static String richText(XmlCursor xml) throws IOException {
    StringBuilder text = new StringBuilder();
    xml.children(
        element -> {
          if (element.equals("t")) {
            text.append(xml.text());
          } else if (element.equals("r")) {
            xml.children("t", run -> text.append(xml.text()));
          }
        });
    return Row.trim(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  private static int index(XmlCursor xml, String digits) {
    try {
      return Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(digits.strip())));
    } catch (NumberFormatException | ArithmeticException fault) {
      throw damaged(xml);
    }
  }

  private static UserException damaged(XmlCursor xml) {
    return xml.error("the workbook is damaged; open it in a spreadsheet and save it again");
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  private final class StreamedSheet implements Sheet {
    private final String name;
    private final String part;
    private int line;
    private Row above;
    private MergedCells merged;

    StreamedSheet(String name, String part) {
      this.name = name;
      this.part = part;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public void read(Predicate<Row> sink) throws IOException {
      line = 0;
      above = null;
      parse(part, xml -> xml.children("sheetdata", data -> xml.children(row -> offer(xml, sink))));
    }

    private void offer(XmlCursor xml, Predicate<Row> sink) throws IOException {
      line = index(xml, xml.attribute("r", String.valueOf(line + 1)));
      List<String> cells = new ArrayList<>();
      BitSet numberCells = new BitSet();
      xml.children(
          "c",
          cell -> {
            int column = column(xml.attribute("r", ""));
            while (cells.size() < column) {
              cells.add("");
            }
            numberCells.set(cells.size(), xml.attribute("t", "n").equals("n"));
            cells.add(readCell(xml));
          });
      Row row = Row.of(line, cells, numberCells);
      if (row != null) {
        boolean hasGap = above != null && (row.width() < above.width() || row.cells().contains(""));
        above = hasGap ? merged().fill(row, above) : row;
        if (!sink.test(above)) {
          xml.stop();
        }
      }
    }

    /** The ranges stand after all rows, so they are looked up only once a row has a gap. */
    private MergedCells merged() throws IOException {
      if (merged == null) {
        merged = new MergedCells();
        parse(
            part,
            xml ->
                xml.children(
                    "mergecells",
                    all ->
                        xml.children(
                            cell -> {
                              Matcher range = RANGE.matcher(xml.required("ref"));
                              if (range.matches()) {
                                merged.add(
                                    column(range.group(1)),
                                    index(xml, range.group(2)),
                                    index(xml, range.group(3)));
                              }
                            })));
      }
      return merged;
    }

    private int column(String reference) {
      int number = 0;
      for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
        number = number * LETTERS + reference.charAt(i) - 'A' + 1;
        Limits.check(number, Limits.COLUMNS, "column", file.name());
      }
      return number - 1;
    }

    private String readCell(XmlCursor xml) throws IOException {
      String type = xml.attribute("t", "n");
      int style = index(xml, xml.attribute("s", "0"));
      StringBuilder content = new StringBuilder();
      xml.children(
          element -> {
            if (element.equals("v") || element.equals("is")) {
              content.append(element.equals("v") ? xml.text() : richText(xml));
            }
          });
      String stored = Row.trim(content);
      if (stored.isEmpty()) {
        return stored;
      }
      try {
        switch (type) {
          case "s":
            return strings.get(index(xml, stored));
          case "b":
            return stored.equals("0") ? "FALSE" : "TRUE";
          case "n":
            return number(stored, style);
          default:
            return stored;
        }
      } catch (NumberFormatException | IndexOutOfBoundsException fault) {
        throw damaged(xml);
      }
    }

    private String number(String stored, int style) {
      int formatId = style < formatByStyle.size() ? formatByStyle.get(style) : 0;
      if (formatId == 0 && stored.chars().allMatch(Character::isDigit)) {
        // A long id keeps every digit.
        return stored;
      }
      String format = formats.getOrDefault(formatId, BuiltinFormats.getBuiltinFormat(formatId));
      return ExcelNumbers.text(Double.parseDouble(stored), formatId, format, startsIn1904);
    }
  }
}
