package org.pqlayout.drawing.shared;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void cutsOnlyLongLabels() {
    assertEquals("a".repeat(32), Labels.cut(" " + "a".repeat(32)));
    assertEquals("a".repeat(31) + "…", Labels.cut("a".repeat(33)));
  }

  @Test
  void foldsAccentsAndCaseButKeepsVowelSigns() {
    assertEquals(Labels.fold("thenardier"), Labels.fold(" Thénardier"));
    assertEquals(Labels.fold("STRASSE"), Labels.fold("Straße"));
    assertEquals(Labels.fold("οδοσ"), Labels.fold("Οδός"));
    assertEquals(Labels.fold("istanbul"), Labels.fold("İstanbul"));
    assertNotEquals(Labels.fold("कल"), Labels.fold("काल"));
  }
}
