package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.weights.shared.messages.UserException;

/** Each format is read by the rules of the program that writes it. */
class WritersRulesTest extends ReadingFolder {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      {'nodes':[{'attributes':{'id':'y'},'key':'x'},{'attributes':{'id':'x'},'key':'y'}],'edges':[{'attributes':{'source':'log','weight':2},'source':'x','target':'y'}]} @ x y 2
      {'nodes':[{'name':'1'},{'name':'0'}],'links':[{'source':0,'target':1,'value':2}]} @ 1 0 2
      {'nodes':[{'name':2},{'name':0},{'name':1}],'links':[{'source':0,'target':1,'value':2}]} @ 2 0 2
      {'nodes':[{'id':'1'},{'id':'2'}],'links':[{'source':1,'target':2,'value':2}]} @ 1 2 2
      {'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':1.0,'target':0.0,'weight':2}]} @ b a 2
      {'nodes':[{'name':'R'},{'name':'R'}],'links':[{'source':{'name':'R','index':0},'target':{'name':'R','index':1},'value':2}]} @ 0 1 2
      {'nodes':[{'id':0,'name':'a'},{'id':1,'name':'b'}],'links':[{'source':'a','target':'b','value':2}]} @ a b 2
      {'multigraph':false,'nodes':[{'id':['a',[1,2]]},{'id':['a',[1,3]]}],'links':[{'source':['a',[1,2]],'target':['a',[1,3]],'weight':2}]} @ (a, (1, 2)) (a, (1, 3)) 2
      {'nodes':[[[0,0],{}],[[0,1],{}]],'edges':[[[0,0],[0,1],{'weight':2}]]} @ (0, 0) (0, 1) 2
      {'nodes':[{'id':['a']},{'id':['b']}],'links':[{'source':['a'],'target':['b'],'weight':[2]}]} @ a b 2
      [{'group':'nodes','data':{'id':'a','source':'x','target':'y'}},{'data':{'id':'b','source':'x'}},{'data':{'id':'e','source':'a','target':'b','weight':2}}] @ a b 2
      """)
  void jsonIds(String json, String expected) throws IOException {
    assertEquals(expected, edges(write("g.json", json.replace('\'', '"'))));
    assertFalse(remarks.contains("warning"), remarks);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a.edgelist @ #tea #milk {'weight': 2}~#milk #tea {'weight': 3} @ #tea #milk 2 | #milk #tea 3
      a.edgelist @ #tea #milk 2~#tea cup 3~tea #milk 4 @ #tea #milk 2 | #tea cup 3 | tea #milk 4
      a.txt @ # from my script~a b {'weight': 2}~# b c {'weight': 3} @ a b 2
      a.adjlist @ #x.py 3~# GMT Mon~# ~z 0~#a 2~b {'weight': 2}~New York {}~b 0 @ #a b 2 | #a New York 1
      a.dl @ dl n=2~col labels embedded~data:~x y~0 2~3 0 @ 1 2 2 | 2 1 3
      a.dl @ dl n=2~row labels embedded~column labels embedded~data:~x y~y 2 0~x 0 0 @ 2 1 2
      """)
  void lists(String name, String lines, String expected) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertEquals(expected, edges(write(name, (lines + "~").replace("~", lineEnd))));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a.csv @ from,to,Weight,weight~a,b,9,2
      a.json @ {"links":[{"source":"a","target":"b","Weight":9,"weight":2}]}
      a.gml @ graph [ edge [ source "a" target "b" Weight 9 weight 2 ] ]
      a.dot @ graph { a -- b [Weight=9, weight=2] }
      a.edgelist @ a b {'weight': 2, 'Weight': 9}
      a.gdf @ edgedef>node1,node2,Weight DOUBLE,weight DOUBLE~a,b,9,2
      a.graphml @ <graphml><key id="0" attr.name="weight"/><key id="1" attr.name="Weight"/><graph><edge source="a" target="b"><data key="0">2</data><data key="1">9</data></edge></graph></graphml>
      a.gexf @ <gexf><graph><attributes class="edge"><attribute id="0" title="Weight"/></attributes><edges><edge source="a" target="b" weight="2"><attvalues><attvalue for="0" value="9"/></attvalues></edge></edges></graph></gexf>
      """)
  void weightInTwoSpellingsIsTwoColumns(String name, String lines) throws IOException {
    Path file = writeLines(name, lines);
    assertRefused(file, "\"weight\"", "\"Weight\"");
    assertEquals("a b 2", edges(file, "--weight-column", "weight"));
    assertEquals("a b 9", edges(file, "--weight-column", "Weight"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a.gexf @ <gexf><graph><edges><edge source="a" target="b" start="3" end="8"/><edge source="b" target="c" start="12"/></edges></graph></gexf> @ 2024-01-01.. @ plain numbers, from 3 to 12 @ 3..12
      a.gexf @ <gexf><graph><edges><edge source="a" target="b" start="2020-05-01"/><edge source="b" target="c" start="2021-05-01"/></edges></graph></gexf> @ 2020..2022 @ dates, from 2020-05-01 to 2021-05-01 @ 2020-05-01..2021-05-01
      a.csv @ from,to,weight~a,b,"<[3, 8, 1]>"~b,c,"<[12, 1]>" @ ..2024-01-01 @ plain numbers, from 3 to 12 @ 3..12
      """)
  void anIntervalInAnotherUnitIsRefusedWithTheRange(
      String name, String lines, String wrong, String range, String right) throws IOException {
    Path file = writeLines(name, lines);
    assertHolds(
        assertThrows(UserException.class, () -> read(file, "--interval", wrong)).getMessage(),
        range);
    assertEquals("a b 1 | b c 1", edges(file, "--interval", right));
  }
}
