package org.wsnsap.io.internal.links;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.table.FormulaGuard;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.text.Warnings;

/**
 * A square table with a cell for each pair of nodes: a distance, a quality, or 1 for a link.
 *
 * @param top the ids above the columns; empty if there are none
 * @param firstLine the line of the first row of cells
 * @param margin 1 if each row starts with its id, else 0
 * @param size the number of nodes
 */
record Matrix(Table table, List<String> top, int firstLine, int margin, int size) {
  /** A narrower table of numbers may well be a list of links. */
  private static final int SURE_SIZE = 4;

  static Optional<Matrix> find(List<Table> readings, Graph graph) {
    for (Table table : readings) {
      List<Row> rows = LinkLayout.withoutComments(table);
      if (rows.size() > 1) {
        List<Matrix> found =
            layouts(table, rows).filter(matrix -> matrix.fits(rows, graph.columns())).toList();
        if (!found.isEmpty()) {
          return Optional.of(choose(found, rows, graph.warnings()));
        }
      }
    }
    return Optional.empty();
  }

  /** The first row and column of any symmetric matrix are alike, and so could be its ids. */
  private static Matrix choose(List<Matrix> found, List<Row> rows, Warnings warnings) {
    Matrix first = found.get(0);
    Optional<Matrix> bare =
        found.stream().filter(m -> m.margin == 0 && m.top.isEmpty()).findFirst();
    String corner = rows.get(0).cell(0);
    if (bare.isEmpty() || first.margin == 0 || !corner.equals(rows.get(1).cell(1))) {
      return first;
    }
    List<Long> ids =
        first.top.stream().filter(id -> id.matches("\\d{1,18}")).map(Long::valueOf).toList();
    if (ids.size() < first.size || !ids.equals(ids.stream().sorted().toList())) {
      return bare.get();
    }
    boolean labelled = !Numeral.isNumber(corner);
    warnings.add(
        ("the first row and column are taken for " + (labelled ? "ids" : "cells of the matrix"))
            + ": if they are ids, write a word such as id in the corner; if not, put 0 on the diagonal");
    return labelled ? first : bare.get();
  }

  private static Stream<Matrix> layouts(Table table, List<Row> rows) {
    Row first = rows.get(0);
    List<String> cells = first.cells().subList(0, first.width());
    int width = cells.size();
    int second = rows.get(1).line();
    return Stream.of(
        new Matrix(table, cells.subList(1, width), second, 1, width - 1),
        new Matrix(table, cells, second, 1, width),
        new Matrix(table, List.of(), first.line(), 0, width),
        new Matrix(table, cells, second, 0, width),
        new Matrix(table, List.of(), first.line(), 1, width - 1));
  }

  private boolean fits(List<Row> head, LinkColumns columns) {
    List<Row> rows = head.stream().filter(row -> row.line() >= firstLine).toList();
    boolean wideOrCornered = size > 2 || head.get(0).cell(0).isEmpty();
    boolean plausible =
        !columns.measure().isEmpty()
            || (wideOrCornered
                && rows.stream().allMatch(row -> row.cells().size() >= size + margin));
    if (!plausible || size < 2 || rows.size() > size) {
      return false;
    }
    if (top.contains("") || Set.copyOf(top).size() < top.size()) {
      return false;
    }
    return hasCells(head, rows, columns);
  }

  private boolean hasCells(List<Row> head, List<Row> rows, LinkColumns columns) {
    if (!IntStream.range(0, rows.size()).allMatch(index -> isRow(rows.get(index), index))) {
      return false;
    }
    boolean hollow = IntStream.range(0, rows.size()).allMatch(i -> isNothing(cell(rows.get(i), i)));
    if (margin == 1 && !top.isEmpty()) {
      return hollow || size >= SURE_SIZE || !Numeral.isNumber(head.get(0).cell(0));
    }
    return hollow && isSquare(rows, columns);
  }

  /** Without ids on both sides, only its shape tells a matrix from a list. */
  private boolean isSquare(List<Row> rows, LinkColumns columns) {
    if (size >= SURE_SIZE) {
      return rows.size() >= SURE_SIZE;
    }
    boolean mirrored =
        rows.size() == size
            && size > 2
            && IntStream.range(0, size * size)
                .allMatch(
                    k ->
                        cell(rows.get(k / size), k % size)
                            .equals(cell(rows.get(k % size), k / size)));
    return mirrored || (rows.size() == size && columns.measure().equals("matrix"));
  }

  private String cell(Row row, int column) {
    return row.cell(margin + column);
  }

  private static boolean isNothing(String cell) {
    return Numeral.parse(cell).map(number -> number.value() == 0).orElse(true);
  }

  /** A row is whole, or stops at the diagonal. One with an id has that of its column. */
  private boolean isRow(Row row, int index) {
    boolean labelled = margin == 1 && !top.isEmpty();
    int cells = row.cells().size() - margin;
    return index < size
        && row.width() - margin <= size
        && (cells >= size || (labelled && (cells == index || cells == index + 1)))
        && (!labelled
            || top.get(index).equals(row.cell(0))
            || (cells >= size && top.contains(row.cell(0))))
        && row.cells().stream().skip(margin).allMatch(Measures::isValue);
  }

  String read(Graph graph) {
    TextFile file = graph.file();
    graph.measures().partedBy(table.separator());
    if (top.isEmpty() && margin == 0) {
      graph.declareNumbered(Integer.toString(size), firstLine);
    }
    top.forEach(id -> graph.node(FormulaGuard.removeLeading(id), firstLine));
    BitSet seen = new BitSet();
    int index = 0;
    try (Rows rows = table.rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() >= firstLine && !LinkLayout.isComment(row)) {
          if (!isRow(row, index)) {
            throw file.error(
                row.line(), "this is no row of a matrix of " + size + " by " + size + " numbers");
          }
          int site =
              margin == 0 ? index : graph.node(FormulaGuard.removeLeading(row.cell(0)), row.line());
          seen.set(site);
          add(row, site, graph);
          index++;
        }
      }
    }
    if (seen.cardinality() != size) {
      throw file.error(
          "the matrix has "
              + size
              + " columns, but rows for "
              + Phrases.count(seen.cardinality(), "node"));
    }
    return "in a matrix";
  }

  private void add(Row row, int site, Graph graph) {
    for (int other = 0; other < size; other++) {
      String cell = cell(row, other);
      if (other == site || Measures.isMissing(cell)) {
        continue;
      }
      if (graph.measures().wanted()
          || Numeral.parse(cell).filter(n -> n.value() == 1).isPresent()) {
        graph.link(row.line(), site, other, cell);
      } else if (!isNothing(cell)) {
        throw graph
            .file()
            .error(
                row.line(),
                "this is a matrix of more than 0 and 1: give --columns distance=matrix and --range,"
                    + " or --columns quality=matrix and --min-quality");
      }
    }
  }
}
