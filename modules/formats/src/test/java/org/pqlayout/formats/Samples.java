package org.pqlayout.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One network in every format: parallel edges, a zero, and a weight that no float can hold. */
final class Samples {
  static final String EDGES = "1 2 16777217 | 2 3 0.1 | 1 2 -4 | 3 1 0";

  private Samples() {}

  static Stream<String> formats() {
    return Stream.of("csv dl dot gdf gexf gml graphml net tgf tlp vna".split(" "));
  }

  static String text(String format) throws IOException {
    return Files.readString(ReadingFolder.RESOURCES.resolve("samples/graph." + format))
        .replace("\r", "");
  }

  /** Returns the parts of a workbook; style 1 is a date, 2 pads with zeros, and 3 is a time. */
  static String[] workbook(boolean startsIn1904, String... sheetRows) {
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < sheetRows.length; i++) {
      sheets.append("<sheet name='S" + i + "' r:id='r" + i + "'/>");
      links.append("<Relationship Id='r" + i + "' Type='x/worksheet' Target='" + i + ".xml'/>");
      parts.add("xl/" + i + ".xml");
      parts.add("<worksheet><sheetData>" + sheetRows[i] + "</sheetData></worksheet>");
    }
    Collections.addAll(
        parts,
        "xl/workbook.xml",
        "<workbook><workbookPr date1904='"
            + startsIn1904
            + "'/><sheets>"
            + sheets
            + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + links
            + "<Relationship Id='s' Type='x/sharedStrings' Target='/xl/strings.xml'/>"
            + "<Relationship Id='t' Type='x/styles' Target='styles.xml'/></Relationships>",
        "xl/strings.xml",
        "<sst><si><t>from</t></si><si><r><t>t</t></r><r><t>o</t></r><rPh><t>x</t></rPh></si>"
            + "<si><t>due</t></si></sst>",
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf/>"
            + "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>");
    return parts.toArray(String[]::new);
  }

  /** Returns a header and one edge from 007 to b, whose weight has this style and stored value. */
  static String rows(int style, String stored) {
    return "<row r='3'><c r='B3' t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c></row>"
        + "<row><c r='B4' s='2'><v>7</v></c><c t='inlineStr'><is><t>b</t></is></c>"
        + ("<c s='" + style + "'><f>A1</f><v>" + stored + "</v></c></row>");
  }
}
