package org.wsnsap.io.internal.sites;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.table.FormulaGuard;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Rows;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.objectives.SiteRule;

/** Reads a table with one site a row. */
final class SiteTable {
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]+[!?]|#+)");
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?totals?:?|average:?");

  private final TextFile file;
  private final Sites sites;
  private final TableLayout layout;
  private final Columns columns;
  private final List<Role> ruleRoles;
  private final int labelColumn;
  private final Matcher total = TOTAL.matcher("");
  private final DecimalMarks marks = new DecimalMarks();

  /** The cells of a complete row, without those for rules at its end, which are often left out. */
  private final int fewestCells;

  /** The most cells that a row has without raising a doubt: the header's, or the first site's. */
  private int mostCells;

  private SiteTable(TextFile file, ColumnSpec spec, DataReader data) {
    this.file = file;
    this.sites = new Sites(file, data);
    this.layout = TableLayout.find(file, spec, sites.warnings());
    this.columns = layout.columns();
    this.ruleRoles = columns.byRole().keySet().stream().filter(Role::isRule).toList();
    this.labelColumn = columns.byRole().getOrDefault(Role.ID, 0);
    int cells = layout.width();
    while (cells > 0 && isOptional(cells - 1)) {
      cells--;
    }
    this.fewestCells = cells;
  }

  private boolean isOptional(int column) {
    return ruleRoles.stream().anyMatch(role -> columns.of(role) == column)
        || (!columns.header().texts().isEmpty() && columns.header().texts().get(column).isEmpty());
  }

  static Sites read(TextFile file, ColumnSpec spec, DataReader data) {
    SiteTable table = new SiteTable(file, spec, data);
    table.findData();
    try (Rows rows = table.layout.table().rows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        table.add(row);
      }
    }
    return table.finish(spec);
  }

  /** Any column that holds no id, coordinate or rule may hold data. */
  private void findData() {
    List<String> names = columns.header().texts();
    Set<Integer> taken = new HashSet<>();
    columns
        .byRole()
        .forEach(
            (role, column) -> {
              if (role.isData()) {
                String name = column < names.size() ? names.get(column) : "";
                sites.data().assign(role, column, name, source(column, name));
              } else {
                taken.add(column);
              }
            });
    for (int column = 0; column < names.size(); column++) {
      if (!taken.contains(column)) {
        sites.data().offer(column, names.get(column), source(column, names.get(column)));
      }
    }
  }

  private static String source(int column, String name) {
    return name.isBlank() ? "column " + (column + 1) : "the column " + Phrases.quote(name.strip());
  }

  private void add(Row row) {
    if (row.comment() || isBareComment(row)) {
      if (layout.isSite(row) || layout.isSite(withMarkAsCell(row))) {
        sites.warnings().add(row.line(), "this site is left out, as its line is a comment");
      }
    } else if (row.line() >= layout.firstLine()) {
      if (sites.size() == 0 && statesUnits(row)) {
        sites.warnings().add(row.line(), "this line is taken for units, not a site");
      } else {
        checkIsNoTotal(row);
        checkWidth(row);
        addSite(row);
      }
    }
  }

  /** Where spaces part the cells, a comment's mark may as well be an id. */
  private Row withMarkAsCell(Row comment) {
    List<String> cells = new ArrayList<>(comment.cells());
    if (layout.table().separator() == Separator.SPACES) {
      cells.add(0, "#");
    }
    return new Row(comment.line(), comment.text(), cells, false);
  }

  /** Tells {@code #note} from a site whose id is {@code #7}, or whose x is {@code #N/A}. */
  private static boolean isBareComment(Row row) {
    return row.startsWithHash()
        && row.width() == 1
        && row.cells().size() == 1
        && !SPREADSHEET_ERROR.matcher(row.cell(0)).matches();
  }

  private static boolean statesUnits(Row row) {
    return row.cells().stream()
        .allMatch(cell -> cell.isEmpty() || cell.equals("-") || ColumnName.of(cell).isUnit());
  }

  private void checkIsNoTotal(Row row) {
    if (total.reset(row.cell(0)).matches() || total.reset(row.cell(labelColumn)).matches()) {
      throw file.error(row.line(), "this row looks like a total, not a site: remove it");
    }
  }

  /** A cell too many or too few may have shifted the coordinates into other columns. */
  private void checkWidth(Row row) {
    int cells = row.cells().size();
    if (row.width() > layout.width()) {
      throw file.error(
          row.line(),
          ("the row has " + row.width() + " cells, not " + layout.width() + ": ")
              + (layout.table().separator() == Separator.COMMA
                  ? "put quotes around a cell that holds a comma, as a decimal comma does"
                  : "put quotes around a cell that holds the separator"));
    }
    if (sites.size() == 0) {
      mostCells = Math.max(layout.width(), cells);
    }
    boolean mayHaveShifted = cells > mostCells && !columns.coordinates().contains(fewestCells - 1);
    if (cells < fewestCells || mayHaveShifted) {
      sites.warnings().add(row.line(), "the row is not as long as the others: check its columns");
    }
  }

  private void addSite(Row row) {
    int line = row.line();
    if (columns.has(Role.LAT)) {
      String advice = "if the columns hold something else, say so with --columns";
      sites.addPlace(line, number(row, Role.LAT), number(row, Role.LON), advice);
    } else {
      double x = number(row, Role.X);
      double y = number(row, Role.Y);
      sites.addPoint(line, x, y, columns.has(Role.Z) ? number(row, Role.Z) : 0);
    }
    if (columns.has(Role.ID)) {
      sites.name(line, FormulaGuard.remove(row.cell(columns.of(Role.ID))));
    }
    if (row.startsWithHash()) {
      sites.warnings().add(line, "this line is read as a site; a comment has a space after its #");
    }
    Set<SiteRule> rules = EnumSet.noneOf(SiteRule.class);
    for (Role role : ruleRoles) {
      rules.addAll(RuleWords.parse(file, line, role, row.cell(columns.of(role))));
    }
    sites.rule(line, rules);
    sites.data().add(line, row::cell);
  }

  private double number(Row row, Role role) {
    int column = columns.of(role);
    String text = row.cell(column);
    Optional<Numeral> numeral = Numeral.parse(text);
    if (column >= layout.width() && text.isEmpty()) {
      throw file.error(
          row.line(),
          role.key()
              + " is to come from column "
              + (column + 1)
              + ", but the table has "
              + Phrases.count(layout.width(), "column"));
    }
    if (numeral.isEmpty()) {
      throw file.error(
          row.line(),
          (role.key() + " (column " + (column + 1) + ") is ")
              + (text.isBlank() ? "empty" : Phrases.quote(text) + ", which is not a number"));
    }
    // Degrees never reach a thousand, so any mark in them is the decimal one.
    boolean ambiguous = numeral.get().ambiguous() && !columns.has(Role.LAT);
    marks.note(row.line(), text, numeral.get().mark(), ambiguous);
    return numeral.get().value();
  }

  private Sites finish(ColumnSpec spec) {
    sites.noteColumns();
    for (Map.Entry<Role, Integer> entry : columns.byRole().entrySet()) {
      if (entry.getValue() >= layout.width()) {
        throw file.error("--columns puts " + entry.getKey().key() + " past the last column");
      }
    }

    marks.doubt(layout.table().separator()).ifPresent(this::report);
    sites.data().finish(marks, layout.table().separator());
    if (!columns.has(Role.LAT)) {
      warnOfUnusedHeight(spec);
    }
    sites.describe("the columns " + columns.describe(), columns.unit());
    return sites;
  }

  private void report(DecimalMarks.Doubt doubt) {
    if (doubt.serious()) {
      throw file.error(doubt.line(), doubt.refusal());
    }
    sites.warnings().add(doubt.line(), doubt.question() + "; it is read as a decimal mark");
  }

  private void warnOfUnusedHeight(ColumnSpec spec) {
    if (columns.has(Role.Z) || spec.mentions(Role.Z) || spec.givesPosition()) {
      return;
    }
    IntStream.range(0, layout.width())
        .filter(column -> columns.header().name(column).isHeight())
        .limit(1)
        .mapToObj(
            column ->
                ("the column " + Phrases.quote(columns.header().label(column)) + " is not used:")
                    + (" give --columns z=" + (column + 1) + " to count it in distances"))
        .forEach(sites.warnings()::add);
  }
}
