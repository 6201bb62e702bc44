package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;

class SiteTableTest extends Inputs {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y¶a,1.5,2¶b,-3,1400.25¶",
        "id;x;y¶a;1,5;2¶b;-3;1400,25",
        "id→x→y¶a→1,5→2¶b→-3→1.400,25",
        "id|x|y¶a|1.5|2¶b|-3|1'400.25",
        "  id   x→ y¶ a 1.5  2 ¶ b -3 1400.25",
        "id x (m) y (m)¶\"a\"  1.5 2¶b -3 1400.25",
        "sep=;¶id;x;y¶a;1.5;2¶b;-3;1400.25",
        "\"id\",\"x\",\"y\"¶\"a\",\"1,5\",\"2\"¶\"b\",\"-3\",\"1400,25\"",
        "id,x,y¶a,+1.5,2.¶b,−3,\"1,400.25\"",
        "id,x,y¶a,１．５,2¶b,-3,1.40025E3",
        " ID , X , Y ¶ a , 1.5 , 2 ¶ b , -3 , 1400.25 ",
        "Survey of 2024,,¶,,¶id,x,y¶¶a,1.5,2¶,,¶   ¶b,-3,1400.25¶¶",
        "# a \"comment¶id,x,y¶// another¶a,1.5,2¶#note¶b,-3,1400.25",
        "# id x y¶a 1.5 2¶b -3 1400.25",
        "```¶id,x,y,¶a,1.5,2,¶b,-3,1400.25,¶```",
        "note,Northing,Easting,Node ID¶\"barn, \"\"old\"\"¶side\",2,1.5,a¶,1400.25,-3,b",
        "moteid x_location y_location¶a 1.5 2¶b -3 1400.25",
        "index,TurbID,posX,posY¶0,a,1.5,2¶1,b,-3,1400.25",
        "name,x,y,error_x,error_y¶a,1.5,2,9,9¶b,-3,1400.25,9,9",
        "id,x,y,mode,head,distance¶a,1.5,2,head,a,0¶b,-3,1400.25,asleep,,"
      })
  void readsAsACleanFileDoes(String text) {
    LoadedField loaded = sites(text);

    assertThat(listing(loaded)).isEqualTo("a(1.5 2) b(-3 1400.25)");
    assertThat(loaded.rules()).isEqualTo(Constraints.none());
    assertThat(warnings(loaded)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x,y¶1,2¶1,2                                              ¦                  ¦ 0(1 2) 1(1 2)
          mac,x,y,z¶0a-1b,1,2,3                                    ¦                  ¦ 0a-1b(1 2 3)
          mac,x,y,z¶0a-1b,1,2,3                                    ¦ x=x,y=y          ¦ 0a-1b(1 2)
          mac,x,y,z¶0a-1b,1,2,3                                    ¦ z=none,id=NONE   ¦ 0(1 2)
          index,sensor_id,LATITUDE,LONGITUDE¶0,007,48.125,11.5     ¦                  ¦ 007(48.125N 11.5E)
          node_id,project_id,lng,lat,altitude¶a,p,-179.9,-90,812   ¦                  ¦ a(-90N -179.9E)
          NOME;VL_LATITUDE;VL_LONGITUDE;CD_ESTACAO¶S A;-5,125;-4;K ¦                  ¦ K(-5.125N -4E)
          Breite (°);Länge (°)¶48,1;11,5                           ¦                  ¦ 0(48.1N 11.5E)
          401,37.5,-121.25¶402,37,-121                             ¦ id=1,lat=2,lon=3 ¦ 401(37.5N -121.25E) 402(37N -121E)
          1,5;2,5¶3,5;4,5                                          ¦ x=2,y=1          ¦ 0(2.5 1.5) 1(4.5 3.5)
          Tag,Up,Along¶a,1,2                                       ¦ id=tag,x=3,y=UP  ¦ a(2 1)
          id,x,y¶a,11.5,48                                         ¦ longitude=x,lat=y ¦ a(48N 11.5E)
          id,x,y¶'=1+1,1,2¶'a,1,2¶" <b> ",1,2                      ¦                  ¦ =1+1(1 2) 'a(1 2)  <b> (1 2)
          x,y¶1.234,5.678                                          ¦                  ¦ 0(1.234 5.678)
          x;y¶1,234;5,678                                          ¦                  ¦ 0(1.234 5.678)
          x,y¶"1,234","5,6"                                        ¦                  ¦ 0(1.234 5.6)
          id,lat,lon,mode,head,distance¶1,4,5,1,1,0¶2,4,5,2,1,0    ¦                  ¦ 1(4N 5E) 2(4N 5E)
          """)
  void findsTheColumns(String text, String columns, String expected) {
    LoadedField loaded = sites(text, columns);

    assertThat(listing(loaded)).isEqualTo(expected);
    assertThat(loaded.rules()).isEqualTo(Constraints.none());
    assertThat(warnings(loaded)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          1 2¶3 4                        ¦         ¦ 0(1 2) 1(3 4) ¦ there is no header, so the table is read as with --columns x=1,y=2
          a,500.5,2                      ¦         ¦ a(500.5 2)    ¦ there is no header, so the table is read as with --columns id=1,x=2,y=3
          Survey¶1,2                     ¦ x=1,y=2 ¦ 0(1 2)        ¦ line 1: this line is taken for a title, not a site
          u,v¶1,2                        ¦ x=1,y=2 ¦ 0(1 2)        ¦ line 1: this line is taken for a header, not a site
          id,x,y¶-,[m],m¶a,1,2           ¦         ¦ a(1 2)        ¦ line 2: this line is taken for units, not a site
          x,y¶# 1,2¶3,4¶// 5,6           ¦         ¦ 0(3 4)        ¦ line 2: this site is left out, as its line is a comment (and 1 more line)
          id x y¶a 1 2¶# 3 4             ¦         ¦ a(1 2)        ¦ line 3: this site is left out, as its line is a comment
          id,x,y¶#7,1,2                  ¦         ¦ #7(1 2)       ¦ line 2: this line is read as a site; a comment has a space after its #
          x,y,note¶1,2,a¶3,4             ¦         ¦ 0(1 2) 1(3 4) ¦ line 3: the row is not as long as the others: check its columns
          x,y,Height¶1,2,3               ¦         ¦ 0(1 2)        ¦ the column 'Height' is not used: give --columns z=3 to count it in distances
          x;y¶1.234;2                    ¦         ¦ 0(1.234 2)    ¦ line 2: '1.234' may have a decimal mark or a thousands separator; it is read as a decimal mark
          """)
  void saysWhatItAssumed(String text, String columns, String expected, String warning) {
    LoadedField loaded = sites(text, columns);

    assertThat(listing(loaded)).isEqualTo(expected);
    assertThat(warnings(loaded)).containsExactly(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          id,x,y¶a,1,2¶¶b,,2           ¦ ¦ line 4: x (column 2) is empty
          id,x,y¶a,1,NaN               ¦ ¦ line 2: y (column 3) is 'NaN', which is not a number
          id,x,y¶a,-,-¶b,1,2           ¦ ¦ line 2: x (column 2) is '-'
          x,y¶1,2¶-,-                  ¦ ¦ line 3: x (column 1) is '-'
          x,y¶1,2¶#N/A                 ¦ ¦ line 3: x (column 1) is '#N/A'
          x,y¶1e16,2                   ¦ ¦ line 2: the x coordinate must be a number within 1e15
          n/a,2¶3,4                    ¦ x=1,y=2 ¦ line 1: x (column 1) is 'n/a'
          lat,lon¶91,2                 ¦ ¦ line 2: a latitude must be from -90 to 90, not 91.0; if the columns hold something else, say so with --columns
          id,x,y¶"a¶b",1,2¶"a¶b",3,4   ¦ ¦ line 4: the id 'a b' is repeated from line 2; to take the ids from elsewhere give --columns id=NAME
          id,x,y¶,1,2                  ¦ ¦ line 2: the site has no id
          id,x,y¶a,1,5,2               ¦ ¦ line 2: the row has 4 cells, not 3: put quotes around a cell that holds a comma
          id;x;y¶a;1;5;2               ¦ ¦ line 2: the row has 4 cells, not 3: put quotes around a cell that holds the separator
          id,x,y¶a,1,2¶"b,3,4¶c,5,6    ¦ ¦ line 3: a quote in this row is not closed
          id,lat,lon¶a,60,2¶Total,120,4 ¦ ¦ line 3: this row looks like a total
          x,y,id¶1,2,Subtotal¶1,2,a    ¦ ¦ line 2: this row looks like a total
          1,2¶x,y¶3,4                  ¦ ¦ line 1: this looks like a site, but the header is on line 2
          id,x,y                       ¦ ¦ the file has no sites
          401,37.5,-121.2              ¦ ¦ line 1: there is no header, so say what the columns hold, as in --columns id=1,lat=2,lon=3 or --columns id=1,x=2,y=3
          1,500,600                    ¦ ¦ line 1: there is no header, so say
          a,37.5,-121.2                ¦ ¦ line 1: there is no header, so say
          37.5,-121.2                  ¦ ¦ line 1: there is no header, so say what the columns hold, as in --columns lat=1,lon=2 or
          1,2                          ¦ x=east,y=2 ¦ line 1: there is no header, so --columns must give numbers
          u,v¶1,2                      ¦ ¦ line 1: the header 'u, v' names neither x and y nor lat and lon
          x,y,lat,lon¶1,2,3,4          ¦ ¦ line 1: the header names more than one position: choose with --columns lat=3,lon=4 or --columns x=1,y=2
          x,y,X¶1,2,3                  ¦ ¦ line 1: columns 1 and 3 could both be x
          x (m),y (ft)¶1,2             ¦ ¦ line 1: the coordinates are in metres and in feet
          lat (rad),lon (rad)¶1,2      ¦ ¦ line 1: latitude and longitude must be in degrees, not in radians
          x (deg),y (deg)¶1,2          ¦ ¦ line 1: x and y are in degrees: if they are longitude and latitude, say so with --columns lon=1,lat=2
          x,y¶"1,234",2                ¦ ¦ line 2: '1,234' may have a decimal mark or a thousands separator
          x;y¶1,234;2¶1.5;2            ¦ ¦ line 2: '1,234' may have a decimal mark or a thousands separator, as line 3 has '1.5'
          x,y¶1,2                      ¦ id=tag ¦ line 1: --columns names 'tag', but the header has no such column: 'x, y'
          x,y,tag,Tag¶1,2,a,b          ¦ id=tag ¦ line 1: --columns names 'tag', but the header has it twice
          x,y¶1,2                      ¦ id=1 ¦ line 1: --columns leaves column 1 with two meanings
          x,y¶1,2                      ¦ rule=3 ¦ --columns puts rule past the last column
          lat,lon,h¶1,2,3              ¦ z=3 ¦ line 1: altitude beside lat and lon is not used
          x,y,rule¶1,2,head            ¦ ¦ line 2: rule is 'head', but may be must_be_head, never_head, must_be_awake or empty; to ignore it, give --columns rule=none
          x,y,never_head¶1,2,2         ¦ ¦ line 2: never_head is '2', but may be yes, no
          x,y,rule,never_head¶1,2,must_be_head,x ¦ ¦ line 2: the site both must be a head and may not be one
          ..#¶#..                      ¦ ¦ no header names x and y or lat and lon, and no row has two coordinates
          <?xml version="1.0"?>        ¦ ¦ line 1: this is not valid XML
          """)
  void refuses(String text, String columns, String message) {
    assertRefused(() -> sites(text, columns), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,rule¶0,0,Must be head¶0,1,never_head; must_be_awake¶0,2,¶0,3",
        "x,y,Rules¶0,0,MUST-BE-HEAD¶0,1,neverHead mustBeAwake¶0,2,none¶0,3,-",
        "x,y,must_be_head,May not be head,mustBeAwake¶0,0,YES,no,0¶0,1,,x,True¶0,2,false,,¶0,3"
      })
  void readsRules(String text) {
    LoadedField loaded = sites(text);

    assertThat(loaded.rules())
        .isEqualTo(
            Constraints.none()
                .with(SiteRule.MUST_BE_HEAD, 0)
                .with(SiteRule.NEVER_HEAD, 1)
                .with(SiteRule.MUST_BE_AWAKE, 1));
    assertThat(warnings(loaded)).isEmpty();
  }

  @Test
  void takesRulesFromAColumnOfAnyNameOrFromNone() {
    assertThat(sites("x,y,mains,rule¶0,0,1,?", "must_be_head=mains,rule=none").rules())
        .isEqualTo(Constraints.none().with(SiteRule.MUST_BE_HEAD, 0));
  }

  @Test
  void saysWhatWasRead() {
    assertThat(sites("Tag ID,East [km],North [km]¶a,1,2").description())
        .isEqualTo(
            "1 site from the columns id=Tag ID, x=East [km], y=North [km]; positions and distances in kilometres");
    assertThat(sites("1,2¶3,4", "lat=2,lon=1").description())
        .isEqualTo(
            "2 sites from the columns lat=2, lon=1; positions in degrees, distances in metres");
  }

  @Test
  void checksRowsPastThoseThatSettleTheLayout() {
    String rows =
        IntStream.range(0, 1500)
            .mapToObj(i -> i + ";\"" + 90 * i + "\";0¶")
            .collect(Collectors.joining());

    assertThat(sites("id;x;y¶" + rows).field().size()).isEqualTo(1500);
    assertRefused(
        () -> sites("id;x;y¶" + rows + "7;0;0"), "line 1502: the id '7' is repeated from line 9");
  }
}
