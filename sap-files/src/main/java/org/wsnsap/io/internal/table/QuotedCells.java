package org.wsnsap.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Lines;
import org.wsnsap.io.internal.text.TextFile;

/**
 * Splits the rows that hold quotes, with Commons CSV. The parser is fed one line at a time, so it
 * never sees a comment, and it takes a further line only while a quote is open.
 */
final class QuotedCells {
  private final TextFile file;
  private final Lines lines;
  private final Separator separator;
  private final Iterator<CSVRecord> records;

  /** The ends of the current row's lines. The parser gets LF: after a CR it would look ahead. */
  private final Deque<String> lineEnds = new ArrayDeque<>();

  private Reader pending = Reader.nullReader();
  private int rowLength;

  QuotedCells(TextFile file, Lines lines, Separator separator) {
    this.file = file;
    this.lines = lines;
    this.separator = separator;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator.symbol())
            .setIgnoreSurroundingSpaces(true)
            // In this mode an empty cell is null, unless it was quoted.
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get();
    try {
      records = CSVParser.parse(new Feed(), format).iterator();
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  /** Returns the cells of the row that starts with a line. */
  List<String> split(Line first) {
    lineEnds.clear();
    rowLength = 0;
    offer(first);
    List<String> cells = new ArrayList<>();
    try {
      for (String cell : records.next()) {
        if (cell != null) {
          cells.add(withLineEnds(cell));
        } else if (separator != Separator.SPACES) {
          cells.add("");
        }
      }
    } catch (UncheckedIOException e) {
      String cause = "a quote in this row is not closed, or text follows the closing quote";
      throw new InputException(file.remark(first.number(), cause), e);
    }
    return cells;
  }

  private void offer(Line line) {
    pending = new StringReader(separator.normalise(line.text()) + "\n");
    lineEnds.add(line.end());
    rowLength += line.text().length() + 1;
  }

  private String withLineEnds(String cell) {
    if (cell.indexOf('\n') < 0) {
      return cell;
    }
    StringBuilder restored = new StringBuilder();
    cell.chars().forEach(c -> restored.append(c == '\n' ? lineEnds.remove() : (char) c));
    return restored.toString();
  }

  /** Ends early in an overlong row, which the parser then reports as an open quote. */
  private final class Feed extends Reader {
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = pending.read(buffer, offset, length);
      if (count >= 0 || rowLength > Line.MAX_LENGTH) {
        return count;
      }
      Line next = lines.next();
      if (next != null) {
        offer(next);
      }
      return pending.read(buffer, offset, length);
    }

    @Override
    public void close() {}
  }
}
