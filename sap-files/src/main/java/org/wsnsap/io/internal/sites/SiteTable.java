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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Columns;
import org.wsnsap.io.internal.columns.Header;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.columns.Unit;
import org.wsnsap.io.internal.table.FormulaGuard;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.table.Table;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.objectives.SiteRule;

/** Reads a table with one site a row. Every format that has columns comes through here. */
final class SiteTable {
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]+[!?]|#+)");
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?totals?:?|average:?");

  private final TextFile file;
  private final Sites sites;
  private final TableLayout layout;
  private final Columns columns;
  private final List<Role> ruleRoles;
  private final int labelColumn;
  private final boolean labelled;
  private final Matcher total = TOTAL.matcher("");
  private final DecimalMarks marks = new DecimalMarks();
  private final PositionCells positions;
  private final IdAdvice idAdvice;
  private Optional<Unit> unit;

  /** Only a table that this library wrote has guards within its ids. */
  private final boolean savedPlan;

  /** The cells of a complete row, without those for rules at its end, which are often left out. */
  private final int fewestCells;

  /** The most cells that a row has without raising a doubt: the header's, or the first site's. */
  private int mostCells;

  private SiteTable(Sites sites, TableLayout layout) {
    this.file = sites.file();
    this.sites = sites;
    this.layout = layout;
    this.columns = layout.columns();
    this.ruleRoles = columns.byRole().keySet().stream().filter(Role::isRule).toList();
    this.labelColumn = columns.byRole().getOrDefault(Role.ID, 0);
    this.labelled = !columns.coordinates().contains(labelColumn);
    this.positions = new PositionCells(sites, layout, marks);
    this.unit = columns.unit();
    this.savedPlan = columns.header().texts().containsAll(List.of("id", "mode", "head"));
    boolean numbered = !columns.has(Role.ID) && !sites.spec().mentions(Role.ID);
    this.idAdvice =
        new IdAdvice(
            columns.header(),
            IntStream.range(0, numbered ? columns.header().texts().size() : 0)
                .filter(c -> !columns.byRole().containsValue(c))
                .filter(c -> ColumnName.dataRole(columns.header().label(c)).isEmpty())
                .boxed()
                .toList());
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

  /** Reads delimited text, under the separator that suits it. */
  static void readText(Sites sites) {
    List<Table> tables = Table.readings(sites.file());
    List<Sheet> readings = tables.stream().map(Sheet::of).toList();
    TableLayout layout =
        TableLayout.headed(readings, sites)
            .orElseGet(
                () -> {
                  UnnamedTable unnamed = new UnnamedTable(readings, sites);
                  tables.get(readings.indexOf(unnamed.sheet())).checkHead();
                  return unnamed.layout();
                });
    read(sites, layout, "the columns ");
  }

  /**
   * Reads the rows of a table.
   *
   * @param origin what stands before the columns in the description
   */
  static void read(Sites sites, TableLayout layout, String origin) {
    SiteTable table = new SiteTable(sites, layout);
    Columns columns = layout.columns();
    if (columns.has(Role.X)) {
      sites.noteFlatColumns(
          columns.header().reference(columns.of(Role.X)),
          columns.header().reference(columns.of(Role.Y)));
    }
    table.findData();
    layout.sheet().rows().forEach(table::add);
    table.finish(origin);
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
      if (layout.typed() && sites.size() == 0 && Sheet.statesUnits(row)) {
        readUnits(row);
      } else {
        tryAddSite(row);
      }
    }
  }

  private void readUnits(Row row) {
    sites.warnings().add(row.line(), "this line is taken for units, not a site");
    if (columns.has(Role.X)) {
      List<Unit> units =
          Stream.concat(
                  unit.stream(),
                  columns.coordinates().stream()
                      .flatMap(c -> ColumnName.of(row.cell(c)).unit().stream()))
              .distinct()
              .toList();
      if (units.size() > 1) {
        throw file.error(
            row.line(),
            "the coordinates are in "
                + units.get(0)
                + " and in "
                + units.get(1)
                + ": use one unit");
      }
      unit = units.stream().findFirst().filter(stated -> stated != Unit.DEGREES);
    }
  }

  private void tryAddSite(Row row) {
    String label = labelled ? row.cell(labelColumn) : "";
    try {
      checkIsNoTotal(row);
      if (!sites.skipsBadRows()) {
        checkIsNotTooWide(row);
      }
      positions.add(row, label);
      checkWidth(row);
      addSite(row);
    } catch (NoPosition e) {
      sites.leaveOut(row.line(), label, e);
    }
  }

  /** Where spaces part the cells, a comment's mark may as well be an id. */
  private Row withMarkAsCell(Row comment) {
    List<String> cells = new ArrayList<>(comment.cells());
    if (layout.sheet().separator() == Separator.SPACES) {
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

  private void checkIsNoTotal(Row row) throws NoPosition {
    if (layout.typed()
        && (total.reset(row.cell(0)).matches() || total.reset(row.cell(labelColumn)).matches())) {
      throw new NoPosition("this row looks like a total, not a site");
    }
  }

  /** The cells of a workbook cannot shift, and come with no text of their line. */
  private void checkIsNotTooWide(Row row) {
    if (row.width() > layout.width() && !row.text().isEmpty()) {
      throw file.error(
          row.line(),
          ("the row has " + row.width() + " cells, not " + layout.width() + ": ")
              + (layout.sheet().separator() == Separator.COMMA
                  ? "put quotes around a cell that holds a comma, as a decimal comma does"
                  : "put quotes around a cell that holds the separator"));
    }
  }

  /** A cell too many or too few may have shifted the coordinates into other columns. */
  private void checkWidth(Row row) {
    checkIsNotTooWide(row);
    int cells = row.text().isEmpty() ? layout.width() : row.cells().size();
    if (sites.size() == 1) {
      mostCells = Math.max(layout.width(), cells);
    }
    boolean mayHaveShifted = cells > mostCells && !columns.coordinates().contains(fewestCells - 1);
    if (cells < fewestCells || mayHaveShifted) {
      sites.warnings().add(row.line(), "the row is not as long as the others: check its columns");
    }
  }

  private void addSite(Row row) {
    int line = row.line();
    idAdvice.note(row);
    if (columns.has(Role.ID)) {
      String id = row.cell(columns.of(Role.ID));
      sites.name(line, savedPlan ? FormulaGuard.remove(id) : FormulaGuard.removeLeading(id));
    }
    if (row.startsWithHash()) {
      sites.warnings().add(line, "this line is read as a site; a comment has a space after its #");
    }
    Set<SiteRule> rules = EnumSet.noneOf(SiteRule.class);
    boolean gateway = false;
    for (Role role : ruleRoles) {
      Set<SiteRule> own = RuleWords.parse(file, line, role, row.cell(columns.of(role)));
      rules.addAll(own);
      gateway |= role == Role.GATEWAY && !own.isEmpty();
    }
    sites.rule(line, rules, gateway);
    sites.data().add(line, row::cell);
  }

  private void finish(String origin) {
    positions.finish();
    for (Map.Entry<Role, Integer> entry : columns.byRole().entrySet()) {
      if (entry.getValue() >= layout.width()) {
        throw file.error("--columns puts " + entry.getKey().key() + " past the last column");
      }
    }

    marks.doubt(layout.sheet().separator()).ifPresent(this::report);
    sites.data().finish(marks, layout.sheet().separator());
    if (!columns.has(Role.LAT)) {
      warnOfUnusedHeight(layout.spec());
    }
    Header header = columns.header();
    idAdvice
        .best()
        .map(
            column ->
                IdAdvice.warning(
                    "the column " + Phrases.quote(header.label(column)),
                    sites.spec().with("id=" + header.reference(column)).flag()))
        .ifPresent(sites.warnings()::add);
    String further =
        positions.furtherColumns().stream().map(header::label).collect(Collectors.joining(", "));
    sites.describe(
        origin + columns.describe() + (further.isEmpty() ? "" : ", with " + further), unit);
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
                    + (" give "
                        + spec.with("z=" + (column + 1)).flag()
                        + " to count it in distances"))
        .forEach(sites.warnings()::add);
  }
}
