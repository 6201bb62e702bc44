package org.wsnsap.io.study.internal.folder;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.InputException;
import org.wsnsap.io.internal.output.OutputFile;
import org.wsnsap.io.internal.table.FormulaGuard;

/**
 * A CSV file that grows a row at a time, and whose rows are found again by their offsets.
 *
 * <p>A row is one line, written by one call, and counts only once its line feed is there. So a
 * killed process leaves at most an unfinished last line, which opening cuts off.
 */
public final class Journal implements Closeable {
  /** The dialect of the tables that grow by a row a run. */
  public static final CSVFormat CSV = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** The columns that may hold a user's words, which a spreadsheet must not run. */
  private static final Set<String> TEXTS = Set.of("instance", "setting", "terms", "error");

  /** A row outlives the process at once. Waiting for the device each time would be too slow. */
  private static final long SYNC_NANOS = 1_000_000_000;

  private final Path path;
  private final List<String> columns;
  private final RandomAccessFile file;
  private final byte[] block = new byte[2048];
  private long end;
  private long synced = System.nanoTime();

  private Journal(Path path, List<String> columns) throws IOException {
    this.path = path;
    this.columns = columns;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  static Journal open(Path path, List<String> columns) throws IOException {
    Journal journal = new Journal(path, columns);
    try {
      journal.recover();
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.file.close();
      throw e;
    }
  }

  private void recover() throws IOException {
    for (end = file.length(); end > 0; end--) {
      file.seek(end - 1);
      if (file.read() == '\n') {
        break;
      }
    }
    if (end > 0 && !new String(line(0), UTF_8).strip().equals(String.join(",", columns))) {
      throw new InputException(path + ", line 1: these are not the columns of a study of format 1");
    }
    if (end < file.length()) {
      file.setLength(end);
    }
    if (end == 0) {
      append(columns);
    }
  }

  /** Adds a row whose cells hold no line breaks, and returns its offset. */
  public long append(List<String> cells) throws IOException {
    byte[] line =
        (CSV.format(withTexts(cells, FormulaGuard::add).toArray()) + "\n").getBytes(UTF_8);
    long offset = end;
    file.seek(offset);
    file.write(line);
    end += line.length;
    if (System.nanoTime() - synced > SYNC_NANOS) {
      file.getFD().sync();
      synced = System.nanoTime();
    }
    return offset;
  }

  /**
   * Shows a reader each row and its offset. What the reader refuses gains the row's line number.
   */
  public void scan(ObjLongConsumer<List<String>> reader) throws IOException {
    long number = 2;
    for (long offset = line(0).length + 1L; offset < end; number++) {
      byte[] line = line(offset);
      try {
        if (line.length > 1) {
          show(reader, cells(line), offset);
        }
      } catch (IllegalArgumentException | UncheckedIOException e) {
        String cause = Phrases.excerpt(String.valueOf(e.getMessage()));
        throw new InputException(
            path
                + ", line "
                + number
                + ": this is no row of this study ("
                + cause
                + "): delete the line to go on",
            e);
      }
      offset += line.length + 1;
    }
  }

  /** A row does not say which version guarded its texts, so a refused one is read as 0.1.0's. */
  private void show(ObjLongConsumer<List<String>> reader, List<String> cells, long offset) {
    List<String> current = withTexts(cells, FormulaGuard::remove);
    try {
      reader.accept(current, offset);
    } catch (IllegalArgumentException e) {
      List<String> earlier = withTexts(cells, FormulaGuard::removeLeading);
      if (earlier.equals(current)) {
        throw e;
      }
      reader.accept(earlier, offset);
    }
  }

  /** Returns the row at an offset. */
  public List<String> read(long offset) throws IOException {
    return withTexts(cells(line(offset)), FormulaGuard::remove);
  }

  /** Replaces the file by some of its rows, in a new order. This ends the journal's use. */
  public void closeInOrder(LongStream offsets) throws IOException {
    OutputFile.write(
        path,
        out -> {
          for (PrimitiveIterator.OfLong each =
                  LongStream.concat(LongStream.of(0), offsets).iterator();
              each.hasNext(); ) {
            out.write(new String(line(each.nextLong()), UTF_8));
            out.write('\n');
          }
          // Windows replaces no file that is open.
          file.close();
        });
  }

  private List<String> cells(byte[] line) throws IOException {
    try (CSVParser parser = CSVParser.parse(new String(line, UTF_8), CSV)) {
      List<CSVRecord> rows = parser.getRecords();
      checkArgument(
          rows.size() == 1 && rows.get(0).size() == columns.size(),
          "it needs %s cells",
          columns.size());
      return rows.get(0).toList();
    }
  }

  private List<String> withTexts(List<String> cells, UnaryOperator<String> change) {
    List<String> changed = new ArrayList<>(cells);
    for (int i = 0; i < columns.size(); i++) {
      if (TEXTS.contains(columns.get(i))) {
        changed.set(i, change.apply(cells.get(i)));
      }
    }
    return changed;
  }

  private byte[] line(long offset) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    file.seek(offset);
    for (int count; (count = file.read(block)) > 0; ) {
      int length = 0;
      while (length < count && block[length] != '\n') {
        length++;
      }
      line.write(block, 0, length);
      if (length < count) {
        break;
      }
    }
    return line.toByteArray();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
