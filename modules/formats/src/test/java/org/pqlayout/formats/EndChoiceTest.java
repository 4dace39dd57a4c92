package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.weights.shared.messages.UserException;

/** Tables as pandas, R, Excel and databases write them, with the ends in any place. */
class EndChoiceTest extends ReadingFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "protein_a,type,protein_b,score~p,x,q,2~q,x,r,5~r,y,p,9",
        "regulator,effect,regulated,score~p,up,q,2~q,up,r,5~r,down,p,9",
        "date,home_team,away_team,goals~2024-01-01,p,q,2~2024-01-02,q,r,5~2024-01-03,r,p,9",
        "ride_id,start_time,end_time,start_station_name,end_station_name,weight~A1,08:00,09:00,p,q,2~A2,09:00,10:00,q,r,5~A3,10:00,11:00,r,p,9",
        "origin,destination,from,to,cost~p,q,2024-01-01,2024-02-01,2~q,r,2024-02-01,2024-03-01,5~r,p,2024-01-05,2024-01-09,9",
        "from,to,source,weight~p,q,survey,2~q,r,survey,5~r,p,log,9",
        "name_x,team,name_y,count~p,red,q,2~q,red,r,5~r,blue,p,9",
        "\"\",\"Var1\",\"Var2\",\"Freq\"~\"1\",\"p\",\"q\",2~\"2\",\"q\",\"r\",5~\"3\",\"r\",\"p\",9",
        ",level_0,level_1,0~0,p,q,2~1,q,r,5~2,r,p,9",
        "gene1,gene2,0~p,q,2~q,r,5~r,p,9",
        "city1,city2,pop1,pop2,distance,weight~p,q,10,20,1,2~q,r,20,30,1,5~r,p,30,10,1,9",
        "lat1,lon1,lat2,lon2,here,there,km~1.5,2.5,3.5,4.5,p,q,2~3.5,4.5,5.5,6.5,q,r,5~5.5,6.5,1.5,2.5,r,p,9",
        "nr,giver,taker,gift~17,p,q,2~18,q,r,5~19,r,p,9",
        "trip_id,here,there,fare~T7,p,q,2~T3,q,r,5~T9,r,p,9",
        "year,here,there,tons~2020,p,q,2~2020,q,r,5~2021,r,p,9",
        "here,there,paid,seen,weight~p,q,yes,no,2~q,r,no,yes,5~r,p,yes,yes,9",
        "from,to,edge_id,load~p,q,40,2~q,r,17,5~r,p,23,9",
        "from,to,seq,load~p,q,1,2~q,r,2,5~r,p,3,9",
        "buyer,seller,price~p,q,2~q,r,5~r,p,9~Grand Total,,16",
        "here,there,Sum of n~p,q,2~p Total,,2~q,r,5~r,p,9~All,,16",
        "2024-01-01,p,q,2~2024-01-02,q,r,5~2024-01-03,r,p,9",
        "101 p q 2~102 q r 5~103 r p 9",
      })
  void findsEndsWithNames(String lines) throws IOException {
    assertEquals("p q 2 | q r 5 | r p 9", edges(writeLines("e.csv", lines)));
    assertFalse(remarks.contains("warning"), remarks);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      n,i_node,j_node,len~1,1,2,4~2,2,3,1~3,3,1,2 @ 1 2 4 | 2 3 1 | 3 1 2
      link,tailend,headend,len~1,11,12,4~2,12,13,1~3,13,11,2 @ 11 12 4 | 12 13 1 | 13 11 2
      init_node,term_node,length~1,2,6~1,3,4~2,1,6 @ 1 2 6 | 1 3 4 | 2 1 6
      0,11,12,4~1,12,13,1~2,13,11,2 @ 11 12 4 | 12 13 1 | 13 11 2
      ,giver,taker,gift~0,1,2,3~1,2,3,3~2,3,1,2 @ 1 2 3 | 2 3 3 | 3 1 2
      0,11,12~1,12,13~2,13,11 @ 11 12 1 | 12 13 1 | 13 11 1
      1 2 1~2 3 2~3 4 3 @ 1 2 1 | 2 3 2 | 3 4 3
      1 4 2~2 4 5~3 4 7 @ 1 4 2 | 2 4 5 | 3 4 7
      1,10293,0~2,10294,0 @ 1 10293 0 | 2 10294 0
      V1,V2,V3~a,b,1~b,c,2~c,a,3 @ a b 1 | b c 2 | c a 3
      id,parent,weight~2,1,4~3,1,5~4,2,6 @ 2 1 4 | 3 1 5 | 4 2 6
      a,b,2019~c,d,2020~e,f,2018 @ a b 2019 | c d 2020 | e f 2018
      node1,node2~node2,node3 @ node1 node2 1 | node2 node3 1
      gene1,gene2~TP53,MDM2~BRCA,ATM @ TP53 MDM2 1 | BRCA ATM 1
      source,target,weight~source,a,3~a,target,2 @ source a 3 | a target 2
      from_name,from_id,to_id,to_name,w~A,1,2,B,4~B,2,3,C,6 @ A B 4 | B C 6
      LINK,source,target~1,a,b~2,b,c~3,c,a @ a b 1 | b c 1 | c a 1
      source,target,jaccard_index~a,b,0.5~b,c,0.25 @ a b 0.5 | b c 0.25
      source,target,index~a,b,7~b,c,3 @ a b 1 | b c 1
      from,to,n~a,b,2~b,c,3~c,a,4~Total,Total,9 @ a b 2 | b c 3 | c a 4
      EDGE,P,Q,len~0,1,2,2~1,2,3,5~2,3,1,7~3,1,4,8 @ 1 2 2 | 2 3 5 | 3 1 7 | 1 4 8
      source,target,key~a,b,0~a,b,1~b,c,0 @ a b 1 | a b 1 | b c 1
      source,target,zip_code~a,b,4051~b,c,8001 @ a b 1 | b c 1
      source,target,distance~a,b,1~b,c,2~c,a,3 @ a b 1 | b c 2 | c a 3
      job,start,end,priority~Dig,2026-03-02,2026-03-20,2~Pour,2026-03-04,2026-03-16,5 @ 2026-03-02 2026-03-20 2 | 2026-03-04 2026-03-16 5
      from,to,w~% fat,sugar,3~# of kids,age,4~## x,"a,b",5~# a remark @ % fat sugar 3 | # of kids age 4 | ## x a,b 5
      from,to,weight,Weight~a,b,1,4~b,c,1,6 @ a b 4 | b c 6
      """)
  void readsWhatTheEvidenceDecides(String lines, String expected) throws IOException {
    assertEquals(expected, edges(writeLines("e.csv", lines)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      actor,film,fee~Ann,Up,2~Bob,Up,5~Bob,Jaws,9 @ Ann Up 2 | Bob Up 5 | Bob Jaws 9 @ --source-column
      from,to,w~a,b,2~#a,c,3~c,b,4 @ a b 2 | #a c 3 | c b 4 @ seem commented out on line 3
      Var1,Var2,Freq~a,b,2~a,Sum,2 @ a b 2 | a Sum 2 @ "Sum" counts as a node
      from,to,turn~a,b,1~b,c,2~c,a,3 @ a b 1 | b c 1 | c a 1 @ could give the weights: "turn"
      """)
  void warnsWhereNothingConfirmsTheReading(String lines, String expected, String warning)
      throws IOException {
    assertEquals(expected, edges(writeLines("e.csv", lines)));
    assertHolds(
        remarks.lines().filter(line -> line.startsWith("warning")).collect(Collectors.joining()),
        warning);
  }

  /** Wherever the columns stand, a table gives its own edges or asks, and never gives others. */
  @Test
  void shuffledColumnsNeverGiveAnotherGraph() throws IOException {
    Random random = new Random(15);
    int answered = 0;
    for (int round = 0; round < 300; round++) {
      String prefix = random.nextBoolean() ? "n" : "";
      int rowCount = 12 + random.nextInt(40);
      int nodeCount = 5 + random.nextInt(10);
      int firstNumber = random.nextInt(3) == 0 ? 500 : random.nextInt(2);
      Map<String, IntFunction<String>> columns = new TreeMap<>();
      columns.put("here", row -> prefix + random.nextInt(nodeCount));
      columns.put("there", row -> prefix + random.nextInt(nodeCount));
      columns.put("weight", row -> "" + random.nextInt(9));
      Map<String, IntFunction<String>> extras =
          new TreeMap<>(
              Map.of(
                  "record", row -> "" + (firstNumber + row),
                  "line", row -> "" + random.nextInt(4),
                  "mode", row -> random.nextBoolean() ? "bus" : "tram",
                  "day", row -> "2024-01-1" + random.nextInt(10),
                  "share", row -> "0." + (1 + random.nextInt(9))));
      extras.keySet().removeIf(name -> random.nextInt(3) > 0);
      columns.putAll(extras);
      List<String> names = new ArrayList<>(columns.keySet());
      Collections.shuffle(names, random);
      StringBuilder text = new StringBuilder(String.join(",", names));
      for (int row = 0; row < rowCount; row++) {
        int at = row;
        text.append(
            names.stream()
                .map(name -> columns.get(name).apply(at))
                .collect(Collectors.joining(",", "~", "")));
      }
      Path file = writeLines("e.csv", text.toString());
      List<String> ends = names.stream().filter(name -> name.endsWith("here")).toList();
      String expected = edges(file, "--source-column", ends.get(0), "--target-column", ends.get(1));
      try {
        assertEquals(expected, edges(file), text.toString());
        answered++;
      } catch (UserException refusal) {
        assertHolds(refusal.getMessage(), "; ", " --");
      }
    }
    assertFalse(answered < 200, "only " + answered + " tables were read without a flag");
  }
}
