package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.messages.UserException;

/** Reads the binary workbooks of Excel 97 to 2003, which hold at most 65,536 rows a sheet. */
final class XlsWorkbook {
  private XlsWorkbook() {}

  private static final class StoredSheet implements Sheet {
    private final String name;
    private final List<Row> rows;

    StoredSheet(String name, List<Row> rows) {
      this.name = name;
      this.rows = rows;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public void read(Predicate<Row> sink) {
      for (Row row : rows) {
        if (!sink.test(row)) {
          return;
        }
      }
    }
  }

  /** Returns the visible sheets. */
  static List<Sheet> sheets(Source file) throws IOException {
    try (InputStream bytes = file.bytes();
        HSSFWorkbook workbook = new HSSFWorkbook(bytes)) {
      boolean startsIn1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
      List<Sheet> sheets = new ArrayList<>();
      for (int at = 0; at < workbook.getNumberOfSheets(); at++) {
        if (!workbook.isSheetHidden(at) && !workbook.isSheetVeryHidden(at)) {
          List<Row> rows = new ArrayList<>();
          workbook.getSheetAt(at).forEach(row -> rows.add(convert(row, startsIn1904)));
          rows.removeIf(Objects::isNull);
          MergedCells merged = new MergedCells();
          workbook
              .getSheetAt(at)
              .getMergedRegions()
              .forEach(
                  range ->
                      merged.add(
                          range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1));
          for (int row = 1; row < rows.size(); row++) {
            rows.set(row, merged.fill(rows.get(row), rows.get(row - 1)));
          }
          sheets.add(new StoredSheet(workbook.getSheetName(at), rows));
        }
      }
      return sheets;
    } catch (UserException tooLarge) {
      throw tooLarge;
    } catch (RuntimeException fault) {
      throw new UserException(
          file.name() + " is damaged or has a password; save it again, without one", fault);
    }
  }

  private static Row convert(org.apache.poi.ss.usermodel.Row row, boolean startsIn1904) {
    List<String> cells =
        new ArrayList<>(Collections.nCopies(Math.max(row.getLastCellNum(), 0), ""));
    BitSet numberCells = new BitSet();
    for (var cell : row) {
      CellType type =
          cell.getCellType() == CellType.FORMULA
              ? cell.getCachedFormulaResultType()
              : cell.getCellType();
      numberCells.set(cell.getColumnIndex(), type == CellType.NUMERIC);
      cells.set(cell.getColumnIndex(), text(cell, type, startsIn1904));
    }
    return Row.of(row.getRowNum() + 1, cells, numberCells);
  }

  private static String text(Cell cell, CellType type, boolean startsIn1904) {
    switch (type) {
      case NUMERIC:
        var style = cell.getCellStyle();
        return ExcelNumbers.text(
            cell.getNumericCellValue(),
            style.getDataFormat(),
            style.getDataFormatString(),
            startsIn1904);
      case STRING:
        return Row.trim(cell.getStringCellValue());
      case BOOLEAN:
        return cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR:
        return "#ERROR";
      default:
        return "";
    }
  }
}
