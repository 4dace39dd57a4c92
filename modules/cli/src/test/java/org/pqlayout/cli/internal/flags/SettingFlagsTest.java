package org.pqlayout.cli.internal.flags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.Merge;
import org.pqlayout.core.Keep;
import org.pqlayout.core.PageRule;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.settings.Flag;
import picocli.CommandLine;

class SettingFlagsTest {
  private static final LayoutSettings DEFAULTS = LayoutSettings.defaults();

  @Test
  void noFlagChangesNothing() {
    assertEquals(DEFAULTS, parsed(Flag.Use.SEARCH, ""));
    assertEquals(DEFAULTS, parsed(Flag.Use.READING, "--heaviest-first=false"));
  }

  @Test
  void eachSearchFlagReachesItsSetting() {
    assertEquals(
        DEFAULTS
            .withOrderColumn("Year")
            .withGroupBy("g")
            .withRule(PageRule.QUEUE)
            .withCapacity(4)
            .withMaxPages(3)
            .withTime(Duration.ZERO)
            .withKeep(Keep.WEIGHT)
            .withColorBy("c")
            .withFirst("a")
            .withLast("z")
            .withShuffles(2)
            .withSeed(-5_000_000_000L)
            .withThreads(1024),
        parsed(
            Flag.Use.SEARCH,
            "--keep weight --order column:Year --group-by g --max-pages 3 --time 0 --color-by c"
                + " --rule queue --capacity 4 --first a --last z --shuffles 2 --seed -5000000000 --threads 1024"));
  }

  @Test
  void eachReadingFlagReachesItsSetting() {
    assertEquals(
        DEFAULTS.withWeightColumn("km").withHeaviestFirst(true).withMerge(Merge.SUM),
        parsed(Flag.Use.READING, "--heaviest-first --weight-column km --merge sum"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--threads 0 | --threads takes a number from 1 to 1024",
        "--threads 1025 | --threads takes a number from 1 to 1024",
        "--max-pages 0 | --max-pages takes a number from 1 up",
        "--capacity 0 | --capacity takes a number from 1 up",
        "--shuffles -1 | --shuffles takes a number from 0 up",
        "--keep edges | --keep goes with --max-pages; add that, or drop it"
      })
  void refusesWithTheCure(String line, String message) {
    assertEquals(
        message,
        assertThrows(UserException.class, () -> parsed(Flag.Use.SEARCH, line)).getMessage());
  }

  private static LayoutSettings parsed(Flag.Use use, String line) {
    SettingFlags flags = new SettingFlags(use);
    new CommandLine(flags)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(line.isEmpty() ? new String[0] : line.split(" "));
    return flags.apply(DEFAULTS);
  }
}
