package org.pqlayout.drawing.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pqlayout.weights.shared.values.TimeScale;

class TimeTickTest {
  private static final double HOUR = 3600;

  @Test
  void datesTakeMondaysThenMonthsThenYears() {
    assertEquals(
        "21 Dec 2026, 28 Dec, 4 Jan 2027",
        ticks(TimeScale.DATE, day("2026-12-17"), day("2027-01-08"), 5));
    assertEquals(
        "Dec 1969, Jan 1970, Feb", ticks(TimeScale.DATE, day("1969-11-20"), day("1970-02-10"), 4));
    assertEquals(
        "2020, 2025, 2030", ticks(TimeScale.DATE, day("2018-05-01"), day("2031-01-01"), 4));
  }

  @Test
  void aClockNamesEachDayOnce() {
    assertEquals(
        "18:00 day 1, 00:00 day 2, 06:00", ticks(TimeScale.TIME_OF_DAY, 17 * HOUR, 30 * HOUR, 4));
    double monday = day("2026-03-02");
    assertEquals(
        "12:00 Mon 2 Mar 2026, 00:00 Tue 3 Mar 2026, 12:00",
        ticks(TimeScale.DATE_TIME, monday + HOUR, monday + 37 * HOUR, 4));
  }

  @Test
  void numbersAreRound() {
    assertEquals("0.1, 0.2, 0.3", ticks(TimeScale.NUMBER, 0.05, 0.31, 4));
    assertEquals("-1, 0, 1, 2", ticks(TimeScale.NUMBER, -1, 2, 30));
  }

  @Test
  void ticksRiseAndCoverAnySpan() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      TimeScale scale = TimeScale.values()[trial % 4];
      double from = (random.nextInt(40_000) - 10_000) * TimeScale.DAY;
      double to = from + scale.day() * Math.ceil(Math.pow(10, 5 * random.nextDouble()));
      int most = 6 + random.nextInt(60);
      List<TimeTick> ticks = TimeTick.between(scale, from, to, most);
      assertTrue(ticks.size() >= 2 && ticks.size() <= most, "trial " + trial);
      double step = ticks.get(1).instant() - ticks.get(0).instant();
      double before = from;
      for (TimeTick tick : ticks) {
        assertTrue(tick.instant() >= before && tick.instant() - before < 1.2 * step);
        before = tick.instant();
      }
      assertTrue(before <= to && to - before < 1.2 * step, "trial " + trial);
    }
  }

  private static double day(String date) {
    return LocalDate.parse(date).toEpochDay() * TimeScale.DAY;
  }

  private static String ticks(TimeScale scale, double from, double to, int most) {
    return TimeTick.between(scale, from, to, most).stream()
        .map(tick -> (tick.label() + " " + tick.period()).strip())
        .collect(Collectors.joining(", "));
  }
}
