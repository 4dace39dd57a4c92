package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;

class GraphFormatsTest extends ReadingFolder {
  private static final String DYNAMIC =
      """
      <gexf><graph mode="dynamic"><edges>
      <edge source="a" target="b"><attvalues><attvalue for="weight" value="2" start="0" end="3"/>
      <attvalue for="weight" value="10" start="4" end="5"/></attvalues></edge>
      <edge source="b" target="c"><attvalues><attvalue for="weight" value="7" timestamp="9"/>
      </attvalues></edge></edges></graph></gexf>
      """;

  @ParameterizedTest
  @MethodSource("org.pqlayout.formats.Samples#formats")
  void keepsEveryEdgeAndEveryDigit(String format) throws IOException {
    String text = Samples.text(format);
    for (byte[] bytes :
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
            gzip(text.getBytes(StandardCharsets.ISO_8859_1)))) {
      Network network = read(write("graph." + format, bytes));
      assertEquals(Samples.EDGES, describe(network.graph()));
      assertEquals(format.equals("csv") ? "1" : "Zoë", network.label(0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml", "gml", "dot", "tlp"})
  void refusesEveryTruncationOfBracketedFormats(String format) throws IOException {
    String text = Samples.text(format).strip();
    for (int length = 0; length < text.length(); length++) {
      Path file = write("graph." + format, text.substring(0, length));
      assertThrows(UserException.class, () -> read(file), text.substring(0, length));
    }
  }

  @Test
  void refusesEveryTruncationOfArchives() throws IOException {
    String text = Samples.text("csv");
    for (byte[] whole : List.of(gzip(text.getBytes(StandardCharsets.UTF_8)), zip("e.csv", text))) {
      for (int length = 0; length < whole.length; length++) {
        Path file = write("graph.csv", Arrays.copyOf(whole, length));
        assertThrows(UserException.class, () -> read(file), length + " bytes");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "net @ *Vertices 2/*Matrix/0 2.5/3 0/ @ 1 2 2.5 | 2 1 3",
        "net @ *Vertices 3 1/*Matrix/4 5/ @ 1 2 4 | 1 3 5",
        "net @ *Vertices 3/*Edgeslist/1 2 3/ @ 1 2 1 | 1 3 1",
        "dl @ dl n=2/data:/0 2.5/3 0/ @ 1 2 2.5 | 2 1 3",
        "dl @ dl n=3 format=lowerhalf diagonal absent/data:/4/0 5/ @ 2 1 4 | 3 2 5",
        "dl @ dl n=2/labels embedded/data:/a b/b 7 0/a 0 0/ @ 2 1 7",
        "dl @ dl n=3 format=nodelist1/labels embedded:/data:/x y z/ @ 1 2 1 | 1 3 1",
        "dot @ graph { a -- b -- {c d} [weight=2e+1] } @ a b 20 | b c 20 | b d 20",
        "dot @ strict graph { a -- b; b -- a [weight=3] } @ a b 3",
        "gdf @ edgedef>a,b,weight DOUBLE default 4/x,y,/y,z,2/ @ x y 4 | y z 2",
        "txt @ *Vertices 2/*Edges/1 2 3/ @ 1 2 3",
      })
  void readsTheOtherFormsOfEachFormat(String format, String text, String edges) throws IOException {
    assertEquals(edges, edges(write("graph." + format, text.replace('/', '\n'))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "net @ *Vertices 2/1 a/ @ no *Edges",
        "net @ *Vertices 2/*Edges/1 2 5/2 1 6/1 2 @ cut short",
        "net @ *Vertices 2/*Edges/1 3 5/ @ line 3: expected a node from 1 to 2",
        "net @ *Vertices 2/*Edges/1 2 heavy/ @ \"heavy\" is not a number",
        "dl @ dl n=2/data:/0 1/1/ @ too few cells",
        "gdf @ nodedef>name/a/ @ no edgedef",
        "gdf @ edgedef>a,b,weight/x,y,/y,z,2/ @ 1 edge has no weight",
        "gml @ graph [ edge [ source 1 target 2 ] edge [ source 2 target 3 value 4 ] ] @ 1 edge has no weight",
        "gml @ graph [ edge [ source 1 target 2 km 3 hours 4 ] ] @ \"km\", \"hours\"",
        "graphml @ <graphml><graph><hyperedge></hyperedge></graph></graphml> @ line",
      })
  void refusesWhatItWouldMisread(String format, String text, String message) throws IOException {
    assertRefused(write("graph." + format, text.replaceAll("(?<!<)/", "\n")), message);
  }

  @Test
  void gexfWeighsAnAbsentWeightAsOneButNotAnEmptyOne() throws IOException {
    String text =
        "<gexf><graph><edges><edge source='a' target='b' weight='2'/>"
            + "<edge source='b' target='c' %s/></edges></graph></gexf>";
    assertEquals("a b 2 | b c 1", edges(write("g.gexf", text.formatted(""))));
    assertHolds(remarks, "default weight of 1 applies to 1 edge");
    assertRefused(write("g.gexf", text.formatted("weight=''")), "1 edge has no weight");
  }

  @Test
  void nodeTableRelabelsGraphFile() throws IOException {
    String nodes = write("nodes.csv", "Id,Label\n1,First\n").toString();
    Network network = read(write("g.gexf", Samples.text("gexf")), "--nodes", nodes);
    assertEquals(List.of("First", "2", "3"), network.labels());
    assertEquals("g.gexf", network.name());
  }

  @Test
  void dynamicWeightsFollowTheInterval() throws IOException {
    Path file = write("g.gexf", DYNAMIC);
    assertEquals("a b 2 | b c 7", edges(file));
    assertHolds(remarks, "first value over all time");
    assertEquals("a b 4 | b c 7", edges(file, "--estimator", "mean"));
    assertEquals("a b 10 | b c 7", edges(file, "--estimator", "max"));
    assertEquals("a b 10 | b c 7", edges(file, "--interval", "3.5.."));
    assertHolds(
        assertThrows(UserException.class, () -> read(file, "--interval", "0..2")).getMessage(),
        "1 edge has no weight",
        "(b - c)");
  }
}
