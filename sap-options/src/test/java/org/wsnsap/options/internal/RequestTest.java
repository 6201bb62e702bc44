package org.wsnsap.options.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.evolution.Limits;
import org.wsnsap.io.InputException;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.memetic.paper.PaperAlgorithm;
import org.wsnsap.memetic.paper.Rates;
import org.wsnsap.model.Field;
import org.wsnsap.model.Point;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;

class RequestTest {
  private static final ClassLoader LOADER = RequestTest.class.getClassLoader();

  @TempDir Path directory;

  /** Parses {@code key value key value ...}. A file that the test wrote gets its whole path. */
  private Request request(String text) {
    Iterator<String> words = Stream.of(text.split(" ")).iterator();
    Request request = Request.empty();
    while (words.hasNext()) {
      Option option = Option.ofKey(words.next()).orElseThrow();
      String value = words.next();
      boolean written = value.matches("\\w\\.\\w+") && Files.exists(directory.resolve(value));
      request = request.with(option, written ? directory.resolve(value).toString() : value);
    }
    return request;
  }

  private static Solver solver(Request request) {
    Problem problem = GoalRequest.problem(request, FieldRequest.load(request), LOADER);
    return SearchRequest.of(request, LOADER).solver(problem);
  }

  @Test
  void anOptionHasAFlagAndAKey() {
    assertThat(Option.INITIAL_RATES.flag()).isEqualTo("--initial-rates");
    assertThat(Option.TIME_LIMIT.key()).isEqualTo("timeLimit");
    assertThat(Option.ofKey("time-limit")).isEmpty();
  }

  @Test
  void argumentsComeInAFixedOrder() {
    assertThat(request("seed 1 target -3 objective a grid 4 objective b seed 2"))
        .hasToString("--grid 4 --objective a --objective b --seed 2 --target=-3");
  }

  @Test
  void onlyPathsAreFiles() {
    assertThat(request("start 0123").files(Option.START)).isEmpty();
    assertThat(request("start @p.csv").files(Option.START)).containsExactly(Path.of("p.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "500ms,500",
    "1.5s,1500",
    "2,2000",
    "2m,120000",
    "2MIN,120000",
    "1h30m,5400000",
    "1d,86400000"
  })
  void durations(String text, long millis) {
    assertThat(Values.duration(text)).isEqualTo(Duration.ofMillis(millis));
  }

  @Test
  void theGoalHasEveryPart() {
    Problem problem =
        solver(
                request(
                    "grid 2x3 weights 1,2,3,4,5 objective NE,weight=0.5 objective radio-energy,x=0,y=1"
                        + " minCoverage 0.5 maxHeads 2 maxClusterSize 3 mustBeHead 0 neverHead 5,1"
                        + " neverHead 2 mustBeAwake 4"))
            .problem();

    assertThat(problem.field().position(5)).isEqualTo(new Point(2, 1));
    assertThat(problem.terms())
        .hasToString("1.0 FC + 2.0 OpCiE + 3.0 SORE + 4.0 SpCi + 5.5 NE + 1.0 radio-energy");
    assertThat(problem.constraints())
        .isEqualTo(
            Constraints.none()
                .withMinCoverage(0.5)
                .withMaxHeads(2)
                .withMaxClusterSize(3)
                .with(SiteRule.MUST_BE_HEAD, 0)
                .with(SiteRule.NEVER_HEAD, 1, 2, 5)
                .with(SiteRule.MUST_BE_AWAKE, 4));
  }

  @Test
  void rulesByIdAddToThoseOfTheFile() throws IOException {
    Files.writeString(
        directory.resolve("s.csv"), "id,x,y,never_head\na,0,0,yes\n\"a,b\",1,0,\nb,2,0,\n");
    Request request = request("sites s.csv range 3 neverHead a,b");

    assertThat(solver(request).problem().constraints().sites(SiteRule.NEVER_HEAD))
        .containsExactly(0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "links l.csv,2,1",
    "links l.csv range 1,1,1",
    "links l.csv range 5,5,2",
    "links l.csv range 3 shortRange 3,3,3"
  })
  void theRangesOfAGraphAreHops(String text, double longHops, double shortHops) throws IOException {
    Files.writeString(directory.resolve("l.csv"), "from,to\na,b\nb,c\n");
    Field field = FieldRequest.load(request(text)).field();

    assertThat(List.of(field.longRange(), field.shortRange())).containsExactly(longHops, shortHops);
  }

  @Test
  void everySettingReachesThePapersAlgorithm() {
    Plan asked =
        solver(
                request(
                    "grid 7 algorithm paper-ma seed 3 generations 12 population 9 mutationRate 0.3"
                        + " crossoverRate 0.6 resetAfter 3 restarts 1 localSearchAfter 1 roulette window"
                        + " initialRates 1,4,3,2"))
            .solve();
    PaperAlgorithm algorithm =
        PaperAlgorithm.ma()
            .population(9)
            .mutationRate(0.3)
            .crossoverRate(0.6)
            .resetAfter(3)
            .restarts(1)
            .stall(1)
            .initialRates(new Rates(1, 4, 3, 2));
    Plan direct = Solver.on(Field.grid(7, 7)).algorithm(algorithm).seed(3).generations(12).solve();

    assertThat(asked.allocation()).isEqualTo(direct.allocation());
    assertThat(asked.evaluations()).isEqualTo(direct.evaluations());
  }

  @Test
  void everyLimitIsSet() {
    Limits limits =
        SearchRequest.of(
                request("timeLimit 2s generations 3 evaluations 1e6 stallLimit 5 target -6"),
                LOADER)
            .limits();

    assertThat(limits.time()).hasValue(Duration.ofSeconds(2));
    assertThat(limits.generations()).hasValue(3);
    assertThat(limits.evaluations()).hasValue(1_000_000);
    assertThat(limits.stall()).hasValue(5);
    assertThat(limits.target()).hasValue(-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          seed 1                                  | a field is needed
          grid 4 map m.txt                        | --grid and --map each name a field
          grid 4x                                 | --grid: '4x' is not a side
          grid 0                                  | --grid: a grid of 0 by 0 is empty
          grid 100000                             | --grid: the field is too large
          grid 4 range 3                          | --range does not apply to --grid
          links l.csv columns x=1                 | --columns: 'x' is not one of the keys of --links: from, to, distance, quality
          grid 4 minQuality 1                     | --min-quality does not apply to --grid
          links l.csv range 1.5                   | --range: '1.5' is not a positive whole number of hops
          links l.csv range 0                     | --range: '0' is not a positive whole number of hops
          sites s.csv                             | --sites needs --range
          sites s.csv range NaN                   | --range: 'NaN' is not a finite number
          sites s.csv range 1e999                 | --range: '1e999' is not a finite number
          grid 4 weights 1,2                      | --weights: '1,2' is not 5 numbers
          grid 4 weights 1,2,NaN,4,5              | --weights: 'NaN' is not a finite number
          grid 4 objective none                   | --objective: there is no objective 'none'
          grid 4 objective NE,2                   | --objective: '2' is not of the form key=value
          grid 4 objective NE,weight=1,weight=2   | --objective: 'weight' is given twice
          grid 4 minCoverage 95                   | --min-coverage: the minimum coverage must be
          grid 4 mustBeHead 3,16                  | --must-be-head: no site has the id '16'
          grid 4 algorithm best                   | on offer: memetic, paper-ga, paper-ma
          grid 4 population 10                    | paper-ga and paper-ma, not of memetic
          grid 4 algorithm paper-ga stall 5       | --local-search-after: the stall length is a setting of paper-ma
          grid 4 algorithm paper-ga roulette fair | --roulette: 'fair' is not window or inverse
          grid 4 timeLimit 5x                     | --time-limit: '5x' is not a positive time
          grid 4 timeLimit 0                      | --time-limit: the time limit must be positive
          grid 4 threads 0                        | --threads: the number of threads
          grid 4 start 123                        | --start: the chromosome has 3 digits
          """)
  void aRefusalNamesTheFlagAndTheCause(String text, String message) {
    assertThatThrownBy(() -> solver(request(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPluginMustBeAJar() throws IOException {
    Files.writeString(directory.resolve("p.jar"), "text");

    assertThatThrownBy(() -> Plugins.open(request("plugin p.jar"), LOADER))
        .hasMessageContaining("p.jar: this cannot be opened as a jar");
    assertThatThrownBy(() -> Plugins.open(request("plugin none.jar"), LOADER))
        .hasMessage("none.jar: there is no such file");
  }
}
