package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Field;

class SiteFormatsTest extends Inputs {
  private static byte[] sample(String name) throws IOException {
    try (InputStream in = SiteFormatsTest.class.getResourceAsStream("sites/" + name)) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "sites/expected.csv", numLinesToSkip = 1)
  void eachSampleHasItsOutcome(
      String name, String as, String flags, String outcome, String like, String says)
      throws IOException {
    Field clean = FieldReader.sites(file(sample(like)), 900).read().field();
    SiteReader reader = FieldReader.sites(file(sample(name)), 900);
    if (flags != null) {
      reader =
          flags.equals("--skip-bad-rows")
              ? reader.skipBadRows()
              : reader.columns(flags.substring("--columns ".length()));
    }
    if (outcome.equals("refuses")) {
      assertThatThrownBy(reader::read)
          .isInstanceOf(InputException.class)
          .hasMessageContaining(says);
      return;
    }
    LoadedField loaded = reader.read();
    assertThat(String.join("\n", loaded.warnings())).contains(says == null ? "" : says);
    if (!outcome.equals("warns")) {
      assertThat(loaded.field().size()).isEqualTo(clean.size());
      for (int site = 0; site < clean.size(); site++) {
        assertThat(loaded.field().id(site)).isEqualTo(clean.id(site));
        assertThat(loaded.field().distance(site, clean.position(site))).isCloseTo(0, within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lat,lon¶a,S 33° 30.0′,W070º15’00”",
        "id;lat;lon¶a;33,5 S;70,25°W",
        "id, lat, lon¶a, 33 30 00 S, 70 15 00 W",
        "id,lat,lon¶a,-33:30:00,70-15-00W",
        "id,lat,lon¶a,33d30m00s S,70 deg 15' 0'' West",
        "id,LatD,LatM,LatS,NS,LonD,LonM,LonS,EW¶a,33,30,0,S,70,15,0,W",
        "id,lat,min,lon,min¶a,-33,30,-70,15",
        "id,Latitude,,Longitude,¶a,-33,30,-70,15",
        "id,Lat Degrees,Lat Minutes,Lat Dir,Long Degrees,Long Minutes,Long Dir¶a,33,30,South,70,15,West",
        "id,lat,lon,p,q¶a,33.5,70.25,s,w",
        "id,lat_S,lon_W¶a,33.5,70.25",
        "id,Latitude (°N),Longitude (°W)¶a,-33.5,70.25",
        "id,lat,lon,lat_min,lat_max¶a,-33.5,-70.25,1,2",
        "id,lon_lat¶a,-70.25 -33.5",
        "id,GPS¶a,33°30'S 70°15'W",
        "id  Site name    lat     lon¶a   Old Mill 2  -33.5  -70.25",
        "id  note  lat     lon¶a         -33.5  -70.25",
        "Node ID Lat Lon Initial Energy¶a -33.5 -70.25 2",
        "\"lat\",\"lon\"¶\"a\",-33.5,-70.25",
        "{\"sites\":[{\"id\":\"a\",\"tags\":[{}],\"location\":{\"lat\":-33.5,\"lng\":\"-70.25\"}}]}",
        "[{\"type\":\"Feature\",\"id\":\"a\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[-70.25,-33.5]}}]",
        "<k:kml><k:Placemark><name><![CDATA[a]]></name><Point><coordinates> -70.25, -33.5 </coordinates></Point></k:Placemark></k:kml>"
      })
  void readsOtherSpellingsOfAPlace(String text) {
    assertThat(listing(sites(text))).isEqualTo("a(-33.5N -70.25E)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          lat,lon¶70W,33S                     ¦ the other axis
          lat,lon¶33S,70O                     ¦ is not a number
          lat,lon¶33°75',70                   ¦ is not a number
          lat,ns,lon,ew¶-33,N,70,W            ¦ contradicts
          lat,lon (W)¶1,2¶1,-2                ¦ only some numbers
          Tree tag X Y Age¶1 500 2 3          ¦ --columns id=1,x=2,y=3
          500.5 2.5 1 0¶7.5 9.5 1 0           ¦ --columns x=1,y=2
          id,pos¶a,"[-70.251, -33.5]"         ¦ --columns lon=pos,lat=pos
          $n($i) set X_ 1                     ¦ computes this position
          <!DOCTYPE gpx [<!ENTITY e "1">]><gpx><wpt lat="&e;" lon="2"/></gpx> ¦ not valid XML
          """)
  void refusesWhatCouldBeMisread(String text, String words) {
    assertThatThrownBy(() -> sites(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void warnsOfDegreesInAWideField() {
    LoadedField loaded = FieldReader.sites(file("x,y¶-70.123,-33.5¶-40.5,-3.25"), 50).read();

    assertThat(String.join("", loaded.warnings())).contains("--columns lon=x,lat=y");
  }

  @Test
  void skippedRowsTakeTheirDataWithThem() {
    LoadedField loaded =
        FieldReader.sites(file("id,lat,lon,demand¶a,0,0,1¶b,50,8,2¶c,-999,,3¶d,50,8,4"), RANGE)
            .skipBadRows()
            .read();

    assertThat(loaded.field().data("demand").stream().toArray()).containsExactly(2, 4);
    assertThat(warnings(loaded).get(0))
        .startsWith("left out 2 rows with no usable position: 'a' (line 2), 'c' (line 4)");
  }

  @Test
  void theFieldKnowsItsUnit() {
    assertThat(sites("x_km,y_km¶1,2").field().metresPerUnit()).isEqualTo(1000);
    assertThat(sites("x,y¶ft,ft¶1,2").field().metresPerUnit()).isEqualTo(0.3048);
  }

  private static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsKmzAndSharedStringsAndTakesNoDateForANumber() throws IOException {
    byte[] kmz = zip("doc.kml", new String(sample("pins.kml"), StandardCharsets.UTF_8));
    assertThat(FieldReader.sites(file(kmz), RANGE).read().field().size()).isEqualTo(10);

    byte[] book =
        zip(
            "xl/workbook.xml", "<workbook><sheets><sheet name='S' r:id='1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<R><R Id='1' Type='/worksheet' Target='a'/><R Type='/sharedStrings' Target='b'/><R Type='/styles' Target='c'/></R>",
            "xl/b", "<sst><si><t>x</t></si><si><r><t>y</t></r><rPh><t>z</t></rPh></si></sst>",
            "xl/c", "<s><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></s>",
            "xl/a",
                "<w><sheetData><row r='3'><c r='B3' t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row><c r='B4'><f>1+1</f><v>2</v></c><c><v>3</v></c></row><row><c r='B5' s='1'><v>45424</v></c><c><v>3</v></c></row></sheetData></w>");
    assertThat(listing(FieldReader.sites(file(book), RANGE).skipBadRows().read()))
        .isEqualTo("0(2 3)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "array.json",
        "book.xlsx",
        "cooja.csc",
        "degrees-minutes.tsv",
        "fixed-width.txt",
        "hemisphere-columns.csv",
        "ns2.tcl",
        "one-cell.csv",
        "packed.csv.gz",
        "pins.kml",
        "r-table.txt",
        "sequence.geojsons",
        "spaced-header.txt",
        "split-minutes.csv",
        "waypoints.gpx",
        "wkt.csv"
      })
  void aDamagedSampleGivesAFieldOrOneLine(String name) throws IOException {
    UniformRandomProvider random = new SplitMix64(1);
    String junk = "\"'\n ,;<>/&[]{}()$-.0SWe";
    for (int trial = 0; trial < 40; trial++) {
      byte[] bytes = sample(name);
      for (int left = random.nextInt(3); left >= 0; left--) {
        bytes[random.nextInt(bytes.length)] = (byte) junk.charAt(random.nextInt(junk.length()));
      }
      SiteReader reader = FieldReader.sites(file(bytes), RANGE);
      try {
        assertThat((trial % 2 == 0 ? reader : reader.skipBadRows()).read().description())
            .hasLineCount(1);
      } catch (InputException e) {
        assertThat(e.getMessage())
            .startsWith(folder.toString())
            .hasLineCount(1)
            .doesNotContain("Exception");
      }
    }
  }
}
