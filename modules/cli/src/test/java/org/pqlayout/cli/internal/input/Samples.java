package org.pqlayout.cli.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One network in every format: parallel edges, a zero, and a weight that no float can hold. */
final class Samples {
  static final String EDGES = "1 2 16777217 | 2 3 0.1 | 1 2 -4 | 3 1 0";

  static final Map<String, String> TEXTS =
      new TreeMap<>(
          Map.of(
              "csv",
              "Source,Target,Weight\n1,2,16777217\n\"2\",3,0.1\n1,2,-4\n3,1,0\n",
              "gexf",
              """
              <gexf><graph><nodes><node id="1" label="Zoë"><viz:color r="1" g="2" b="3"/></node>
              <node id="2"/><node id="3"/></nodes><edges>
              <edge source="1" target="2" weight="16777217"/><edge source="2" target="3"><attvalues>
              <attvalue for="weight" value="0.1" start="1" end="2"/></attvalues></edge>
              <edge source="1" target="2" weight="-4"/><edge source="3" target="1" weight="0"/>
              </edges></graph></gexf>
              """,
              "graphml",
              """
              <graphml><key id="d0" for="edge" attr.name="weight"><default>0</default></key>
              <graph><node id="1"><data key="label">Zoë</data></node><node id="2"/><node id="3"/>
              <edge source="1" target="2"><data key="d0">16777217</data></edge>
              <edge source="2" target="3"><data key="d0">0.1</data></edge>
              <edge source="1" target="2"><data key="d0">-4</data></edge>
              <edge source="3" target="1"/></graph></graphml>
              """,
              "gml",
              """
              Creator "me" graph [ directed 1 node [ id 1 label "Zo&#235;" graphics [ x 1 ] ]
              node [ id 2 ] node [ id 3 ] # a comment
              edge [ source 1 target 2 value 16777217 ] edge [ source 2 target 3 value 0.1 ]
              edge [ source 1 target 2 value -4 ] edge [ source 3 target 1 value 0 ] ]
              """,
              "net",
              """
              % a comment
              *Vertices 3
              1 "Zoë" 0.1 0.2
              *Arcs
              1 2 16777217
              *Edges
              2 3 0.1 c Blue
              *Arcs :2 "again"
              1 2 -4
              3 1 0
              """,
              "dl",
              "DL n = 3 format = edgelist1\nlabels:\nZoë,B,C\ndata:\n"
                  + "1 2 16777217\n2 3 0.1\n1 2 -4\n3 1 0\n",
              "gdf",
              """
              nodedef>name VARCHAR,label VARCHAR
              1,'Zoë'
              2,
              3,'C, D'
              edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE
              1,2,16777217
              2,3,0.1
              1,2,-4
              3,1,0
              """,
              "dot",
              """
              digraph "g" { rankdir=LR; node [shape=box]; 1 [label="Zo" + "ë"] /* a comment */
              1->2 [weight=16777217]; subgraph s { edge [weight=0.1]; 2:n -> 3 }
              1 -> {2} [weight=-4, label=<<b>x</b>>] // another
              "3" -> 1 [weight="0"] }
              """,
              "vna",
              """
              *Node data
              ID label
              1 "Zoë"
              2 B
              3 C
              *Tie data
              from to strength
              1 2 16777217
              2 3 0.1
              1 2 -4
              3 1 0
              """,
              "tlp",
              """
              (tlp "2.3" (nodes 1..3) ; a comment
              (edge 0 1 2) (edge 1 2 3) (edge 2 1 2) (edge 3 3 1) (cluster 1 (nodes 1 2))
              (property 0 string "viewLabel" (default "" "") (node 1 "Zoë"))
              (property 0 double "weight" (default "0" "0")
              (edge 0 "16777217") (edge 1 "0.1") (edge 2 "-4")))
              """));

  static {
    TEXTS.put("tgf", "1 Zoë\n2\n3\n#\n1 2 16777217\n2 3 0.1\n1 2 -4\n3 1 0\n");
  }

  private Samples() {}

  static Stream<String> formats() {
    return TEXTS.keySet().stream();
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
