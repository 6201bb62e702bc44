package org.wsnsap.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.SiteRule;

class GeoJsonInputTest extends Inputs {
  /** Spells out a short form: ' is a quote, P(...) a point's geometry, and C(...)C a collection. */
  private LoadedField read(String text, String columns) {
    return sites(
        text.replaceAll("P\\((.*?)\\)", "'geometry':{'type':'Point','coordinates':[$1]}")
            .replace("C(", "{'type':'FeatureCollection','features':[")
            .replace(")C", "]}")
            .replace('\'', '"'),
        columns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          C({P(1,2)},{P(-3.5,4,800),'properties':null})C                       ¦         ¦ 0(2N 1E) 1(4N -3.5E)
          {'id':7,P(1,2)}¶{P('3','4'),'id':'b'}                                ¦         ¦ 7(2N 1E) b(4N 3E)
          {'geometry':{'coordinates':[[1,2]],'bbox':[1,2],'type':'MultiPoint'}} ¦        ¦ 0(2N 1E)
          C({'properties':{'name':'n','x':{'id':1},'station_number':'9'},P(1,2)})C ¦     ¦ 9(2N 1E)
          C({'properties':{'id':'p'},'id':'f',P(1,2)})C                        ¦         ¦ f(2N 1E)
          C({'properties':{'Tag':'t'},'id':'f',P(1,2)})C                       ¦ id=tag  ¦ t(2N 1E)
          C({'properties':{'id':'p'},'id':'f',P(1,2)})C                        ¦ id=none ¦ 0(2N 1E)
          {'id':'all','crs':null,'features':[{P(1,2)}]}                        ¦         ¦ 0(2N 1E)
          {'features':[{P(1,2)}],'crs':{'properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'},'type':'name'}} ¦ ¦ 0(2N 1E)
          """)
  void reads(String text, String columns, String expected) {
    LoadedField loaded = read(text, columns);

    assertThat(listing(loaded)).isEqualTo(expected);
    assertThat(warnings(loaded)).isEmpty();
  }

  @Test
  void readsRulesAndSaysFromWhere() {
    LoadedField loaded =
        read(
            "C({P(1,2),'properties':{'name':'a','mains':true,'rule':null}},{P(1,2),'properties':{'name':'b','rule':'never head'}})C",
            "must_be_head=mains");

    assertThat(loaded.rules())
        .isEqualTo(Constraints.none().with(SiteRule.MUST_BE_HEAD, 0).with(SiteRule.NEVER_HEAD, 1));
    assertThat(loaded.description())
        .isEqualTo(
            "2 sites from GeoJSON points, id=name, rule=rule, must_be_head=mains; positions in degrees, distances in metres");
  }

  @Test
  void warnsOfIdsThatStartLate() {
    assertThat(warnings(read("C({P(1,2)},¶{'id':1,P(1,2)})C", null)))
        .containsExactly("line 2: this feature's id is not used, as the first feature has none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          C()C                                    ¦ ¦ the file has no sites
          {'format':1}                            ¦ ¦ line 1: this JSON has no GeoJSON features
          [{'lat':1}]                             ¦ ¦ the header 'lat' names neither
          {'features':{}}                         ¦ ¦ line 1: the features must be an array
          C({P(1,2)},¶{'geometry':null})C         ¦ ¦ line 2: the feature has no geometry
          C({P(1,2),P(3,4)})C                     ¦ ¦ line 1: the feature has two geometries
          {'geometry':{'type':'LineString','coordinates':[[1,2],[3,4]]}} ¦ ¦ line 1: the geometry is 'LineString', but a site is a Point
          {'geometry':{'type':'MultiPoint','coordinates':[[1,2],[3,4]]}} ¦ ¦ line 1: the coordinates must be one position
          C({P(1)})C                              ¦ ¦ line 1: the coordinates must be one position
          C({P(1,null)})C                         ¦ ¦ line 1: the coordinate 'null' is not a number
          C({P(37,-122)})C                        ¦ ¦ line 1: a latitude must be from -90 to 90, not -122.0; GeoJSON has [longitude, latitude]
          {'crs':{'properties':{'name':'EPSG:3857'}}} ¦ ¦ line 1: the crs is 'EPSG:3857', but
          C({'id':1,P(1,2)},¶{'id':'1',P(1,2)})C  ¦ ¦ line 2: the id '1' is repeated from line 1
          C({'id':1,P(1,2)},¶{P(1,2)})C           ¦ ¦ line 2: the site has no id
          C({P(1,2)},¶{P(1,2)}                    ¦ ¦ line 2: the JSON stops short
          C({P(1,2)},)C                           ¦ ¦ line 1: this is not valid JSON
          C({P(1,2)})C                            ¦ id=1 ¦ for GeoJSON, --columns can only name
          C({P(1,2)})C                            ¦ rule=duty ¦ --columns names 'duty', but no feature has that property
          """)
  void refuses(String text, String columns, String message) {
    assertRefused(() -> read(text, columns), message);
  }
}
