package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

class LinkFormatsTest extends Inputs {

  /** Returns a reader with settings such as {@code distance=km range:5 min:0.8}. */
  private static LinkReader reader(Path file, String settings) {
    LinkReader reader = FieldReader.graph(file);
    for (String setting : settings == null ? new String[0] : settings.split(" ", -1)) {
      String[] sides = setting.split(":", -1);
      reader =
          switch (sides[0]) {
            case "range" -> reader.range(Double.parseDouble(sides[1]));
            case "min" -> reader.minQuality(Double.parseDouble(sides[1]));
            default -> reader.columns(setting);
          };
    }
    return reader;
  }

  /** Returns the links, each with any measured distance, and the lone nodes, in text order. */
  private static String links(Field field) {
    Neighbours near = field.countsHops() ? field.neighboursWithin(1) : field.neighbours();
    Set<String> found = new TreeSet<>();
    for (int site = 0; site < field.size(); site++) {
      if (near.first(site) == near.end(site)) {
        found.add(field.id(site));
      }
      for (int link = near.first(site); link < near.end(site); link++) {
        String other = field.id(near.site(link));
        if (field.id(site).compareTo(other) < 0) {
          String length =
              field.countsHops() ? "" : "=" + Math.round(100 * near.distance(site, link)) / 100.0;
          found.add(field.id(site) + "-" + other + length.replaceFirst("\\.0$", ""));
        }
      }
    }
    return String.join(" ", found);
  }

  private static Path sample(String name) throws Exception {
    return Path.of(LinkFormatsTest.class.getResource("/links/" + name).toURI());
  }

  private static void assertWarns(LoadedField loaded, String words) {
    if (words == null) {
      assertThat(loaded.warnings()).isEmpty();
    } else {
      assertThat(loaded.warnings()).anyMatch(warning -> warning.contains(words));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pace.gr,",
    "dimacs.col,",
    "count-line.txt,",
    "matrix.mtx,",
    "networkx.edgelist,",
    "network.graphml,",
    "network.gml,",
    "pajek.net,",
    "arrows.txt,",
    "measured.csv,quality=pdr min:0.8"
  })
  void eachFormatGivesTheSameGraph(String name, String settings) throws Exception {
    LoadedField loaded = reader(sample(name), settings).read();

    assertThat(links(loaded.field()))
        .isEqualTo(links(FieldReader.links(sample("graph.csv")).field()));
    assertThat(loaded.description()).startsWith("12 sites and 16 links");
    assertThat(loaded.field().longRange()).isEqualTo(settings == null ? 2 : 1);
    assertWarns(loaded, null);
  }

  @Test
  void listedDistancesGiveTheLinksOfThePositions() throws Exception {
    Path list = sample("distances.csv");

    assertThat(links(reader(list, "distance=distance range:150").read().field()))
        .isEqualTo(links(FieldReader.sites(sample("plane.csv"), 150).read().field()));
    assertWarns(FieldReader.links(list), "--columns distance=distance");
  }

  @Test
  void aBareAdjacencyListIsRefusedByName() throws Exception {
    Path list = sample("adjacency.txt");

    assertThatThrownBy(() -> FieldReader.links(list)).hasMessageContaining("adjacency list");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/links/reads.txt", delimiter = '¦', quoteCharacter = '`')
  void reads(String text, String settings, String expected, String warning) {
    LoadedField loaded = reader(file(text), settings).read();

    assertThat(links(loaded.field())).as(text).isEqualTo(expected);
    assertWarns(loaded, warning);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/links/refuses.txt", delimiter = '¦', quoteCharacter = '`')
  void refuses(String text, String settings, String words) {
    assertThatThrownBy(() -> reader(file(text), settings).read(), "%s", text)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void damagedFilesGiveAFieldOrOneLineThatNamesTheFile() throws Exception {
    UniformRandomProvider random = new SplitMix64(1L);
    String marks = "01 9-.,:;\"'[]{}<>*#%&\n\tep";
    int refused = 0;
    List<String> rows = Files.readAllLines(sample("reads.txt"));
    for (int round = 0; round < 1000; round++) {
      String[] row = rows.get(round % rows.size()).split("¦", -1);
      StringBuilder text = new StringBuilder(row[0].strip().replace("`", ""));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(marks.charAt(random.nextInt(marks.length()))));
      }
      Path file = file(text.toString());
      try {
        assertThat(reader(file, row[1].isBlank() ? null : row[1].strip()).read().field().size())
            .isPositive();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(file.toString()).hasMessageNotContaining("\n");
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 900);
  }
}
