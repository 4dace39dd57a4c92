package org.pqlayout.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.formats.internal.table.Tables;
import org.pqlayout.weights.shared.messages.UserException;

class WorkbookTest extends ReadingFolder {
  @ParameterizedTest
  @CsvSource({
    "false,0,1.234,1.234",
    "false,0,0.30000000000000004,0.30000000000000004",
    "false,1,25570,86400",
    "true,1,24108.5,129600",
    "false,3,0.25,21600"
  })
  void readsStoredValuesByTheirFormat(boolean startsIn1904, int style, String stored, String weight)
      throws IOException {
    byte[] book = zip(Samples.workbook(startsIn1904, Samples.rows(style, stored)));
    assertEquals("007 b " + weight, edges(write("e.xlsx", book)));
  }

  @Test
  void picksTheSheetOfEdgesOrAsks() throws IOException {
    String cover = "<row><c t='str'><v>About this file</v></c></row>";
    byte[] one = zip(Samples.workbook(false, cover, Samples.rows(0, "1")));
    assertEquals("007 b 1", edges(write("one.xlsx.gz", gzip(one))));
    Path two =
        write("two.xlsx", zip(Samples.workbook(false, Samples.rows(0, "1"), Samples.rows(0, "2"))));
    assertRefused(two, "--sheet", "S0", "S1");
    assertEquals("007 b 2", edges(two, "--sheet", "s1"));
  }

  @Test
  void namesTheRowOfAnEmptyCell() throws IOException {
    Path file = write("e.xlsx", zip(Samples.workbook(false, Samples.rows(0, ""))));
    assertHolds(
        assertThrows(UserException.class, () -> read(file, "--weight-column", "due")).getMessage(),
        "line 4 (007 - b)");
  }

  @Test
  void readsOldBinaryWorkbooks() throws IOException {
    Tables.silenceWorkbookLog();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var row = book.createSheet().createRow(0);
      row.createCell(0).setCellValue("007");
      row.createCell(1).setCellValue(8);
      row.createCell(2).setCellValue(16777217.5);
      book.write(folder.resolve("e.xls").toFile());
    }
    assertEquals(16777217.5, read(folder.resolve("e.xls")).graph().weight(0));
    assertEquals(List.of("007", "8"), read(folder.resolve("e.xls")).labels());
  }
}
