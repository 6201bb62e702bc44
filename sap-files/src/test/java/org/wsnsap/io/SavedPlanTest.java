package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

class SavedPlanTest {
  private static final Field NAMED =
      Field.of(
              List.of(
                  new Point(0, 0),
                  new Point(3, 4),
                  new Point(-1.5, 0),
                  new Point(30, 0),
                  new Point(8, 6)),
              10)
          .withIds(List.of("=1+1", "gate, north", "<b>", "sø", "007"));
  private static final Allocation MODES = Allocation.parse("13302");
  private static final Path SAVED = Path.of("src/test/resources/org/wsnsap/io");

  @TempDir Path directory;

  static String text(Field field, Allocation allocation, PlanFormat format) throws IOException {
    StringWriter out = new StringWriter();
    PlanWriter.of(new PlainScorer(Problem.paper(field)).evaluate(allocation)).write(format, out);
    return out.toString();
  }

  private static Allocation read(String text, Field field) throws IOException {
    Path file = Files.createTempFile("plan", null);
    try {
      return PlanReader.read(Files.write(file, text.getBytes(StandardCharsets.UTF_8)), field);
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<Field> fields() {
    Arbitrary<String> ids =
        Arbitraries.of(
                "=", "+", "-", "@", "'", "\"", ",", ";", "|", " ", "\t", "\n", "\r", "#", "//", "<",
                "&", "\\", "é", "漢", "😀", "\u00A0", "1", "a", "id", "\0", "\33", "\uD800",
                "\uDC00", "＝", "u0000", "u005C", "uD800")
            .list()
            .ofMinSize(1)
            .ofMaxSize(4)
            .map(parts -> String.join("", parts));
    Arbitrary<Field> numbered = Samples.fields(12);
    return Arbitraries.oneOf(
        numbered,
        numbered.flatMap(
            field -> ids.list().uniqueElements().ofSize(field.size()).map(field::withIds)));
  }

  @Provide
  Arbitrary<PlanFormat> formats() {
    return Arbitraries.of(PlanFormat.JSON, PlanFormat.CSV, PlanFormat.GEOJSON);
  }

  @Property(seed = "1", tries = 200)
  void aSavedPlanReadsBack(
      @ForAll("fields") Field field, @ForAll long seed, @ForAll("formats") PlanFormat format)
      throws IOException {
    Assume.that(format != PlanFormat.GEOJSON || field.kind() != Field.Kind.GRAPH);
    Allocation allocation = Samples.allocation(field, seed);

    assertThat(read(text(field, allocation, format), field)).isEqualTo(allocation);
  }

  @Property(seed = "2", tries = 400)
  void aDamagedFileIsRefusedOrRight(
      @ForAll("formats") PlanFormat format,
      @ForAll @IntRange(max = 1000) int perMille,
      @ForAll @IntRange(max = 3) int lostPower,
      @ForAll("debris") String debris)
      throws IOException {
    String whole = text(NAMED, MODES, format);
    int at = whole.length() * perMille / 1000;
    int lost = (int) Math.pow(20, lostPower) / 2;
    String damaged =
        whole.substring(0, at) + debris + whole.substring(Math.min(whole.length(), at + lost));

    try {
      assertThat(read(damaged, NAMED)).isEqualTo(MODES);
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).contains("plan").hasLineCount(1).doesNotContain("Exception");
    }
  }

  /** Nothing here spells another mode, which no reader could tell from an edit. */
  @Provide
  Arbitrary<String> debris() {
    return Arbitraries.of(
        "", "\"", ",", "\n", "{", "}", "[", "]", ":", "\0", "null", "9e999", "-", "\\");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1.json", "format-1.csv"})
  void aPlanOfTheFirstFormatOpens(String name) {
    assertThat(PlanReader.read(SAVED.resolve(name), NAMED)).isEqualTo(MODES);
  }

  @Test
  void theTableHasARowForEachSite() throws IOException {
    assertThat(text(NAMED, MODES, PlanFormat.CSV))
        .isEqualTo(
            """
            id,x,y,mode,head,distance
            '=1+1,0,0,head,'=1+1,0
            "gate, north",3,4,short-range,'=1+1,5
            "<b>",-1.5,0,short-range,'=1+1,1.5
            sø,30,0,asleep,,0
            007,8,6,long-range,'=1+1,10
            """);
  }

  @Test
  void theTableIsAlsoAFileOfSites() {
    LoadedField loaded = FieldReader.sites(SAVED.resolve("format-1.csv"), 10).read();

    assertThat(loaded.rules()).isEqualTo(Constraints.none());
    assertThat(PlanReader.read(SAVED.resolve("format-1.json"), loaded.field())).isEqualTo(MODES);
  }

  @Test
  void aTableThatASpreadsheetSortedAndSavedOpens() throws IOException {
    String table =
        "\uFEFFMode;ID;x;y\r\nLONG;007;8;6\r\n0;sø;30;0\r\nz;<b>;-1,5;0\r\nShort range;gate, north;3;4\r\nhead;'=1+1;0;0\r\n";

    assertThat(read(table, NAMED)).isEqualTo(MODES);
  }

  @Test
  void digitsAndPrintedJsonAreInTheFieldsOrder() throws IOException {
    assertThat(read("133\r\n0 2\n", NAMED)).isEqualTo(MODES);
    assertThat(read("{\"chromosome\": \"13302\", \"new\": [{}], \"format\": 1}", NAMED))
        .isEqualTo(MODES);
  }

  @Test
  void anotherProgramMayRespellAccentsAndTheFormat() throws IOException {
    Field field = Field.grid(1, 2).withIds(List.of("caf\u00e9", "pa\u0301tio"));

    assertThat(read("id,mode\np\u00e1tio,head\ncafe\u0301,asleep", field)).hasToString("01");
    assertThat(read("{\"format\": \"1\", \"chromosome\": \"12\"}", field)).hasToString("12");
    assertThatThrownBy(() -> read("id,mode\n,head", field))
        .hasMessageEndingWith("line 2: the site has no id");
  }

  @Test
  void aChromosomeMayBeLongerThanALine() {
    String digits = "1".repeat(1_500_000);

    assertThatThrownBy(() -> read(digits, NAMED)).hasMessageContaining("has 1500000 digits");
    assertThatThrownBy(() -> read("{\"format\": 1, \"chromosome\": \"" + digits + "\"}", NAMED))
        .hasMessageContaining("has 1500000 digits");
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON"})
  void aPlanForAnotherFieldIsRefused(PlanFormat format) throws IOException {
    Field wide = Field.grid(2, 8);
    String plan = text(wide, Samples.allocation(wide, 1), format);
    List<String> letters = "abcdefghijklmnop".chars().mapToObj(Character::toString).toList();

    for (Field other :
        List.of(Field.grid(4, 4), Field.grid(1, 8), Field.grid(3, 8), wide.withIds(letters))) {
      assertThatThrownBy(() -> read(plan, other)).hasMessageContaining("for another field");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON"})
  void namedSitesMayBeReorderedAndSurveyedAgain(PlanFormat format) throws IOException {
    List<String> ids = List.of("007", "sø", "<b>", "gate, north", "=1+1");
    List<Point> points =
        List.of(
            new Point(9, 6), new Point(90, 0), new Point(-1, 0), new Point(3, 5), new Point(1, 0));
    List<Point> far = points.stream().map(point -> new Point(point.x(), 500)).toList();
    String plan = text(NAMED, MODES, format);

    assertThat(read(plan, Field.of(points, 10).withIds(ids))).hasToString("20331");
    assertThatThrownBy(() -> read(plan, Field.of(far, 10).withIds(ids)))
        .hasMessageContaining("5 sites elsewhere");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"chromosome": [1], "format": 2}  | line 1: the plan is of format 2, and this version
          {"chromosome": "13302"}           | it has no "format"
          {"format": 1}                     | it has no "chromosome"
          {"format": 1, "plans": []}        | this is a whole curve
          {"format": 1, "chromosome": 1}    | a text in quotes must stand here
          id,mode~007,boss                  | line 2: 'boss' is no mode
          id,mode~007,head~007,head         | line 3: the id '007' is repeated
          id,x,y~007,1,2                    | the columns 'id' and 'mode'
          22222                             | the plan has no head
          13342                             | '4' at position 4
          <svg/>                            | cannot be read back
          """)
  void aRefusalNamesTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'), NAMED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLinkIsCutAtTheHundredAndEightiethMeridian() throws IOException {
    Field field = Field.onGlobe(List.of(new GeoPoint(10, 179.5), new GeoPoint(11, 180.5)), 200_000);

    assertThat(text(field, Allocation.parse("12"), PlanFormat.GEOJSON))
        .contains("\"Point\", \"coordinates\": [-179.5,11]")
        .contains("[[[-179.5,11],[-180,10.5]],[[180,10.5],[179.5,10]]]");
  }

  @Test
  void aFormatThatDoesNotSuitLeavesNoFile() {
    Field graph = Field.graph(1, List.of());
    PlanWriter writer =
        PlanWriter.of(new PlainScorer(Problem.paper(graph)).evaluate(Allocation.parse("1")));

    assertThatThrownBy(() -> writer.write(directory.resolve("plan.geojson")))
        .hasMessageContaining("needs positions");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aTableWhoseIdsWereGuardedOnlyAtTheStartOpens() throws IOException {
    Field field = Field.grid(1, 4).withIds(List.of("a;'=1", "a;=1", "=2", "\\u0000"));

    assertThat(read("id,mode\n\"a;'=1\",head\n\"a;=1\",long\n'=2,short\n\\u0000,asleep", field))
        .hasToString("1230");
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON"})
  void aStartIsMatchedByIdAfterSitesCameAndWent(PlanFormat format) throws IOException {
    Path file = Files.writeString(directory.resolve("plan"), text(NAMED, MODES, format));
    Field changed = NAMED.subset(0, 1, 2, 4).withIds(List.of("=1+1", "gate, north", "new", "007"));

    StartingPlan start = PlanReader.readAsStart(file, changed);

    assertThat(start.allocation()).hasToString("1302");
    assertThat(start.differences())
        .satisfiesExactly(
            gained -> assertThat(gained).contains("gained 1 site ('new')"),
            lost -> assertThat(lost).contains("lost 2 sites ('<b>', 'sø')"));
    assertThat(PlanReader.readAsStart(file, NAMED)).isEqualTo(new StartingPlan(MODES, List.of()));
    assertThat(PlanReader.readAsStart(file, NAMED.subset(1, 2, 3, 4)).allocation())
        .hasToString("1302");
    assertThatThrownBy(
            () -> PlanReader.readAsStart(file, NAMED.withIds(List.of("a", "b", "c", "sø", "007"))))
        .hasMessageContaining("for another field: the field has 2 of its 5 sites");
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON"})
  void aStartForNumberedSitesIsMatchedByPosition(PlanFormat format) throws IOException {
    String plan = text(Field.map("....."), Allocation.parse("20132"), format);
    Path file = Files.writeString(directory.resolve("plan"), plan);

    assertThat(PlanReader.readAsStart(file, Field.map(".#....")).allocation()).hasToString("21320");
  }
}
