package org.pqlayout.formats.shared.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the fields that a row may fill, so that rare attributes cost no time in other rows. */
final class FieldIndex {
  private final List<Field> common = new ArrayList<>();
  private final Map<Integer, List<Field>> rareByRow = new HashMap<>();

  FieldIndex(Iterable<Field> fields) {
    for (Field field : fields) {
      if (field.isRare()) {
        field
            .rareRows()
            .forEach(row -> rareByRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(field));
      } else {
        common.add(field);
      }
    }
  }

  List<Field> at(int row) {
    List<Field> rare = rareByRow.get(row);
    return rare == null
        ? common
        : Stream.concat(common.stream(), rare.stream()).collect(Collectors.toList());
  }
}
