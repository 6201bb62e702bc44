package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.model.Field;
import org.wsnsap.model.Neighbours;

class LinkInputTest extends Inputs {
  /** Returns each node with those one hop from it. */
  private static String adjacency(LoadedField loaded) {
    Field field = loaded.field();
    Neighbours near = field.neighbours();
    return IntStream.range(0, field.size())
        .mapToObj(
            site ->
                IntStream.range(near.first(site), near.shortEnd(site))
                    .mapToObj(link -> field.id(near.site(link)))
                    .sorted()
                    .collect(Collectors.joining(" ", field.id(site) + "(", ")")))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          a b¶# note¶b→c¶c b¶d             ¦ a(b) b(a c) c(b) d() ¦
          Source;Target;dB¶a;b;-70¶c;;     ¦ a(b) b(a) c()        ¦ 'dB' is not used: to keep only the good links, give --columns quality=dB and --min-quality
          rssi,to,from¶-70,b,a             ¦ a(b) b(a)            ¦ 'rssi' is not used: to keep only the good links, give --columns quality=rssi and --min-quality
          old barn,gate¶gate,'=1           ¦ old barn(gate) gate(=1 old barn) =1(gate) ¦
          old barn→gate¶new well          ¦ old barn(gate) gate(old barn) new well() ¦ line 2: this whole line is taken for the id of one lone node
          left,right¶1,2                   ¦ 1(2) 2(1)            ¦
          node1 node2¶node2 node3          ¦ node1(node2) node2(node1 node3) node3(node2) ¦
          1 2 0.5¶2 3 1                    ¦ 1(2) 2(1 3) 3(2)     ¦ the third column is taken for a weight, and is not used: if it holds distances, give --columns distance=3 and --range
          Survey¶from,to¶a,b               ¦ a(b) b(a)            ¦ line 1: this line is above the header, so it is taken for a title
          a b¶#7 a                         ¦ a(b) b(a)            ¦ line 2: this line is taken for a comment: quote an id that starts with #
          u,v¶a,b                          ¦ u(v) v(u) a(b) b(a)  ¦ line 1: this line is read as a link; if it is a header, name the columns source and target
          a,b¶b c                          ¦ a(b) b(a) b c()      ¦ line 2: this whole line is taken for the id of one lone node
          x y¶y z                          ¦ x(y) y(x z) z(y)     ¦
          37.4,-121.9                      ¦ 37.4(-121.9) -121.9(37.4) ¦ line 1: the second id looks like a coordinate: for a table of sites give --sites
          c two¶¶p ds 4 2¶3 1¶c¶ 1→2 ¶     ¦ 1(2 3) 2(1) 3(1) 4() ¦
          p ds 2 3¶1 2¶2 1¶2 2             ¦ 1(2) 2(1)            ¦
          3 2¶7 8¶8 9                      ¦ 7(8) 8(7 9) 9(8)     ¦
          p ds 1 0                         ¦ 1()                  ¦
          c p¶p ds                         ¦ c(p) p(c ds) ds(p)   ¦
          a¶b                              ¦ a() b()              ¦ the file has no links: each line is read as a lone node
          """)
  void reads(String text, String expected, String warning) {
    LoadedField loaded = FieldReader.links(file(text));

    assertThat(adjacency(loaded)).isEqualTo(expected);
    assertThat(loaded.warnings().stream().map(this::withoutName).toList())
        .isEqualTo(Stream.ofNullable(warning).toList());
  }

  @Test
  void aPaceGraphSaysItsFormatAndTakesRanges() {
    LoadedField wide = FieldReader.links(file("p ds 4 2¶1 2¶2 3"), 2, 2);

    assertThat(adjacency(wide)).isEqualTo("1(2 3) 2(1 3) 3(1 2) 4()");
    assertThat(wide.description())
        .isEqualTo("4 sites and 2 links in the PACE format; distances in hops");
  }

  @Test
  void rangesAreHops() {
    Path chain = file("from,to¶a,b¶b,c¶c,d");
    LoadedField wide = FieldReader.links(chain, 3, 3);

    assertThat(FieldReader.links(chain).field().longRange()).isEqualTo(2);
    assertThat(adjacency(wide)).startsWith("a(b c d)");
    assertThat(wide.description())
        .isEqualTo("4 sites and 3 links from the columns 'from' and 'to'; distances in hops");
    assertThatThrownBy(() -> FieldReader.links(chain, 2, 3))
        .isInstanceOf(InputException.class)
        .hasMessage("the short range must be from 1 hop to the long range, 2, not 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          a,b¶,c              ¦ line 2: the first id is empty
          a,b¶c,,d            ¦ line 2: the second id is empty
          1 2¶1 2 3           ¦ line 2: the row has 3 cells, but a link has two ids
          1 2 3¶1 2           ¦ line 1: the row has 3 cells, but a link has two ids
          from,to¶a,b,c       ¦ line 2: the row has more cells than the header
          from,to             ¦ the file has no links and no nodes
          id,x,y¶a,1,2¶b,3,4  ¦ line 1: the header names coordinates
          {"links":[]}        ¦ this is JSON
          c¶p ds 3 2¶1 2      ¦ line 2: the header declares 2 links, but the file has 1
          p ds 3 1¶1 2¶2 3    ¦ line 1: the header declares 1 link, but the file has 2
          p ds 3 1¶1 4        ¦ line 2: a node must be from 1 to 3, not '4'
          p ds 3 1¶0 1        ¦ line 2: a node must be from 1 to 3, not '0'
          p ds 3 1¶1 b        ¦ line 2: a node must be from 1 to 3, not 'b'
          p ds 3 1¶1 4294967298 ¦ line 2: a node must be from 1 to 3, not '4294967298'
          p ds 3 1¶1 2 3      ¦ line 2: a link is two nodes parted by a space, not '1 2 3'
          p ds 0 0            ¦ line 1: the number of nodes must be from 1 to 10000000, not '0'
          p ds 3 1 1¶1 2      ¦ line 1: the number of links must be from 0 to 2147483647, not '1 1'
          """)
  void refuses(String text, String message) {
    assertRefused(() -> FieldReader.links(file(text)), message);
  }
}
