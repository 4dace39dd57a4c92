package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.weights.shared.Network;

class EdgeTableTest extends ReadingFolder {
  private static final String EDGES = "007 Zoë 1234.5 | Zoë c -2";
  private static final String PLAIN = "Source,Target,Weight\n007,Zoë,1234.5\nZoë,c,-2\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "SOURCE;TARGET;WEIGHT\r\n007;Zoë;1.234,5\r\nZoë;c;-2",
        "from\tto\tvalue\r007\tZoë\t1 234,5\rZoë\tc\t\u22122\r",
        "Weight|Node 2|Node 1\n1'234.5|Zoë|007\n-2|c|Zoë\n",
        "sep=;\nsrc;dst;w\n007;Zoë;1234,5\nZoë;c;-2\n",
        "\"Source\", \"Target\", \"Weight\"\n\"007\" , Zoë\u00a0,\"1,234.5\"\n Zoë,c,-2\n",
        "Trips of the year,,\n\nSource,Target,Weight,\n007,Zoë,1234.5,\n,,\n\nZoë,c,-2,\n",
        "Trips, by stop, in March\nSource,Target,Weight\n007,Zoë,1234.5\nZoë,c,-2\nTotal,,1232.5\n",
        "007,Zoë,1234.5\nZoë,c,-2\n",
        "Trips of the year\n007;Zoë;1234,5\nZoë;c;-2\n",
        "007  Zoë 1234,5\nZoë c\t-2,0\n",
        "# it's \"raw\n# FromNodeId\tToNodeId\tcount\n007\tZoë\t1234.5\n# more\nZoë\tc\t-2\n",
        ",caller,callee,minutes\n0,007,Zoë,1234.5\n1,Zoë,c,-2\n",
        "from,to,note,km\n007,Zoë,\"two\nlines\",1234.5\nZoe\u0308,c,5\" wide,-2\n",
        "Source,Target,Weight,value\n007,Zoë,1.0,1234.5\nZoë,c,1,-2\n",
        "```csv\nSource,Target,Weight\n007,Zoë,1234.5\nSource,Target,Weight\nZoë,c,-2\n```\n",
      })
  void readsTheSameNetworkHoweverItWasTyped(String text) throws IOException {
    assertEquals(EDGES, edges(write("edges.csv", text)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void findsTheEncoding(String encoding, boolean hasMark) throws IOException {
    byte[] bytes = ((hasMark ? "\uFEFF" : "") + PLAIN).getBytes(encoding);
    assertEquals(EDGES, edges(write("edges.csv", bytes)));
    assertEquals(encoding.startsWith("windows"), remarks.contains("--encoding"));
  }

  @Test
  void asksForCodePagesOfOtherScripts() throws IOException {
    Path file = write("edges.csv", "from,to,w\nМосква,Тула,3\n".getBytes("windows-1251"));
    assertRefused(file, "line 2", "--encoding");
    assertEquals("Москва Тула 3", edges(file, "--encoding", "windows-1251"));
  }

  @Test
  void strayByteDoesNotTurnUtf8IntoAnotherEncoding() throws IOException {
    byte[] bytes = PLAIN.getBytes(StandardCharsets.UTF_8);
    bytes[PLAIN.indexOf('7')] = (byte) 0xE9;
    assertRefused(write("edges.csv", bytes), "line 2", "not valid UTF-8");
  }

  @Test
  void unpacksArchives() throws IOException {
    assertEquals(EDGES, edges(write("e.csv.gz", gzip(PLAIN.getBytes(StandardCharsets.UTF_8)))));
    ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bzip2)) {
      out.write(PLAIN.getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(EDGES, edges(write("e.csv.bz2", bzip2.toByteArray())));
    byte[] zip = zip("README.txt", "hello", "__MACOSX/._e.csv", "x", "data/e.csv", PLAIN);
    assertEquals(EDGES, edges(write("e.zip", zip)));
    Path two = write("two.zip", zip("a.csv", "x,y,1\n", "b.csv", PLAIN));
    assertRefused(two, "--entry", "a.csv", "b.csv");
    assertEquals(EDGES, edges(two, "--entry", "b.csv"));
  }

  @Test
  void keepsIdsAsTyped() throws IOException {
    String text = "from,to,w\n\"a, \"\"b\"\"\",1.0,1\n1,NA,2\n#tag,\" x\",3\n\"Big\" Jim,1e3,4\n";
    assertEquals(
        "a, \"b\" 1.0 1 | 1 NA 2 | #tag  x 3 | \"Big\" Jim 1e3 4", edges(write("e.csv", text)));
  }

  @Test
  void wordsThatNameColumnsCanBeNodes() throws IOException {
    assertEquals("from to 3 | u v 2", edges(write("e.csv", "from,to,3\nu,v,2\n")));
    assertEquals("t u 1 | u v 1", edges(write("e.csv", "t,u\nu,v\n")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BASEL", "Basel.", "Ｂａｓｅｌ"})
  void warnsOfIdsThatLookAlike(String twin) throws IOException {
    assertEquals(
        3, read(write("e.csv", "from,to,w\nBasel,x,1\nx," + twin + ",2\n")).graph().nodeCount());
    assertHolds(remarks, "look alike", twin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "from,to,w/a,b,1/b,c,/c,d,/ @ line 3 (b - c), line 4 (c - d)",
        "from,to,w/a,b,1/b,c,NaN/ @ NaN or infinite weight in \"w\": line 3 (b - c)",
        "from,to,w/a,b,1e999/ @ infinite weight",
        "from,to,km/a,b,1/b,c,about 2/ @ \"about 2\" is not a number",
        "from,to,w/a,b,1,5/ @ line 2: 4 cells",
        "from,to,w/a,,1/ @ line 2: the edge has no target",
        "from,to,w/a,b,1/\"b,c,2/c,d,3/ @ line 3: a quote is never closed",
        "from,to,w,note/a,b,15,x/b,c,1 @ line 3: the file seems cut short",
        "from,to,weight,weight/a,b,1,2/ @ two columns",
        "Id,Label,Age/a,Anna,7/ @ --nodes",
        "/ @ empty",
      })
  void refusesWhatItWouldMisread(String text, String message) throws IOException {
    assertRefused(write("edges.csv", text.replace('/', '\n')), message);
  }

  @Test
  void takesColumnsByNameOrNumber() throws IOException {
    Path named = write("e.csv", "n,x,y\n5,a,b\n");
    assertEquals("b a 5", edges(named, "--source-column", "Y", "--target-column", "x"));
    Path bare = write("e.txt", "9:5:a:b\n");
    assertEquals(
        "a b 5",
        edges(
            bare, "--separator=:", "--source-column=3", "--target-column=4", "--weight-column=2"));
  }

  @Test
  void readsDatesAndTimesAsSeconds() throws IOException {
    assertEquals("a b 86460", edges(write("e.csv", "from,to,due\na,b,1970-01-02 00:01\n")));
    assertEquals("a b 49500", edges(write("e.csv", "from,to,due\na,b,1:45 PM\n")));
  }

  @Test
  void readsTheDynamicWeightsThatGephiExports() throws IOException {
    Path file =
        write(
            "e.csv",
            "Source,Target,Weight\na,b,\"<[1, 2, 5]; [3, Infinity, 7]>\"\nb,c,\"<[4, 9]>\"\n");
    assertEquals("a b 5 | b c 9", edges(file));
    assertEquals("a b 7", edges(file, "--interval", "5..6", "--missing-weight", "skip"));
  }

  @Test
  void readsMatrices() throws IOException {
    assertEquals("a b 2.5 | b a 3", edges(write("m.csv", ";a;b\na;0;2,5\nb;3;\n")));
    assertRefused(write("m.csv", ",a,b,c\na,0,1,2\nb,3,0,4\n"), "fewer rows");
  }

  @ParameterizedTest
  @CsvSource({
    "none,a b 1 | b a 5 | a a 2",
    "sum,a b 6 | a a 2",
    "min,a b 1 | a a 2",
    "max,a b 5 | a a 2",
    "mean,a b 3 | a a 2"
  })
  void mergesOnlyOnRequest(String rule, String edges) throws IOException {
    assertEquals(edges, edges(write("e.csv", "a,b,1\nb,a,5\na,a,2\n"), "--merge", rule));
  }

  @Test
  void negatesAfterMerging() throws IOException {
    assertEquals(
        "a b -5", edges(write("e.csv", "a,b,1\nb,a,5\n"), "--merge=max", "--heaviest-first=yes"));
  }

  @Test
  void nodeTableGivesLabelsAndLoneNodes() throws IOException {
    Path nodes = write("nodes.csv", "People\nLabel;ID\nBond;007\nNobody;x\n");
    Network network = read(write("e.csv", PLAIN), "--nodes", nodes.toString());
    assertEquals(List.of("Bond", "Nobody", "Zoë", "c"), network.labels());
    assertHolds(remarks, "lacks these nodes: \"Zoë\", \"c\"", "no edges: \"x\"");
  }
}
