package org.wsnsap.io.internal.sites;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsnsap.io.internal.field.MemoryBudget;
import org.wsnsap.io.internal.table.Row;
import org.wsnsap.io.internal.text.Line;
import org.wsnsap.io.internal.text.Numeral;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.xml.XmlFile;

/** Turns the cells of a workbook's sheets into text. */
final class XlsxCells {
  private static final int MOST_COLUMNS = 16_384;
  private static final int LETTERS = 26;
  private static final int BYTES_A_STRING = 64;

  /** Excel shows 15 digits, and saves -70.6552 as -70.65519999999999. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int MOST_TYPED_DIGITS = 12;
  private static final Pattern DATE_FORMAT_IDS = Pattern.compile("1[4-9]|2[0-2]|4[5-7]");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d*");

  private final TextFile workbook;
  private final MemoryBudget budget;
  private final List<String> strings = new ArrayList<>();
  private final Map<String, String> formats = new HashMap<>();
  private final BitSet dateStyles = new BitSet();

  XlsxCells(TextFile workbook, Optional<TextFile> sharedStrings, Optional<TextFile> styles) {
    this.workbook = workbook;
    this.budget = new MemoryBudget(workbook);
    sharedStrings.ifPresent(part -> XmlFile.walk(part, this::readStrings));
    styles.ifPresent(part -> XmlFile.walk(part, this::readStyles));
  }

  private void readStrings(XMLStreamReader xml) throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String text = value(xml);
      // The sites need the rest of the heap.
      budget.reserve(1, 2 * (BYTES_A_STRING + 2L * text.length()));
      strings.add(text);
    }
  }

  private void readStyles(XMLStreamReader xml) throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String list = XmlFile.name(xml);
      for (int style = 0; XmlFile.nextChild(xml); style++) {
        String id = XmlFile.attribute(xml, "numFmtId");
        if (list.equals("numFmts")) {
          Records.put(
              formats, id, LITERALS.matcher(XmlFile.attribute(xml, "formatCode")).replaceAll(""));
        } else if (list.equals("cellXfs")) {
          String code = formats.get(id);
          dateStyles.set(
              style,
              code == null
                  ? DATE_FORMAT_IDS.matcher(id).matches()
                  : DATE_CODE.matcher(code).find());
        }
        XmlFile.skip(xml);
      }
    }
  }

  /** Streams the rows that are not blank. A row's number serves as its line. */
  void forEachRow(TextFile sheet, Consumer<Row> action) {
    XmlFile.walk(
        sheet,
        xml -> {
          while (XmlFile.nextChild(xml)) {
            if (XmlFile.name(xml).equals("sheetData")) {
              readRows(xml, action);
            } else {
              XmlFile.skip(xml);
            }
          }
        });
  }

  private void readRows(XMLStreamReader xml, Consumer<Row> action) throws XMLStreamException {
    int line = 0;
    int widest = 0;
    while (XmlFile.nextChild(xml)) {
      line = Math.max(line + 1, index(XmlFile.attribute(xml, "r")));
      List<String> cells = readCells(xml, line);
      if (!cells.isEmpty()) {
        // A sheet does not save the empty cells at the end of a row.
        widest = Math.max(widest, cells.size());
        cells.addAll(Collections.nCopies(widest - cells.size(), ""));
        action.accept(new Row(line, "", cells, cells.get(0).startsWith("# ")));
      }
    }
  }

  private List<String> readCells(XMLStreamReader xml, int line) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    long length = 0;
    for (int column = 0; XmlFile.nextChild(xml); column++) {
      Matcher reference = REFERENCE.matcher(XmlFile.attribute(xml, "r"));
      if (reference.matches()) {
        column = reference.group(1).chars().reduce(0, (sum, c) -> LETTERS * sum + c - 'A' + 1) - 1;
      }
      String text = cell(xml, line).strip();
      length += text.length();
      if (column < cells.size() || column >= MOST_COLUMNS || length > Line.MAX_LENGTH) {
        throw workbook.error(line, "the row's cells are out of order, or past a limit");
      }
      if (!text.isEmpty()) {
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(text);
      }
    }
    return cells;
  }

  private String cell(XMLStreamReader xml, int line) throws XMLStreamException {
    String type = XmlFile.attribute(xml, "t");
    boolean date = dateStyles.get(Math.max(0, index(XmlFile.attribute(xml, "s"))));
    String value = value(xml);
    if (value.isEmpty()) {
      return value;
    }
    return switch (type) {
      case "s" -> shared(index(value.strip()), line);
      case "b" -> value.equals("1") ? "true" : "false";
      // A date is a count of days, which must not pass for a coordinate.
      case "", "n" -> date ? "date " + value : shown(value);
      default -> value;
    };
  }

  private String shared(int index, int line) {
    if (index < 0 || index >= strings.size()) {
      throw workbook.error(line, "a cell's text is missing: the workbook is damaged");
    }
    return strings.get(index);
  }

  private static int index(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
  }

  private static String shown(String value) {
    Optional<Numeral> numeral = Numeral.parse(value);
    if (numeral.isEmpty() || value.matches("\\d+")) {
      return value;
    }
    BigDecimal exact = BigDecimal.valueOf(numeral.get().value()).stripTrailingZeros();
    BigDecimal shown = exact.round(SHOWN).stripTrailingZeros();
    return (shown.precision() <= MOST_TYPED_DIGITS ? shown : exact).toPlainString();
  }

  /** Returns the text of a cell or a shared string, without formulas and phonetic guides. */
  private String value(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (XmlFile.nextChild(xml)) {
      switch (XmlFile.name(xml)) {
        case "v", "t" -> text.append(XmlFile.text(xml));
        case "is", "r" -> text.append(value(xml));
        default -> XmlFile.skip(xml);
      }
      if (text.length() > Line.MAX_LENGTH) {
        throw workbook.error(
            "a cell is longer than the limit of " + Line.MAX_LENGTH + " characters");
      }
    }
    return text.toString();
  }
}
