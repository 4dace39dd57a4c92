package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.Cells;

/**
 * Small files as other tools write them. Each row of expected.csv gives the right reading of one.
 */
class OrdinaryFilesTest extends ReadingFolder {
  private static final Path FILES = RESOURCES.resolve("ordinary-files");

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = "/ordinary-files/expected.csv", numLinesToSkip = 1)
  void isReadRightOrSaysWhatSettlesIt(
      String file, String flags, int nodes, String weights, String labels, String orSays) {
    String[] words = flags == null ? new String[0] : flags.split(" ");
    if (words.length > 1 && words[0].equals("--nodes")) {
      words[1] = FILES.resolve(words[1]).toString();
    }
    Network network;
    try {
      network = read(FILES.resolve(file), words);
    } catch (UserException refusal) {
      assertNotNull(orSays, refusal.getMessage());
      assertHolds(refusal.getMessage(), orSays);
      return;
    }
    assertEquals(nodes, network.graph().nodeCount());
    assertEquals(
        weights,
        IntStream.range(0, network.graph().edgeCount())
            .mapToDouble(network::weight)
            .sorted()
            .mapToObj(Cells::text)
            .collect(Collectors.joining(" ")));
    assertTrue(
        labels == null || network.labels().containsAll(List.of(labels.split("\\|"))),
        network.labels().toString());
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a.txt @ a,b,{'weight': np.float64(2.5), 'note': 'x, y: z'}~b,c,{'weight': 3, 'at': (1, 2)} @ a b 2.5 | b c 3
      a.csv @ ,0,1,2~0,a,b,2~1,b,c,5~2,c,a,9~3,c,d,1 @ a b 2 | b c 5 | c a 9 | c d 1
      a.csv @ 0,a,b,2~1,b,c,5~2,c,a,9 @ a b 2 | b c 5 | c a 9
      a.csv @ X,from,to~1,a,b~2,b,c @ a b 1 | b c 1
      a.csv @ "","V1","V2","V3"~"1","a","b",2~"2","b","c",5~"3","c","a",9 @ a b 2 | b c 5 | c a 9
      a.txt @ "a" "b" "c"~"a" 0 2 0~"b" 0 0 5~"c" 9 0 0 @ a b 2 | b c 5 | c a 9
      a.csv @ ,0,1,2~0,0,2,0~1,0,0,5~2,9,0,0 @ 0 1 2 | 1 2 5 | 2 0 9
      a.txt @ 1 2 2~2 3 5~3 1 9 @ 1 2 2 | 2 3 5 | 3 1 9
      a.csv @ user,item,rating~1,101,5~2,102,1~3,101,2 @ 1 101 5 | 2 102 1 | 3 101 2
      a.txt @ #java ann 2~#go bob 3~#go ann 4 @ #java ann 2 | #go bob 3 | #go ann 4
      out.x @ % sym positive~1 2 7 1100~2 3 8 1200 @ 1 2 7 | 2 3 8
      a.txt @ #x.py~# GMT Mon~#~a b c~b c~c @ a b 1 | a c 1 | b c 1
      a.mtx @ %%MatrixMarket matrix coordinate pattern symmetric~% c~3 3 2~2 1~3 2 @ 2 1 1 | 3 2 1
      a.mtx @ %%MatrixMarket matrix array real general~1 2~0~4.5 @ 1 c2 4.5
      a.json @ {"links":[{"source":1,"target":0,"value":4}],"nodes":[{"name":"a"},{"name":"b"}]} @ b a 4
      a.json @ {"directed":true,"graph":{},"nodes":[{"id":1},{"id":0}],"edges":[{"source":1,"target":0,"key":0,"weight":2}]} @ 1 0 2
      a.cyjs @ {"data":{"name":"n"},"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"id":"7","source":"a","target":"b","weight":3}}]}} @ a b 3
      a.json @ [{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"id":"e","source":"a","target":"b","weight":3}}] @ a b 3
      a.csv @ graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 6 ] ] @ 1 2 6
      a.txt @ digraph G { a -> b [weight=4, penwidth=2] } @ a b 4
      a.txt @ 1 Mill~2 Shop~#~1 2 @ 1 2 1
      """)
  void readsOtherFilesOfTheSameKinds(String name, String lines, String expected)
      throws IOException {
    assertEquals(expected, edges(write(name, lines.replace('~', '\n') + "\n")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      a.txt @ c comment~p edge 3 2~e 1 2~e 2 3 @ DIMACS
      a.txt @ 4 4~2 4~1 3~2 4~1 3 @ METIS
      a.txt @ a pp b~b pd c @ SIF
      a.csv @ PAR1xxxx @ Parquet
      a.csv @ 0,1,0~1,0,1~0,1,0 @ --table matrix
      a.csv @ name,e1,e2,e3~Mill,1,0,0~Shop,0,1,0~Farm,0,1,1 @ --table matrix
      a.csv @ firm,client,agent,price~a,b,c,2~b,c,a,3 @ --source-column
      a.dot @ graph {~a -- "" } @ line 2: the edge has an empty end
      a.gml @ graph [~edge [ source "" target 1 ] ] @ line 2: the edge has an empty end
      a.graphml @ <graphml><graph>~<edge source="" target="a"/></graph></graphml> @ line 2: the edge has an empty end
      a.json @ {"links":[~{"source":"a","target":null}]} @ line 2: the edge has an empty end
      a.mtx @ %%MatrixMarket matrix coordinate real general~3 3 2~1 2 5 @ cut short
      """)
  void refusesByNameWhatItCannotRead(String name, String lines, String expected)
      throws IOException {
    assertRefused(write(name, lines.replace('~', '\n') + "\n"), expected);
  }

  @Test
  void matricesWithoutNamesHaveTwoModesUnlessSquare() throws IOException {
    assertEquals(
        "1 c2 2 | 2 c1 3 | 2 c3 4", edges(write("m.csv", "0,2,0\n3,0,4\n"), "--table", "matrix"));
  }
}
