package org.wsnsap.io.internal.sites;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.columns.ColumnName;
import org.wsnsap.io.internal.columns.ColumnSpec;
import org.wsnsap.io.internal.columns.Role;
import org.wsnsap.io.internal.json.JsonFile;
import org.wsnsap.io.internal.text.TextFile;
import org.wsnsap.objectives.SiteRule;

/**
 * Picks the id, the rules and the data out of each GeoJSON feature in turn. The first feature
 * settles where the ids are: in its {@code id} member, or else in the property with the surest
 * name.
 */
final class FeatureProperties {
  private static final int MAX_KNOWN_NAMES = 1000;
  private static final String ID_MEMBER = "the feature's id";
  private static final int MEMBER_RANK = -1;

  /** What the name of a property says that it holds. */
  private record Meaning(
      int idRank, Optional<Role> rules, List<Role> assignedData, boolean mayBeId) {}

  private record Id(String source, int rank, String value) {}

  private final TextFile file;
  private final ColumnSpec spec;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Map<Role, String> sources = new EnumMap<>(Role.class);
  private final Set<SiteRule> rules = EnumSet.noneOf(SiteRule.class);
  private final FeatureData data;
  private @Nullable Id id;
  private boolean gateway;

  /** The first property that is named as an id might be, and its values while they differ. */
  private String likelyId = "";

  private final Set<String> likelyIds = new HashSet<>();
  private String likelyValue = "";

  FeatureProperties(TextFile file, ColumnSpec spec, DataReader data) {
    for (Role role : Role.values()) {
      if (spec.value(role).isPresent() && (role.isCoordinate() || spec.column(role).isPresent())) {
        throw file.error(
            "for GeoJSON, --columns can only name the properties of ids, rules and data");
      }
    }
    this.file = file;
    this.spec = spec;
    this.data = new FeatureData(data);
  }

  /** Reads or skips the value of one member of the current feature. */
  void readMember(String name, JsonParser parser) throws IOException {
    if (name.equals("properties") && parser.hasToken(JsonToken.START_OBJECT)) {
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        readProperty(key, parser);
      }
    } else if (name.equals("id") && !spec.mentions(Role.ID)) {
      offerId(ID_MEMBER, MEMBER_RANK, parser);
    }
    parser.skipChildren();
  }

  private void readProperty(String key, JsonParser parser) throws IOException {
    if (meanings.size() == MAX_KNOWN_NAMES) {
      meanings.clear();
    }
    Meaning meaning = meanings.computeIfAbsent(key, this::meaningOf);
    if (meaning.rules.isPresent()) {
      Role role = meaning.rules.get();
      String value = parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText();
      Set<SiteRule> own = RuleWords.parse(file, JsonFile.line(parser), role, value);
      rules.addAll(own);
      gateway |= role == Role.GATEWAY && !own.isEmpty();
      sources.putIfAbsent(role, key);
    } else if (meaning.idRank != ColumnName.NO_ID) {
      offerId(key, meaning.idRank, parser);
    } else if (meaning.mayBeId
        && !sources.containsKey(Role.ID)
        && (likelyId.isEmpty() || likelyId.equals(key))) {
      likelyId = key;
      likelyValue = parser.getValueAsString("");
    }
    meaning.assignedData.forEach(role -> sources.putIfAbsent(role, key));
    data.read(key, meaning.assignedData, parser);
    parser.skipChildren();
  }

  private Meaning meaningOf(String key) {
    List<Role> assigned =
        Stream.of(Role.values())
            .filter(role -> spec.value(role).filter(v -> ColumnSpec.isSameName(v, key)).isPresent())
            .toList();
    if (assigned.stream().filter(Role::isRule).count() > 1) {
      throw file.error(
          "--columns leaves the property " + Phrases.quote(key) + " with two meanings");
    }
    if (!assigned.isEmpty()) {
      return new Meaning(
          assigned.contains(Role.ID) ? 0 : ColumnName.NO_ID,
          Optional.of(assigned.get(0)).filter(Role::isRule),
          assigned.stream().filter(Role::isData).toList(),
          false);
    }
    ColumnName name = ColumnName.of(key);
    return new Meaning(
        spec.mentions(Role.ID) ? ColumnName.NO_ID : name.idRank(),
        name.ruleRole().filter(role -> !spec.mentions(role)),
        List.of(),
        !spec.mentions(Role.ID)
            && IdAdvice.isLikely(name)
            && key.matches("[\\p{L}_][\\p{L}\\w .-]*"));
  }

  private void offerId(String source, int rank, JsonParser parser) throws IOException {
    String value = parser.getValueAsString("");
    String settled = sources.get(Role.ID);
    boolean wanted = settled == null ? id == null || rank < id.rank : source.equals(settled);
    if (wanted && !value.isEmpty()) {
      id = new Id(source, rank, value);
    }
  }

  /** Gives the latest site what was read since {@link #forget}. */
  void applyTo(Sites sites, int line) {
    if (id != null && sites.size() == 1) {
      sources.put(Role.ID, id.source);
    }
    if (sources.containsKey(Role.ID) || spec.value(Role.ID).isPresent()) {
      sites.name(line, label());
    } else if (id != null) {
      sites.warnings().add(line, "this feature's id is not used, as the first feature has none");
    }
    if (likelyIds.size() == sites.size() - 1) {
      IdAdvice.serves(likelyValue, likelyIds);
    }
    sites.rule(line, rules, gateway);
    data.endSite(line);
  }

  /** Returns the current feature's id, or nothing. */
  String label() {
    return id == null ? "" : id.value;
  }

  /** Suggests a property for the ids, if the sites go by number and one would serve. */
  void adviseOnIds(Sites sites) {
    if (!sources.containsKey(Role.ID) && sites.size() > 1 && likelyIds.size() == sites.size()) {
      sites
          .warnings()
          .add(
              IdAdvice.warning(
                  "the property " + Phrases.quote(likelyId), spec.with("id=" + likelyId).flag()));
    }
  }

  void forget() {
    likelyValue = "";
    id = null;
    rules.clear();
    gateway = false;
    data.forget();
  }

  /** Checks that what the user named was there, and returns the properties that were read. */
  String finish(int sites) {
    data.finish();
    for (Role role : Role.values()) {
      if (sites > 0 && spec.value(role).isPresent() && !sources.containsKey(role)) {
        String name = Phrases.quote(spec.value(role).get());
        throw file.error("--columns names " + name + ", but no feature has that property");
      }
    }
    return sources.entrySet().stream()
        .map(entry -> ", " + entry.getKey().key() + "=" + Phrases.excerpt(entry.getValue()))
        .collect(Collectors.joining());
  }
}
