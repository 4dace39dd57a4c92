package org.pqlayout.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  @Test
  void splitsLineBeyondAsciiAsWindowsWould() {
    assertArrayEquals(
        new String[] {"layout", "C:\\my data\\東京.csv", "--title=a \"b\"c", ""},
        WindowsArguments.of(
            "layout  \"C:\\my data\\東京.csv\" --title=\"a \\\"b\\\"c\" \"\"", new String[] {"??"}));
  }

  @Test
  void leavesAsciiToJava() {
    String[] given = {"layout", "a.csv"};
    assertSame(given, WindowsArguments.of("layout *.csv", given));
  }
}
