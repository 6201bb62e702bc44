package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.wsnsap.draw.internal.picture.Picture;
import org.wsnsap.memetic.Plan;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.GeoPoint;
import org.wsnsap.model.Link;
import org.wsnsap.model.MeasuredLink;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.model.Point;
import org.wsnsap.model.Samples;
import org.wsnsap.objectives.PlainScorer;
import org.wsnsap.objectives.Problem;
import org.wsnsap.objectives.SiteRule;
import org.xml.sax.InputSource;

class PictureTest {
  @Provide
  Arbitrary<Field> fields() {
    return Samples.fields(30);
  }

  private static NetworkView network(Field field, Allocation allocation) {
    return new PlainScorer(Problem.paper(field)).evaluate(allocation).network();
  }

  /** Returns where each site is drawn. */
  private static List<Point> spots(Field field) {
    return Picture.of(new PlainScorer(Problem.paper(field)).evaluate(Samples.allocation(field, 1)))
        .spots(site -> "")
        .lines()
        .map(line -> line.split("\t"))
        .map(cells -> new Point(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
        .toList();
  }

  private static double distance(Point first, Point second) {
    return Math.hypot(first.x() - second.x(), first.y() - second.y());
  }

  @Test
  void measuredLinksAreDrawnToScaleInAnyUnit() {
    for (double unit : new double[] {1e-7, 1, 1e12}) {
      List<MeasuredLink> links =
          List.of(
              new MeasuredLink(0, 1, unit),
              new MeasuredLink(1, 2, 3 * unit),
              new MeasuredLink(2, 3, 0));
      List<Point> spots = spots(Field.measured(4, links, 4 * unit));

      assertThat(distance(spots.get(1), spots.get(2)) / distance(spots.get(0), spots.get(1)))
          .isBetween(2.8, 3.2);
    }
  }

  @Property(seed = "1", tries = 80)
  void everySiteIsOnAWellFormedPage(@ForAll("fields") Field field, @ForAll long seed)
      throws Exception {
    Allocation allocation = Samples.allocation(field, seed);
    String svg = SavedPlanTest.text(field, allocation, PlanFormat.SVG);
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement();
    double height = Double.parseDouble(root.getAttribute("height"));

    assertThat(height).isBetween(100.0, 900.0);
    assertThat(spots(field))
        .hasSize(field.size())
        .allMatch(at -> at.x() > 0 && at.x() < 900 && at.y() > 0 && at.y() < height);
    assertThat(root.getTextContent())
        .contains("head (" + allocation.count(Mode.HEAD) + ")")
        .contains("out of range (" + network(field, allocation).counts().outOfRange() + ")");
  }

  @Test
  void northIsUpAndTheMeridianIsNoSeam() {
    List<Point> at =
        spots(
            Field.onGlobe(
                List.of(
                    new GeoPoint(60, 179.9), new GeoPoint(60, -179.9), new GeoPoint(60.1, 179.9)),
                1000));

    assertThat(at.get(1).x()).isGreaterThan(at.get(0).x());
    assertThat(at.get(2).y()).isLessThan(at.get(0).y());
    assertThat(distance(at.get(0), at.get(1)) / distance(at.get(0), at.get(2)))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void aRingIsDrawnRound() {
    List<Point> at =
        spots(
            Field.graph(
                20, IntStream.range(0, 20).mapToObj(i -> new Link(i, (i + 1) % 20)).toList()));

    for (int node = 0; node < 10; node++) {
      assertThat(distance(at.get(node), at.get(node + 10)) / distance(at.get(0), at.get(10)))
          .isCloseTo(1, within(0.05));
    }
  }

  @Test
  void onlyALargeFieldHasAMagnifiedPart() throws IOException {
    Field large = Field.grid(100, 100);
    Field small = Field.grid(40, 40);

    assertThat(SavedPlanTest.text(large, Samples.allocation(large, 1), PlanFormat.SVG))
        .contains("magnified")
        .hasSizeLessThan(1_000_000);
    assertThat(SavedPlanTest.text(small, Samples.allocation(small, 1), PlanFormat.SVG))
        .doesNotContain("magnified");
  }

  @Test
  void theReportHasEveryPartAndKeepsTextAsText() throws IOException {
    Field field = Field.grid(1, 2).withIds(List.of("<b>", "</div><script>"));
    Plan plan = Solver.on(field).rule(SiteRule.MUST_BE_HEAD, 0).seed(1).generations(1).solve();
    StringWriter html = new StringWriter();

    PlanWriter.of(plan).command("sap solve --map '<i>'").write(PlanFormat.HTML, html);

    assertThat(html.toString())
        .contains("&lt;/div&gt;&lt;script&gt; (1, 0): short-range, 1 cell from head &lt;b&gt;")
        .contains("SpCi", "Cluster sizes", "Convergence", "--map '&lt;i&gt;'")
        .containsOnlyOnce("<script>")
        .doesNotContain("<b>", "<i>", " src=", "https:");
  }
}
