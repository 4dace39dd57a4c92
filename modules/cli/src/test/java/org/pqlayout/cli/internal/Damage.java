package org.pqlayout.cli.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Seeded slips of the kinds that editors, disks and downloads make. */
public final class Damage {
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\n",
          " ",
          "\t",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "&",
          "#",
          "*",
          "-",
          ".",
          "=",
          "\\",
          "0",
          "-1",
          "99999999999",
          "1e999",
          "NaN",
          "null",
          "\u00ff",
          "\0");

  private Damage() {}

  /** Returns the bytes with one to three slips. */
  public static byte[] apply(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int slips = 1 + random.nextInt(3); slips > 0 && !text.isEmpty(); slips--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 2 -> text.insert(at, piece);
        case 3 -> text.replace(at, at + 1, piece);
        case 4 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> text.setLength(at);
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns the number of damaged files for each parser; -Dpqn.damageRounds raises it. */
  public static int rounds() {
    return Integer.getInteger("pqn.damageRounds", 150);
  }
}
