package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.TimeScale;

/** Tables of jobs, as planners and their tools write them. */
class ScheduleTest extends ReadingFolder {
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      Task,Start,Finish,Priority~Dig,2026-03-02,2026-03-20,2 @ @ Dig 2026-03-02>2026-03-20 2 @ "Start" to "Finish"
      phase,end_date,task,start_date~Build,2026-03-20,Dig,2026-03-02 @ @ Dig 2026-03-02>2026-03-20 @
      ID,Task Mode,Name,Duration,Start,Finish,% Complete~1,Auto,Dig,5 days,Mon 1/20/25,Fri 1/24/25,10% @ @ Dig 2025-01-20>2025-01-24 @
      ID,Name,Begin date,End date,Completion,Cost~0,Dig,23/07/12,25/07/12,5,9~~~ID,Name,Default role,Standard Rate~1,Jo,Boss,2 @ @ Dig 2012-07-23>2012-07-25 @ second table
      Summary,Issue key,Priority,Created,Due date,Custom field (Start date)~Dig,A-1,Highest,01/Mar/26 9:00 AM,20/Mar/26 12:00 AM,02/Mar/26 12:00 AM @ @ Dig 2026-03-02>2026-03-20 Highest @
      Subject,Start Date,Start Time,End Date,End Time~Dig,3/22/2026,8:00 AM,3/23/2026,5:00 PM @ @ Dig 2026-03-22 08:00>2026-03-23 17:00 @
      date,start,end,talk~2026-03-02,22:00,06:00,Night @ @ Night 2026-03-02 22:00>2026-03-03 06:00 @ passes midnight
      shift,from,to~Night,22:00,06:00~Day,06:00,14:00 @ @ Night 22:00>30:00 | Day 06:00>14:00 @ line 2
      Day,Start,End,Course~Mon,9:00,10:00,Art~Tuesday,9:00,10:00,Law @ @ Art 09:00>10:00 | Law 33:00>34:00 @
      task,start,duration~Dig,2026-03-02,18~Pour,2026-03-04,2 wks @ @ Dig 2026-03-02>2026-03-20 | Pour 2026-03-04>2026-03-18 @ calendar days
      talk,time,duration (min)~Hello,09:00,10~Bye,09:10,1h 5m @ @ Hello 09:00>09:10 | Bye 09:10>10:15 @
      talk,start,duration~Hello,09:00,45 @ @ Hello 09:00>09:45 @ read as minutes
      job,start,duration~a,0.1,0.2~b,0.3,1 @ @ a 0.1>0.3 | b 0.3>1.3 @
      job,start,end~a,20260228,20260302 @ @ a 2026-02-28>2026-03-02 @
      start,end,priority~1,20,2~4,16,5 @ @ Job 1 1>20 2 | Job 2 4>16 5 @ --table edges
      start,end,weight~1,20,2~4,16,5 @ --table schedule @ Job 1 1>20 2 | Job 2 4>16 5 @
      train,arrival,departure~A,08:00,09:00 @ @ A 08:00>09:00 @
      train,arrival,departure~A,09:00,08:00 @ @ A 08:00>09:00 @
      Dig,2026-03-02,2026-03-20,2~Pour,2026-03-04,2026-03-16,5 @ @ Dig 2026-03-02>2026-03-20 2 | Pour 2026-03-04>2026-03-16 5 @
      job,start,end~Phase 1,,~Dig,2026-03-02,2026-03-20 @ @ Dig 2026-03-02>2026-03-20 @ neither a start nor an end, on line 2
      job,start,end~Dig,01/02/2026,03/02/2026 @ --date-order day_first @ Dig 2026-02-01>2026-02-03 @
      job,begin,stop,begin,stop~a,1,2,4,5 @ @ a 1>2 @ several columns are named "begin"
      ID,이름,시작일,종료일~5,Dig,2020-04-03,2020-04-16 @ @ Dig 2020-04-03>2020-04-16 @ --table edges
      Process,Arrival Time,Burst Time,Priority~P1,0,5,2 @ @ P1 0>5 2 @
      job,release,deadline,weight~a,1,5,2 @ @ a 1>5 2 @
      Vorgangsname;Dauer;Anfang;Fertig stellen~Dach;5 Tage;Mo 02.03.26;Fr 06.03.26 @ @ Dach 2026-03-02>2026-03-06 @
      Task,Start Date,Due Date,Duration~a,2026-03-02,2026-03-09,5 @ @ a 2026-03-02>2026-03-09 @
      Task,Start,End,Date Added~a,09:00,10:00,2026-01-01 @ @ a 09:00>10:00 @
      Task,Start,End~a,11:00,1:00 @ @ a 11:00>25:00 @ add PM
      Task,Outline Level,Start,Finish~All,1,1,9~Sub,2,1,5 @ @ All 1>9 | Sub 1>5 @ summary rows
      job,start,end,hours,progress~a,1,5,8,10~b,2,6,9,20 @ @ a 1>5 | b 2>6 @ --capacity
      job,start,end~Permit,2026-03-03,2026-03-03 @ @ Permit 2026-03-03>2026-03-03 @ "Permit". If an end is the last day worked, read the file with --inclusive-end
      """)
  void readsTheJobs(String lines, String flags, String jobs, String remark) throws IOException {
    assertEquals(jobs, jobs(read(lines, flags)));
    assertHolds(remarks, remark == null ? "a schedule" : remark);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      job,start,end~a,2026-03-02,2026-03-04~b,2026-03-02,TBD @ line 3: "TBD"
      job,start,end~a,2026-03-02,2026-03-04~b,2026-03-02, @ line 3: the job has no end
      job,start,end~a,2026-03-05,2026-03-04 @ line 2: the job ends at 2026-03-04, before
      job,start,end~a,1,4~b,5,2 @ line 3: the job ends at 2, before
      job,start,end~a,Mar 2,Mar 4 @ line 2: "Mar 2"
      job,start,end~a,01/02/2026,03/02/2026 @ date order
      job,start,duration~a,2026-03-02,-1 @ line 2: the duration is negative
      days,start,end,course~MWF,9:00,10:00,Art @ line 2: "MWF" is not one day
      job,start,end,priority,hours~a,1,4,Gold,3~b,2,5,Tin,4 @ no usual scale
      """)
  void refusesWithTheLine(String lines, String message) throws IOException {
    assertRefused(writeLines("a.csv", lines), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source,Target,Weight~2026-03-05,2026-03-04,1~2026-03-01,2026-03-04,2",
        "start,end,weight~1,2,5~2,3,6~3,1,7",
        "start,end,weight~1,2,5~2,3,6",
        "start,end,distance,name~1,2,5,Main St~2,3,4,High St",
        "start,end,weight~Rome,Oslo,5~Oslo,Bern,6",
        "source,target,start,end,weight~a,b,2026-03-01,2026-03-04,2",
        "caller,callee,start,duration,cost~a,b,08:00,5,1~b,c,09:00,7,3"
      })
  void aNetworkStaysOne(String lines) throws IOException {
    assertFalse(read(lines, null).schedule().isPresent());
  }

  @Test
  void numbersThatMayBeTimesGetAWarningWithTheFlag() throws IOException {
    read("start,end,weight~1,2,5~2,3,6", null);
    assertHolds(remarks, "warning:", "--table schedule");
  }

  @Test
  void oneInstantIsOneNodeAndNodesStandInTimeOrder() throws IOException {
    Network network = read("job,start,end~a,9:00,12:00~b,8:00 AM,12:00:00", null);
    assertEquals(List.of("9:00", "12:00", "8:00 AM"), network.labels());
    assertEquals("[2, 0, 1]", Arrays.toString(network.fixedOrder().orElseThrow()));
    assertEquals(TimeScale.TIME_OF_DAY, network.schedule().orElseThrow().scale());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "Low High Medium @",
        "P4 p1 P2 @",
        "Minor Blocker Major @",
        "Tin Gold Silver @ --weight-order gold,silver,tin"
      })
  void theMostUrgentWordIsTheLightest(String words, String flags) throws IOException {
    Network network =
        read(
            "job,start,end,priority,hours~a,1,4,%s,1~b,2,5,%s,7~c,3,6,%s,9"
                .formatted((Object[]) words.split(" ")),
            flags);
    assertEquals("1 4 3 | 2 5 1 | 3 6 2", describe(network.graph()));
    assertEquals(words.split(" ")[1], network.weightText(1));
  }

  @Test
  void aWordOutsideTheGivenOrderIsRefused() {
    UserException refusal =
        assertThrows(
            UserException.class,
            () -> read("job,start,end,tier~a,1,4,Gold~b,2,5,Tin", "--weight-order Gold,Silver"));
    assertHolds(refusal.getMessage(), "line 3", "\"Tin\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gexf", "graphml"})
  void anInclusiveScheduleSurvivesAGraphFile(String format) throws IOException {
    Network network =
        read(
            "job,start,end,priority~a,2026-03-03,2026-03-03,High~b,2026-03-01,2026-03-05,Low",
            "--inclusive-end yes");
    Network back = read(save(network, "plan." + format));
    assertEquals("a 2026-03-03>2026-03-03 High | b 2026-03-01>2026-03-05 Low", jobs(back));
    Schedule schedule = back.schedule().orElseThrow();
    assertEquals(TimeScale.DAY, schedule.end(0) - schedule.start(0));
  }

  @Test
  void thePlanKeepsThePlannersColumnsAndIsReadByThem() throws IOException {
    Path plan =
        save(read("Task,Start,Finish,Priority~Dig,2 Mar 2026,20 Mar 2026,High", null), "plan.csv");
    String text = Files.readString(plan);
    assertTrue(
        text.startsWith("Task,Start,Finish,Priority,crew,Source,Target,Weight,Type,Label,pq_page,"),
        text);
    assertHolds(text, "\nDig,2 Mar 2026,20 Mar 2026,High,1,");
    Network edited = read(write("edited.csv", text.replaceFirst("20 Mar", "25 Mar")));
    assertEquals("Dig 2026-03-02>2026-03-25 High", jobs(edited));
    assertEquals(text.replace("20 Mar", "25 Mar"), Files.readString(save(edited, "again.csv")));
  }

  @Test
  void aWeightThatCountsMergedRowsGetsAWarning() throws IOException {
    read("Source,Target,Weight,priority~a,b,2,5~b,c,1,3~c,d,1,4", null);
    assertHolds(remarks, "count of rows", "\"priority\"");
    read("Source,Target,Weight,priority~a,b,2,5~b,c,7,3~c,d,1,4", null);
    assertFalse(remarks.contains("count of rows"), remarks);
  }

  private Network read(String lines, String flags) throws IOException {
    return read(writeLines("a.csv", lines), flags == null ? new String[0] : flags.split(" "));
  }

  private Path save(Network network, String name) {
    Path file = folder.resolve(name);
    GraphFiles.write(network, LayoutSearch.run(network.graph(), network.options()).layout(), file);
    return file;
  }

  private static String jobs(Network network) {
    Schedule schedule = network.schedule().orElseThrow();
    return IntStream.range(0, network.graph().edgeCount())
        .mapToObj(
            job ->
                "%s %s>%s %s"
                    .formatted(
                        schedule.name(job),
                        schedule.startText(job),
                        schedule.endText(job),
                        schedule.priority(job))
                    .strip())
        .collect(Collectors.joining(" | "));
  }
}
