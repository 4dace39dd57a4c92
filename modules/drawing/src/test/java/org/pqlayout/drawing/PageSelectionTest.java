package org.pqlayout.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageSelectionTest {
  @Test
  void holdsPagesRangesAndAnOpenEnd() {
    PageSelection pages = PageSelection.parse("1, 3 - 5,9-");
    assertEquals(
        List.of(1, 3, 4, 5, 9, 10),
        IntStream.rangeClosed(0, 10).filter(pages::contains).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|all", "1-|all", "1,2-|all", "3 1 2|1-3", "2;7-;5-8|2,5-", "None|none"})
  void writesTheShortestTextThatReadsBack(String typed, String shortest) {
    assertEquals(shortest, PageSelection.parse(typed).toString());
    assertEquals(PageSelection.parse(typed), PageSelection.parse(shortest));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "5-3", "-2", "one", "1,,2", "1.5", "99999999999"})
  void refusesOtherTextWithAnExample(String typed) {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> PageSelection.parse(typed))
            .getMessage()
            .contains("1,3-5,9-"));
  }

  @Test
  void copiesItsBits() {
    BitSet bits = BitSet.valueOf(new long[] {0b101});
    PageSelection pages = PageSelection.of(bits);
    bits.set(3);
    assertEquals("2", pages.toString());
  }
}
