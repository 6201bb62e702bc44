package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

class DamagedInputTest extends Inputs {
  private static final List<String> FILES =
      List.of(
          "Survey\nid,note,x,y,rule\na,\"barn, old\",1.5,2,never_head\nb,,-3,1e3,\n# end\n",
          "Name;Latitude (°);Longitude (°)\r\nCafé;48,125;11,5\r\nGate;-90;180\r\n",
          "a 500 2\nb 3 4\nc 5 6\n",
          """
          {"crs":{"properties":{"name":"CRS84"}},"features":[
          {"id":1,"properties":{"never_head":true},"geometry":{"type":"Point","coordinates":[1,2]}},
          {"id":2,"geometry":{"type":"MultiPoint","coordinates":[[3,4]]}}]}
          """,
          "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 38.3 20.4\n2 39.5 26.1\nEOF\n",
          "Pond\n..#.\n#...\n",
          "source,target\na,b\nb,\"c d\"\ne\n");
  private static final byte[] JUNK =
      "\"\"\n\n\r,;\t #/.-'e019x{}[]:\\\0\377\303".getBytes(StandardCharsets.ISO_8859_1);

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("damaged");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("input"));
    Files.delete(folder);
  }

  /** Cuts the bytes short, or drops, repeats, overwrites or inserts a few. */
  private static byte[] damage(byte[] bytes, UniformRandomProvider random) {
    int from = random.nextInt(bytes.length + 1);
    int to = Math.min(bytes.length, from + random.nextInt(4));
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    damaged.write(bytes, 0, from);
    switch (random.nextInt(8)) {
      case 0 -> to = bytes.length;
      case 1 -> to = random.nextInt(from + 1);
      case 2 -> {}
      default -> damaged.write(JUNK[random.nextInt(JUNK.length)]);
    }
    damaged.write(bytes, to, bytes.length - to);
    return damaged.toByteArray();
  }

  @Property(seed = "1", tries = 400)
  void anyReaderGivesAFieldOrOneLineThatNamesTheFile(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    byte[] bytes =
        FILES
            .get(random.nextInt(FILES.size()))
            .getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    for (int left = random.nextInt(4); left >= 0; left--) {
      bytes = damage(bytes, random);
    }
    Path file = file(bytes);
    List<Supplier<LoadedField>> readers =
        List.of(
            FieldReader.sites(file, RANGE)::read,
            FieldReader.sites(file, RANGE)
                    .columns(random.nextBoolean() ? "id=1,lat=2,lon=3" : "id=name")
                ::read,
            () -> FieldReader.map(file),
            () -> FieldReader.links(file));

    for (Supplier<LoadedField> reader : readers) {
      try {
        LoadedField loaded = reader.get();
        assertThat(loaded.description())
            .startsWith(loaded.field().size() + " site")
            .hasLineCount(1);
        assertThat(loaded.warnings()).allSatisfy(warning -> assertThat(warning).hasLineCount(1));
      } catch (InputException e) {
        assertThat(e.getMessage())
            .startsWith(file.toString())
            .hasLineCount(1)
            .doesNotContain("Exception", ": null");
      }
    }
  }

  @Property(seed = "2", tries = 400)
  void damageToOneRowIsToldOrLeavesTheSitesOfTheOthers(@ForAll long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    List<String> rows = new ArrayList<>(List.of("id x y", "a 1.5 2", "b 3 -4", "c 5 6.25"));
    rows.replaceAll(row -> row.replace(" ", separator));
    int hit = 1 + random.nextInt(3);
    String row =
        new String(
            damage(rows.get(hit).getBytes(StandardCharsets.UTF_8), random),
            StandardCharsets.ISO_8859_1);
    rows.set(hit, row);
    List<String> others = new ArrayList<>(List.of("a(1.5 2)", "b(3 -4)", "c(5 6.25)"));
    others.remove(hit - 1);

    try {
      LoadedField loaded = sites(String.join("\n", rows));
      assertThat(listing(loaded)).containsSubsequence(others);
      if (row.matches("(?s).*\\d.*\\d.*") && warnings(loaded).isEmpty()) {
        assertThat(loaded.field().size()).as(row).isGreaterThanOrEqualTo(3);
      }
    } catch (InputException e) {
      assertThat(withoutName(e.getMessage())).startsWith("line ");
    }
  }
}
