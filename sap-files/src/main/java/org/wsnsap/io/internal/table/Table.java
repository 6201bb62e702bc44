package org.wsnsap.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.TextFile;

/**
 * A file as one separator splits it. A reader looks at the head of each of the file's {@linkplain
 * #readings readings}, picks the one that makes sense to it, and streams its rows.
 */
public final class Table {
  private static final int HEAD_ROWS = 1000;

  private final TextFile file;
  private final Separator separator;
  private final List<Row> head;

  /** What cut the head short. Under the wrong separator, that is no fault of the file's. */
  private final @Nullable InputException flaw;

  private Table(TextFile file, Separator separator, List<Row> head, @Nullable InputException flaw) {
    this.file = file;
    this.separator = separator;
    this.head = List.copyOf(head);
    this.flaw = flaw;
  }

  /** Returns the file under each separator in order, or under the one that it declares. */
  public static List<Table> readings(TextFile file) {
    String firstLine = file.start().lines().findFirst().orElse("");
    return Separator.declaredBy(firstLine)
        .map(Stream::of)
        .orElseGet(() -> Stream.of(Separator.values()))
        .map(separator -> read(file, separator))
        .toList();
  }

  private static Table read(TextFile file, Separator separator) {
    List<Row> head = new ArrayList<>();
    try (Rows rows = new Rows(file, separator)) {
      int room = Line.MAX_LENGTH / 4;
      while (head.size() < HEAD_ROWS && room > 0) {
        Row row = rows.next();
        if (row == null) {
          break;
        }
        head.add(row);
        room -= row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
      }
      return new Table(file, separator, head, null);
    } catch (InputException e) {
      return new Table(file, separator, head, e);
    }
  }

  /** Returns the file. */
  public TextFile file() {
    return file;
  }

  /** Returns what parts the cells. */
  public Separator separator() {
    return separator;
  }

  /** Returns the first rows, comments among them: up to a thousand, and none past a broken one. */
  public List<Row> head() {
    return head;
  }

  /** Throws the error that cut the head short, if one did. */
  public void checkHead() {
    if (flaw != null) {
      throw flaw;
    }
  }

  /** Opens all the rows, from the first. */
  public Rows rows() {
    return new Rows(file, separator);
  }
}
