package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsnsap.io.internal.output.PlanText;
import org.wsnsap.io.internal.output.ScoredPlan;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Link;
import org.wsnsap.model.MeasuredLink;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.Evaluation;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.WeightedSum;
import org.xml.sax.InputSource;

class BackboneOutputTest {
  private static final Field LANE =
      Field.of(DoubleStream.of(0, 8, 17, 19, 90).mapToObj(x -> new Point(x, 0)).toList(), 10, 5)
          .withIds(List.of("<gate>", "=mid", "barn", "well", "far"));
  private static final Constraints TO_GATE = Constraints.none().withGateways(0);
  private static final Evaluation PLAN = evaluate(LANE, TO_GATE, "11131");

  private static Evaluation evaluate(Field field, Constraints constraints, String digits) {
    return new PlainScorer(new Problem(field, WeightedSum.paper(), constraints))
        .evaluate(Allocation.parse(digits));
  }

  private static String text(Evaluation plan, PlanFormat format) throws IOException {
    StringWriter out = new StringWriter();
    PlanWriter.of(plan).write(format, out);
    return out.toString();
  }

  @Test
  void csvHasEachHeadsRoute() throws IOException {
    assertThat(text(PLAN, PlanFormat.CSV))
        .isEqualTo(
            """
            id,x,y,mode,head,distance,gateway,relay,nextHop,routeHops,routeLength,cutsOff
            "<gate>",0,0,head,"<gate>",0,true,false,,0,0,2
            '=mid,8,0,head,'=mid,0,false,true,"<gate>",1,8,1
            barn,17,0,head,barn,0,false,false,'=mid,2,17,0
            well,19,0,short-range,barn,2,,,,,,
            far,90,0,head,far,0,false,true,,,,0
            """);
  }

  @Test
  void jsonAndGeoJsonHaveTheConstraintsAndTheRoutes() throws IOException {
    for (PlanFormat format : List.of(PlanFormat.JSON, PlanFormat.GEOJSON)) {
      assertThat(text(PLAN, format).replace('"', '\''))
          .contains(
              "'topology': {'connected': false, 'gateways': ['<gate>'], 'headRange': 10.0}",
              "'nextHop': '=mid', 'routeHops': 2, 'routeLength': 17.0, 'cutsOff': 0",
              "'nextHop': null, 'routeHops': null, 'routeLength': null");
    }
    assertThat(text(PLAN, PlanFormat.GEOJSON).lines().filter(line -> line.contains("\"route\"")))
        .satisfiesExactly(
            first -> assertThat(first).contains("[[8,0],[0,0]]"),
            second -> assertThat(second).contains("[[17,0],[8,0]]"));
  }

  @Test
  void aRouteIsCutAtTheMeridian() throws IOException {
    Field field = Field.onGlobe(List.of(new GeoPoint(0, 179.9), new GeoPoint(0, -179.9)), 30_000);

    assertThat(text(evaluate(field, TO_GATE, "11"), PlanFormat.GEOJSON))
        .contains("[[[-179.9,0],[-180,0]],[[180,0],[179.9,0]]]");
  }

  @Test
  void aPlanWithABackboneReadsBack(@TempDir Path folder) {
    for (String name : List.of("plan.json", "plan.csv", "plan.geojson")) {
      Path file = folder.resolve(name);
      PlanWriter.of(PLAN).write(file);

      assertThat(PlanReader.read(file, LANE)).isEqualTo(PLAN.allocation());
      assertThat(PlanReader.readAsStart(file, LANE).allocation()).isEqualTo(PLAN.allocation());
    }
  }

  @Test
  void aPlanWithABackboneOfTheFirstFormatOpens() throws IOException {
    Path saved = Path.of("src/test/resources/org/wsnsap/io/format-1-backbone");
    Field field = FieldReader.sites(saved.resolve("sites.csv"), 10).read().field();
    Evaluation plan = evaluate(field, TO_GATE.withHeadRange(12), "1131122");

    for (String name : List.of("plan.json", "plan.csv", "plan.geojson")) {
      assertThat(PlanReader.read(saved.resolve(name), field)).isEqualTo(plan.allocation());
      assertThat(PlanReader.readAsStart(saved.resolve(name), field))
          .isEqualTo(new StartingPlan(plan.allocation(), List.of()));
    }
    assertThat(plan.feasible()).isTrue();
    assertThat(text(plan, PlanFormat.CSV).lines())
        .as("each saved route, with any later columns after it")
        .zipSatisfy(
            Files.readAllLines(saved.resolve("plan.csv")),
            (now, then) -> assertThat(now).startsWith(then));
  }

  @Test
  void aPlanWithoutABackboneSaysNothingOfOne() throws IOException {
    for (PlanFormat format : PlanFormat.values()) {
      assertThat(text(evaluate(LANE, Constraints.none(), "11131"), format))
          .doesNotContain("oute", "relay", "topology", "gateway");
    }
  }

  @Test
  void onlyAMeasuredFieldSaysThatItCountsNoHops() throws IOException {
    Field measured = Field.measured(2, List.of(new MeasuredLink(0, 1, 3)), 4);
    Field graph = Field.graph(2, List.of(new Link(0, 1)));

    assertThat(text(evaluate(measured, TO_GATE, "12"), PlanFormat.JSON))
        .contains("\"countsHops\": false");
    assertThat(text(evaluate(graph, TO_GATE, "12"), PlanFormat.JSON)).doesNotContain("countsHops");
  }

  @Test
  void theSummaryAndTheReportNameTheWeakPoints() throws IOException {
    assertThat(PlanText.of(ScoredPlan.of(PLAN)))
        .contains(
            "no route to gateway <gate> from far; 2 pure relays",
            "the longest has 2 hops (17 units), from barn to <gate>",
            "2 heads whose loss would cut others off (how many): <gate> (2), =mid (1)");
    assertThat(text(PLAN, PlanFormat.HTML))
        .contains("<h2>Routes</h2>", "&lt;gate&gt; (2)", "no route (1)", "pure relay; route of 1")
        .doesNotContain("<gate>");
  }

  @Test
  void theSummarySaysWhetherTheRedundancyHolds() {
    Constraints spare = TO_GATE.withRedundancy(2);

    assertThat(PlanText.of(ScoredPlan.of(evaluate(LANE, spare, "11130"))))
        .contains("Redundancy not every member reaches at least 2 heads");
    assertThat(PlanText.of(ScoredPlan.of(evaluate(LANE, spare.withHeadRange(20), "12100"))))
        .contains("Redundancy every member reaches at least 2 heads; this gives no spare route");
  }

  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(20);
  }

  @Property(seed = "1", tries = 40)
  void everyKindOfFieldIsDrawnWithItsBackbone(@ForAll("fields") Field field, @ForAll long seed)
      throws Exception {
    Evaluation plan = evaluate(field, TO_GATE, Samples.allocation(field, seed).toString());
    String svg = text(plan, PlanFormat.SVG);

    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement()
                .getTextContent())
        .contains("gateway (" + plan.backbone().gateways().count() + ")")
        .contains("pure relay (" + plan.backbone().relays().count() + ")");
    assertThat(svg).doesNotContain("NaN");
    assertThat(text(plan, PlanFormat.HTML)).contains("<dt>Backbone</dt>");
  }
}
