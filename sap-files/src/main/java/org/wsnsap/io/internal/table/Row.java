package org.wsnsap.io.internal.table;

import java.util.List;
import org.wsnsap.io.internal.text.Numeral;

/**
 * A row of a table that is not blank.
 *
 * @param line the line on which it starts
 * @param text that line, as it stands in the file
 * @param cells the cells, trimmed unless they were quoted; of a comment, those after its mark
 * @param comment whether the line is a comment: {@code #} and a space, {@code //} or a code fence
 */
public record Row(int line, String text, List<String> cells, boolean comment) {
  /** Returns the cell in a column, counted from 0; it is empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells, without the empty ones at the end. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns how many of the cells are numbers. */
  public int numbers() {
    return (int) cells.stream().filter(Numeral::isNumber).count();
  }

  /** Returns whether the row starts as {@code #7} does, which may be a cell or a comment. */
  public boolean startsWithHash() {
    return !comment && text.startsWith("#");
  }
}
