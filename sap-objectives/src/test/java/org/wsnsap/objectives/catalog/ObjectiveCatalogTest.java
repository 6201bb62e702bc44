package org.wsnsap.objectives.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.wsnsap.model.Refusals.assertRefused;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.DataColumn;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Objective;
import org.wsnsap.objectives.PaperTerms;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;

class ObjectiveCatalogTest {
  private static final ClassLoader LOADER = ObjectiveCatalogTest.class.getClassLoader();
  private static final ObjectiveCatalog SHIPPED = ObjectiveCatalog.load(LOADER);
  private static final Field SITE = Field.grid(1, 1);

  @TempDir Path jar;

  /** Offers the length of an option's text. */
  public static final class Own implements ObjectiveProvider {
    @Override
    public List<Offer> offers() {
      return List.of(
          new Offer(
              "length",
              "the length of a word",
              (field, options) -> {
                int length = options.text("word").orElse("").length();
                return Objective.ofCounts("length", counts -> length);
              }));
    }
  }

  /** Offers a name that is taken. */
  public static final class Clashing implements ObjectiveProvider {
    @Override
    public List<Offer> offers() {
      return List.of(new Offer("FC", "again", (field, options) -> PaperTerms.FIELD_COVERAGE));
    }
  }

  /** Offers a name that the library took later. */
  public static final class Earlier implements ObjectiveProvider {
    @Override
    public List<Offer> offers() {
      Objective own = Objective.ofCounts("heads", counts -> 7);
      return List.of(new Offer("heads", "a plugin's own", (field, options) -> own));
    }
  }

  private ObjectiveCatalog loadWith(String provider) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(ObjectiveProvider.class.getName()), provider);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, LOADER)) {
      return ObjectiveCatalog.load(loader);
    }
  }

  private static double valueForALoneHead(
      ObjectiveCatalog catalog, String name, Field field, Map<String, String> options) {
    return value(catalog, name, field, options, "1");
  }

  private static double value(
      ObjectiveCatalog catalog,
      String name,
      Field field,
      Map<String, String> options,
      String modes) {
    Problem problem = new Problem(field, catalog.create(name, field, options), Constraints.none());
    return new PlainScorer(problem).objective(Allocation.parse(modes));
  }

  @Test
  void offersTheShippedObjectivesUnderTheirOwnNames() {
    assertThat(SHIPPED.offers())
        .map(ObjectiveProvider.Offer::name)
        .containsExactly(
            "FC",
            "NE",
            "OpCiE",
            "SORE",
            "SpCi",
            "cluster-imbalance",
            "distance",
            "head-cost",
            "heads",
            "largest-load",
            "mean-distance",
            "missed-demand",
            "radio-energy",
            "radio-rounds",
            "radius");
    for (ObjectiveProvider.Offer offer : SHIPPED.offers()) {
      Map<String, String> options =
          offer.name().startsWith("radio") ? Map.of("x", "0", "y", "0") : Map.of();

      assertThat(SHIPPED.create(offer.name(), SITE, options).name()).isEqualTo(offer.name());
      assertThat(offer.description()).isNotBlank();
    }
  }

  // A lone head spends 55 nJ a bit, and 1 nJ more to send it 10 m.
  @Test
  void radioOptionsHaveDefaults() {
    Map<String, String> base = Map.of("x", " 6.0 ", "y", "-8");

    assertThat(valueForALoneHead(SHIPPED, "radio-energy", SITE, base))
        .isCloseTo(224e-6, within(1e-18));
    assertThat(valueForALoneHead(SHIPPED, "radio-rounds", SITE, base))
        .isCloseTo(2 / 224e-6, within(1e-9));
  }

  @Test
  void radioOptionsCanBeSet() {
    Map<String, String> options =
        Map.of("x", "0", "y", "6", "z", "8", "bits", "1e3", "battery", "0.56");

    assertThat(valueForALoneHead(SHIPPED, "radio-rounds", SITE, options))
        .isCloseTo(10_000, within(1e-9));
  }

  @Test
  void onTheGlobeTheBaseStationIsAPlace() {
    Field globe = Field.onGlobe(List.of(new GeoPoint(10, 20)), 1);

    assertThat(valueForALoneHead(SHIPPED, "radio-energy", globe, Map.of("lat", "10", "lon", "20")))
        .isCloseTo(220e-6, within(1e-18));
  }

  @Test
  void refusesAnUnknownName() {
    assertRefused(
        () -> SHIPPED.create("fc", SITE, Map.of()),
        "there is no objective 'fc'; on offer: FC, NE, OpCiE, SORE, SpCi, cluster-imbalance, distance, head-cost, heads, largest-load, mean-distance, missed-demand, radio-energy, radio-rounds, radius");
  }

  @Test
  void refusesMissingAndUnknownOptions() {
    assertRefused(
        () -> SHIPPED.create("radio-energy", SITE, Map.of("x", "1")),
        "the objective 'radio-energy' needs the option 'y'");
    assertRefused(
        () -> SHIPPED.create("FC", SITE, Map.of("x", "1")),
        "the objective 'FC' has no option 'x'; it takes none");
    assertRefused(
        () -> SHIPPED.create("radio-energy", SITE, Map.of("x", "1", "y", "1", "battery", "1")),
        "the objective 'radio-energy' has no option 'battery'; it takes bits, x, y, z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ten", "1,5", "NaN", "Infinity", "1f", "1e999", "-1e999"})
  void refusesWhatIsNoNumber(String text) {
    assertRefused(
        () -> SHIPPED.create("radio-energy", SITE, Map.of("x", text, "y", "0")),
        "the objective 'radio-energy' needs a number for 'x', not '" + text + "'");
  }

  @Test
  void findsAJarsOwnObjectives() throws IOException {
    ObjectiveCatalog catalog = loadWith(Own.class.getName());

    assertThat(catalog.offers()).hasSize(SHIPPED.offers().size() + 1);
    assertThat(valueForALoneHead(catalog, "length", SITE, Map.of("word", "seven"))).isEqualTo(5);
  }

  @Test
  void aPluginKeepsTheNameOfASitingCost() throws IOException {
    ObjectiveCatalog catalog = loadWith(Earlier.class.getName());

    assertThat(valueForALoneHead(catalog, "heads", SITE, Map.of())).isEqualTo(7);
    assertThat(catalog.isShipped("heads")).isFalse();
    assertThat(catalog.isShipped("distance")).isTrue();
    assertThat(catalog.isShipped("nothing")).isFalse();
  }

  // Site 0 is a head, 1 and 2 are its members, and 3 is out of range.
  @ParameterizedTest
  @CsvSource({"heads, 1, 1", "head-cost, 1, 2.5", "missed-demand, 1, 40", "distance, 3, 80"})
  void sitingCostsTakeTheFieldsDataOrOne(String name, double plain, double withData) {
    Field row = Field.grid(1, 4);
    Field town = row.withData("demand", 10, 20, 30, 40).withData("cost", 2.5, 9, 9, 9);

    assertThat(value(SHIPPED, name, row, Map.of(), "1322")).isEqualTo(plain);
    assertThat(value(SHIPPED, name, town, Map.of(), "1322")).isEqualTo(withData);
  }

  @Test
  void radioRoundsTakesOnlyBatteriesThatWereAssigned() {
    Map<String, String> base = Map.of("x", "6", "y", "8");
    Field assigned = SITE.withData("battery", 0.224);
    Field named =
        SITE.withData(
            List.of(new DataColumn("battery", "a column", false, () -> new double[] {9})));

    assertThat(valueForALoneHead(SHIPPED, "radio-rounds", assigned, base))
        .isCloseTo(1000, within(1e-9));
    assertThat(valueForALoneHead(SHIPPED, "radio-rounds", named, base))
        .isCloseTo(2 / 224e-6, within(1e-9));
    assertThat(named.usedData()).isEmpty();
  }

  @Test
  void refusesANameOfferedTwice() {
    String provider = Clashing.class.getName();

    assertRefused(
        () -> loadWith(provider),
        "the objective 'FC' is offered twice, the second time by " + provider);
  }

  @Test
  void refusesAProviderThatIsMissing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> loadWith("org.example.Missing"))
        .withMessageStartingWith("a jar's objectives cannot be loaded: ")
        .withMessageContaining("org.example.Missing");
  }
}
