package org.pqlayout.cli.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.TestFolder;
import org.pqlayout.weights.shared.messages.UserException;

/** Follows the command's messages: each refusal must name the next flags, and those must work. */
class CuresTest extends TestFolder {
  /** The steps are separated by "then". */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      from;to;w~a;b;1,234~b;c;987 @ --decimal comma @ a b 1.234 | b c 987
      from;to;w~a;b;1,234~b;c;987 @ --decimal point @ a b 1234 | b c 987
      from;to;w~a;b;1.234~b;c;987 @ --decimal comma @ a b 1234 | b c 987
      from,to,due~a,b,02-01-1970 @ --date-order dmy @ a b 86400
      a,b~c,d @ --header no @ a b 1 | c d 1
      who,whom~c,d @ --header yes @ c d 1
      who,whom,0~a,b,2~b,c,5 @ --header yes @ a b 2 | b c 5
      x,y,0~a,b,2~b,c,5 @ --header no @ x y 0 | a b 2 | b c 5
      land,partner,2019,2020~a,b,2,3~b,c,5,7 @ --header yes then --weight-column 2020 @ a b 3 | b c 7
      from,to,km,hours~a,b,3,4 @ --weight-column HOURS @ a b 4
      from,to,weight,Weight~a,b,3,4 @ --weight-column Weight @ a b 4
      from,to,w~a,b,~b,c,2 @ --missing-weight 7 @ a b 7 | b c 2
      from,to,w~a,b,NA~b,c,2 @ --missing-weight skip @ b c 2
      from,to,w~a,b,NaN~b,c,2 @ --missing-weight skip @ b c 2
      ,a,b,c~a,0,NA,2~b,3,0,0~c,0,0,0 @ --missing-weight skip @ a c 2 | b a 3
      from,to~a,b,c @ --table adjacency @ from to 1 | a b 1 | a c 1
      a b c~b c~c @ --table adjacency @ a b 1 | a c 1 | b c 1
      0,1,0~1,0,1~0,1,0 @ --table matrix @ 1 2 1 | 2 1 1 | 2 3 1 | 3 2 1
      0,1,5~1,0,2~5,2,0 @ --table edges @ 0 1 5 | 1 0 2 | 5 2 0
      ,a,b,c~a,0,1,2~b,3,0,0 @ --table matrix @ a b 1 | a c 2 | b a 3
      who,e1,e2,e3,Total~a,1,2,3,6~b,4,5,6,15~Total,5,7,9,21 @ --table matrix @ a e1 1 | a e2 2 | a e3 3 | b e1 4 | b e2 5 | b e3 6
      Task,Owner,Room,Hours~Dig,Ann,R1,2~Pour,Bob,R2,5 @ --source-column Owner --target-column Room @ Ann R1 2 | Bob R2 5
      team,wins,losses~a,3,1~b,1,3 @ --source-column wins --target-column losses @ 3 1 1 | 1 3 1
      line,p,q,weight~1,1,2,4~1,2,3,5~2,3,1,6 @ --source-column p --target-column q @ 1 2 4 | 2 3 5 | 3 1 6
      speaker,hearer,sex1,sex2~a,b,m,w~b,c,w,m @ --source-column speaker --target-column hearer @ a b 1 | b c 1
      t1,t2,p,q,weight~10,15,3,7,4~20,25,7,3,5 @ --source-column p --target-column q @ 3 7 4 | 7 3 5
      drug,gene,phase1,phase2,weight~a,b,10,20,4~c,d,30,40,5 @ --source-column drug --target-column gene @ a b 4 | c d 5
      id,name,boss~1,Ann,3~2,Bob,1~3,Cy,1 @ --source-column id --target-column boss @ 1 3 1 | 2 1 1 | 3 1 1
      20 7 8~20 8 9~40 9 7 @ --source-column 2 --target-column 3 @ 7 8 20 | 8 9 20 | 9 7 40
      6,2,4,1289.5~6,5,2,1290.5~2,5,7,1291.5 @ --weight-column 3 @ 6 2 4 | 6 5 2 | 2 5 7
      a pp b~b pd c @ --format csv then --header no @ a b 1 | b c 1
      a:b:2 @ --separator : @ a b 2
      """)
  void eachCureWorks(String lines, String steps, String expected) throws IOException {
    Path file = write("edges.csv", lines.replace('~', '\n') + "\n");
    List<String> flags = new ArrayList<>();
    for (String step : steps.split(" then ")) {
      String message =
          assertThrows(UserException.class, () -> read(file, flags.toArray(String[]::new)))
              .getMessage();
      List<String> words = List.of(step.split(" "));
      assertHolds(
          message, words.stream().filter(word -> word.startsWith("--")).toArray(String[]::new));
      flags.addAll(words);
    }
    assertEquals(expected, edges(file, flags.toArray(String[]::new)));
  }
}
