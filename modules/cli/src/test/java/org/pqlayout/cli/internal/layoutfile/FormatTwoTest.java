package org.pqlayout.cli.internal.layoutfile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.cli.internal.CommandRun;
import org.pqlayout.cli.internal.TestFolder;

/** Layout files with a rule or a capacity. */
class FormatTwoTest extends TestFolder {
  /** Users keep such files: never change the fixture, add another one. */
  private static String fixture() throws IOException {
    try (InputStream stream = FormatTwoTest.class.getResourceAsStream("format-2.json")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private CommandRun verify(String json) throws IOException {
    return CommandRun.of("verify", write("layout.json", json).toString(), "--strict");
  }

  @Test
  void theFixtureOpensAndItsBoundIsProvenAgain() throws IOException {
    CommandRun run = verify(fixture());
    assertEquals(0, run.status(), run.toString());
    assertHolds(
        run.out(),
        "valid: 3 pages, proven optimal as stacks with a capacity of 2 for this order",
        "or more than 2 at once");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "\"capacity\": 2 @ \"capacity\": 1 @ 1 @ its capacity is 1",
        "\"capacity\": 2 @ \"capacity\": 9 @ 1 @ witness does not need",
        "\"stack\" @ \"queue\" @ 1 @ forbidden",
        "\"rule\": \"stack\", @ '' @ 1 @ forbidden",
        "[0, 2, 3, 5, 6, 7] @ [0, 2, 3, 5] @ 1 @ witness does not need",
        "[2, 8, 9] @ [0, 2, 3] @ 1 @ do not conflict",
        "\"format\": 2 @ \"format\": 1 @ 2 @ must say \"format\": 2",
        "\"stack\" @ \"deque\" @ 2 @ the rule \"deque\" is unknown; write one of priority, stack, queue",
        "\"stack\" @ null @ 2 @ must be a string",
        "\"capacity\": 2 @ \"capacity\": 0 @ 2 @ must be 1 or more",
        "\"capacity\": 2 @ \"capacity\": 2.5 @ 2 @ whole number",
      })
  void aForgedFileDoesNotPass(String from, String to, int status, String reason)
      throws IOException {
    assertHolds(fixture(), from);
    CommandRun run = verify(fixture().replace(from, to));
    assertEquals(status, run.status(), run.toString());
    assertHolds(status == 1 ? run.out() : run.err(), reason);
  }

  @Test
  void theBoundCannotBeClaimedForAllOrders() throws IOException {
    CommandRun run =
        verify(
            fixture()
                .replace("fixed-order", "all-orders")
                .replace("\"orderFixed\": true", "\"orderFixed\": false"));
    assertEquals(1, run.status(), run.toString());
    assertHolds(run.out(), "for a fixed order only");
  }
}
