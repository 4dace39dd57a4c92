package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.weights.shared.Network;

class MatrixTest extends ReadingFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,a,b,c,All~a,0,2,3,5~b,4,0,0,4~c,0,6,0,6~All,4,8,3,15",
        "target,a,b,c~source,,,~a,,2.0,3.0~b,4.0,,~c,,6.0,",
        "\"\",\"a\",\"b\",\"c\",\"Sum\"~\"a\",0,2,3,5~\"b\",4,0,0,4~\"c\",0,6,0,6~\"Sum\",4,8,3,15",
        "Year,(All),,,~,,,,~Sum of n,Column Labels,,,~Row Labels,a,b,c,Grand Total~a,,2,3,5~b,4,,,4~c,,6,,6~Grand Total,4,8,3,15",
        "Average of n,to,,,~from,a,b,c,Grand Total~a,,2,3,2.5~b,4,,,4~c,,6,,6~Grand Total,4,4,3,3.75",
        "Summe von n;Spaltenbeschriftungen;;;~Zeilenbeschriftungen;a;b;c;Gesamtergebnis~a;;2;3;5~b;4;;;4~c;;6;;6~Gesamtergebnis;4;8;3;15",
        ",n,n,n~target,a,b,c~source,,,~a,,2.0,3.0~b,4.0,,~c,,6.0,",
        "Trips in May~,a,b,c~a,0,2,3~b,4,0,0~c,0,6,0",
        ",Total,a,b,c~Total,15,4,8,3~a,5,0,2,3~b,4,4,0,0~c,6,0,6,0",
        ",a,b,c,Outflow~a,0,2,3,5~b,4,0,0,4~c,0,6,0,6~Inflow,4,8,3,15",
        ",a,b,c,Total~a,0,2,3,5~b,4,0,0,4~c,0,6,0,6",
        ",a,b,c~a,0,2,3~b,4,0,0~c,0,6,0~TOTAL,4,8,3",
        "\"a\" \"b\" \"c\"~\"a\" 0 2 3~\"b\" 4 0 Inf~\"c\" Inf 6 0",
        ",a,b,c~a,-,2,3~b,4,-,∞~c,Infinity,6,NA",
      })
  void totalsHeadingsAndGapsAreNoEdges(String lines) throws IOException {
    Network network = read(writeLines("m.csv", lines));
    assertEquals("a b 2 | a c 3 | b a 4 | c b 6", describe(network.graph()));
    assertEquals(3, network.graph().nodeCount());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      source,b,c,d~a,2,0,0~b,0,3,0~c,4,0,5~e,6,0,0 @ a b 2 | b c 3 | c b 4 | c d 5 | e b 6
      ,BP,Shell,Total~BP,0,2,3~Shell,0,0,4~Total,5,0,0 @ BP Shell 2 | BP Total 3 | Shell Total 4 | Total BP 5
      ,source,a,target~source,0,2,0~a,0,0,3~target,0,0,0 @ source a 2 | a target 3
      ,node1,node2~node1,0,2~node2,3,0 @ node1 node2 2 | node2 node1 3
      from,1,2,3,All~1,0,2,0,2~2,0,0,3,3~3,4,0,0,4~All,4,2,3,9 @ 1 2 2 | 2 3 3 | 3 1 4
      Sum of n,Column Labels,,~Row Labels,a,b,c,Grand Total~a,,2,3,5~b,4,,,4~Grand Total,4,2,3,9 @ a b 2 | a c 3 | b a 4
      """)
  void rowsAndColumnsOfOneNameAreOneNode(String lines, String expected) throws IOException {
    assertEquals(expected, edges(writeLines("m.csv", lines)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a b 2 c 3~b c 4~c @ a b 2 | a c 3 | b c 4
      1,2,0.5,3,1~2,3,0.25 @ 1 2 0.5 | 1 3 1 | 2 3 0.25
      1 2 3~2 3~3 @ 1 2 1 | 1 3 1 | 2 3 1
      """)
  void neighboursMayHaveWeights(String lines, String expected) throws IOException {
    assertEquals(expected, edges(writeLines("l.txt", lines), "--table", "adjacency"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b:2 c:3~b c:4",
        "1 2 70 3 80~2 3 90~3 1 60",
        "a b c 0.5~b c",
      })
  void weightsThatAreReadAsNeighboursGetWarning(String lines) throws IOException {
    read(writeLines("l.txt", lines), "--table", "adjacency");
    assertHolds(remarks, "look like weights");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,people~a,1~b,2~Total,3",
        "id,area,people~a,N,1~b,S,2~,Grand Total,3",
      })
  void theTotalOfNodesIsNoNode(String lines) throws IOException {
    String nodes = writeLines("n.csv", lines).toString();
    assertEquals(List.of("a", "b"), read(writeLines("e.csv", "a,b,1"), "--nodes", nodes).labels());
  }
}
