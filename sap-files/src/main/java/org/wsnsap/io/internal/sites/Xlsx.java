package org.wsnsap.io.internal.sites;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Archive;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.io.internal.xml.XmlFile;

/** Reads the sheet of an Excel workbook that holds sites. Formulas give their saved values. */
final class Xlsx {
  private final Sites sites;
  private final TextFile workbook;

  /** The part of the archive for each relationship's id, and for each kind of relationship. */
  private final Map<String, String> parts = new HashMap<>();

  /** The relationship of each visible sheet, by its name. */
  private final Map<String, String> sheets = new LinkedHashMap<>();

  private Xlsx(Sites sites) {
    this.sites = sites;
    this.workbook = sites.file();
  }

  static void read(Sites sites) {
    Xlsx book = new Xlsx(sites);
    XmlFile.walk(
        Archive.beside(book.workbook, "xl/_rels/workbook.xml.rels"), book::readRelationships);
    XmlFile.walk(book.workbook, book::readSheetNames);
    book.readSites();
  }

  private void readRelationships(XMLStreamReader xml) throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      String target = XmlFile.attribute(xml, "Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = XmlFile.attribute(xml, "Type");
      String kind = type.substring(type.lastIndexOf('/') + 1);
      Records.put(parts, kind.equals("worksheet") ? XmlFile.attribute(xml, "Id") : kind, part);
      XmlFile.skip(xml);
    }
  }

  private void readSheetNames(XMLStreamReader xml) throws XMLStreamException {
    while (XmlFile.nextChild(xml)) {
      if (XmlFile.name(xml).equals("sheet")
          && !XmlFile.attribute(xml, "state").matches("hidden|veryHidden")) {
        Records.put(sheets, XmlFile.attribute(xml, "name"), XmlFile.attribute(xml, "id"));
      }
      readSheetNames(xml);
    }
  }

  private Optional<TextFile> part(String key) {
    return Optional.ofNullable(parts.get(key)).map(name -> Archive.beside(workbook, name));
  }

  /** Takes the first sheet whose header names a position, or else the first with any rows. */
  private void readSites() {
    XlsxCells cells = new XlsxCells(workbook, part("sharedStrings"), part("styles"));
    Sheet chosen = null;
    String chosenName = "";
    boolean settled = false;
    for (Map.Entry<String, String> entry : sheets.entrySet()) {
      Optional<TextFile> part = part(entry.getValue());
      Sheet sheet =
          Sheet.of(
              workbook, Separator.TAB, action -> part.ifPresent(p -> cells.forEachRow(p, action)));
      boolean placed =
          sheet.head().stream().anyMatch(row -> TableLayout.isHeader(sheet, row, sites.spec()));
      if (settled && placed) {
        sites
            .warnings()
            .add(
                "the sheet "
                    + Phrases.quote(entry.getKey())
                    + " has positions too, and is not read");
      } else if (placed || (chosen == null && !sheet.head().isEmpty())) {
        chosen = sheet;
        chosenName = entry.getKey();
        settled = placed;
      }
    }
    if (chosen == null) {
      throw workbook.error("the workbook has no visible sheet with rows");
    }
    List<Sheet> readings = List.of(chosen);
    SiteTable.read(
        sites,
        TableLayout.headed(readings, sites)
            .orElseGet(() -> new UnnamedTable(readings, sites).layout()),
        "the sheet " + Phrases.quote(chosenName) + ", ");
  }
}
