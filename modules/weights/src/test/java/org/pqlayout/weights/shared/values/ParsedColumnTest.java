package org.pqlayout.weights.shared.values;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.weights.shared.values.UnreadableValueException.Problem;

class ParsedColumnTest {
  private static ParsedColumn parse(String cells) {
    return parse(cells, DecimalMark.AUTO, DateOrder.AUTO);
  }

  private static ParsedColumn parse(String cells, DecimalMark mark, DateOrder order) {
    return ParsedColumn.parse(List.of(cells.split(";", -1)), mark, order);
  }

  private static String shown(String cells) {
    ParsedColumn column = parse(cells);
    return IntStream.range(0, cells.split(";", -1).length)
        .mapToObj(i -> column.isEmpty(i) ? "" : column.kind().format(column.value(i)))
        .collect(Collectors.joining(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1;-2.5;+3;.5;6.;007               | 1;-2.5;3;0.5;6;7
          1e3;1.5E-2;−2e+1                  | 1000;0.015;-20
          1,234.5;2,000                     | 1234.5;2000
          1.234,5;2.000                     | 1234.5;2000
          1,234;0,5                         | 1.234;0.5
          1,234;0,125                       | 1.234;0.125
          1,234;1,000,000                   | 1234;1000000
          1.234;1.000.000                   | 1234;1000000
          1.234;2.500                       | 1.234;2.5
          1 234,5;1'000;12’345              | 1234.5;1000;12345
          12,34,567.5                       | 1234567.5
          (5);5-;–5                         | -5;-5;-5
          $5;-$1,200.50;($3)                | 5;-1200.5;-3
          5 €;1,5€                          | 5;1.5
          7%;12.5 %                         | 0.07;0.125
          4;;NA;n/a;null; - ;#N/A           | 4;;;;;;
          NaN;inf;-Infinity;1e999           | NaN;Infinity;-Infinity;Infinity
          2024-02-29;2024/3/1;2024-04       | 2024-02-29;2024-03-01;2024-04-01
          2024-01-05T10:00:30.5Z            | 2024-01-05 10:00:30.500
          2024-01-05 01:00+02:00            | 2024-01-04 23:00
          2024-01-05T01:00-0130[Asia/X]     | 2024-01-05 02:30
          01/02/2024;31/12/24               | 2024-02-01;2024-12-31
          01/02/2024;12/31/99 1:45 PM       | 2024-01-02;1999-12-31 13:45
          1.2.2024;3. 4. 2024               | 2024-02-01;2024-04-03
          3/3/2024                          | 2024-03-03
          5 Jan 2024;5-SEPT-24;May 2024     | 2024-01-05;2024-09-05;2024-05-01
          March 3rd, 2024 at 9am            | 2024-03-03 09:00
          Fri, 05 Jan 2024 10:00:00 GMT     | 2024-01-05 10:00
          9:05;12:30 am;12 PM;25:10:05.25   | 09:05;00:30;12:00;25:10:05.25
          """)
  void readsAColumnInOneFormat(String cells, String expected) {
    assertEquals(expected, shown(cells));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5;1,234                | 1 | AMBIGUOUS_DECIMAL
          1.234;1,234            | 1 | AMBIGUOUS_DECIMAL
          3/3/2024;01/02/2024    | 1 | AMBIGUOUS_DATE
          1.5;2,5                | 1 | NOT_A_VALUE
          31/1/2024;1/31/2024    | 1 | NOT_A_VALUE
          1;;2024-01-05          | 2 | NOT_A_VALUE
          2024-01-05;10:00       | 1 | NOT_A_VALUE
          $1;2;€3                | 2 | NOT_A_VALUE
          1;2;heavy              | 2 | NOT_A_VALUE
          """)
  void refusesAColumnAndNamesTheCell(String cells, int index, Problem problem) {
    UnreadableValueException refusal =
        assertThrows(UnreadableValueException.class, () -> parse(cells));
    assertEquals(index, refusal.index());
    assertEquals(problem, refusal.problem());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1d",
        "0x10",
        "1 2",
        "1,23,4",
        "--1",
        "(-1)",
        "5+",
        "1e",
        ".",
        "$",
        "1-2",
        "1.2.3",
        "5 kg",
        "2023-02-29",
        "13/13/2024",
        "2024-01-05 25:00",
        "10:60",
        "13 pm",
        "5 Foo 2024",
        "1/2"
      })
  void takesNothingElseForAValue(String cell) {
    assertFalse(ParsedColumn.looksLikeValue(cell));
  }

  @Test
  void settingsSettleWhatIsAmbiguous() {
    assertEquals(1234, parse("1,234", DecimalMark.POINT, DateOrder.AUTO).value(0));
    assertEquals(1234, parse("1.234", DecimalMark.COMMA, DateOrder.AUTO).value(0));
    assertEquals(86_400, parse("1.2.1970", DecimalMark.AUTO, DateOrder.MONTH_FIRST).value(0));
    assertThrows(
        UnreadableValueException.class, () -> parse("1,5", DecimalMark.POINT, DateOrder.AUTO));
  }

  @Test
  void doubtsAPointOnlyIfTheRanksCouldDiffer() {
    assertTrue(parse("800;1.234").doubt().isPresent());
    assertTrue(parse("2.500;1.234").doubt().isEmpty());
    assertTrue(parse("800;1.234;0.5").doubt().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "tr-TR", "en-IN"})
  void readsWhatEachLocaleWritesOnAMachineOfThatLocale(String tag) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      double[] values =
          new Random(1).ints(200, -999_999_999, 999_999_999).mapToDouble(i -> i / 100.0).toArray();
      List<String> cells =
          Arrays.stream(values).mapToObj(NumberFormat.getInstance()::format).toList();
      ParsedColumn column = ParsedColumn.parse(cells, DecimalMark.AUTO, DateOrder.AUTO);

      assertArrayEquals(values, IntStream.range(0, 200).mapToDouble(column::value).toArray());
      assertEquals("2024-04-05;", shown("FRI, 5 APRIL 2024;N/A"));
      assertEquals("Infinity;1234.5", shown("INF;1234.5"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void damagedCellsGiveAValueOrAClearError() {
    String[] seeds = {
      "-1,234.5e3", "(€5)", "2024-01-05T10:00:30+02:00", "5 Jan 2024 1 PM", "1/2/24"
    };
    String alphabet = "0123456789.,-+:/ eTz%()\n\u0000😀";
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 10_000; i++) {
      StringBuilder cell = new StringBuilder(seeds[random.nextInt(seeds.length)]);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int at = random.nextInt(cell.length());
        cell.replace(
            at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      try {
        assertFalse(shown(cell.toString()).contains("\n"));
      } catch (UnreadableValueException e) {
        assertEquals(1, e.getMessage().lines().count());
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 10_000);
  }

  @Test
  void naturalOrderIsATotalOrder() {
    Random random = new Random(3);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      texts.add(
          random
              .ints(random.nextInt(5), 0, 8)
              .mapToObj(c -> "" + "019 aAé.".charAt(c))
              .collect(Collectors.joining()));
    }
    texts.sort(NaturalOrder.INSTANCE);
    for (int i = 0; i < texts.size(); i++) {
      for (String later : texts.subList(i, texts.size())) {
        int expected = texts.get(i).equals(later) ? 0 : -1;
        assertEquals(expected, Integer.signum(NaturalOrder.INSTANCE.compare(texts.get(i), later)));
      }
    }
  }
}
