package org.wsnsap.io.internal.columns;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The name of a column or property as plain words, so that case, accents and punctuation do not
 * matter: {@code Sensor ID}, {@code sensor_id} and {@code sensorId} are one name.
 */
public record ColumnName(List<String> words) {
  /** The rank of a name that is no id's. */
  public static final int NO_ID = Integer.MAX_VALUE;

  private static final int MAX_LENGTH = 100;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  /** A prefix is a word of its own where a capital follows it, as in {@code mAh}. */
  private static final Pattern NOT_JOULES =
      Pattern.compile(
          "\\b(?:pct|per ?cent(?:age)?|volts?|voltage|(?:[mk] ?)?(?:v|ah|wh)|[mk] ?j)\\b");

  private static final Pattern BATTERY =
      Pattern.compile("battery(?: (?:j|joules?|" + NOT_JOULES.pattern() + "))?");

  private static final String SITE =
      "(?:site|node|sensor|station|mote|device|turb|turbine|point|estacao|estacion)";
  private static final String CODE = "(?:id|code|cd|number|no|nr|num)";

  /** Names of ids, the surest first. A row number serves only where there is nothing else. */
  private static final List<Pattern> IDS =
      Stream.of(
              "id|identifier",
              SITE + " ?" + CODE + "|" + CODE + " ?" + SITE,
              SITE + "|mac|mac ?address|serial|serial ?number|uuid|code",
              "name|" + SITE + " ?name",
              "(?!object ).+ id",
              "index|idx|fid|object ?id|no|nr|number")
          .map(Pattern::compile)
          .toList();

  /** Splits a name into words. A text too long to be a name has none. */
  public static ColumnName of(String text) {
    if (text.length() > MAX_LENGTH) {
      return new ColumnName(List.of());
    }
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    String spaced = CAMEL_HUMP.matcher(plain).replaceAll(" ").replace("°", " deg ");
    return new ColumnName(
        WORD.matcher(spaced.toLowerCase(Locale.ROOT)).results().map(m -> m.group()).toList());
  }

  /** Returns how surely this names the ids: 0 is surest, and {@link #NO_ID} is not at all. */
  public int idRank() {
    String name = String.join(" ", words);
    return IntStream.range(0, IDS.size())
        .filter(rank -> IDS.get(rank).matcher(name).matches())
        .findFirst()
        .orElse(NO_ID);
  }

  /** Returns the kind of rules that this names. A saved plan's {@code head} is none. */
  public Optional<Role> ruleRole() {
    return switch (String.join("", words)) {
      case "rule", "rules" -> Optional.of(Role.RULE);
      case "mustbehead", "musthead" -> Optional.of(Role.MUST_BE_HEAD);
      case "neverhead", "maynotbehead" -> Optional.of(Role.NEVER_HEAD);
      case "mustbeawake", "mustawake" -> Optional.of(Role.MUST_BE_AWAKE);
      default -> Optional.empty();
    };
  }

  /** Returns the kind of data that a text names, with or without a unit: {@code Cost (EUR)}. */
  public static Optional<Role> dataRole(String text) {
    String name = String.join(" ", of(text.split("[(\\[]", 2)[0]).words);
    return switch (name) {
      case "demand" -> Optional.of(Role.DEMAND);
      case "cost" -> Optional.of(Role.COST);
      default -> Optional.of(Role.BATTERY).filter(role -> BATTERY.matcher(name).matches());
    };
  }

  /** Returns whether a text states a unit for a battery that is not the joule. */
  public static boolean statesOtherThanJoules(String text) {
    return text.contains("%") || NOT_JOULES.matcher(String.join(" ", of(text).words)).find();
  }

  /** Returns whether this names a height, which is a coordinate only at the user's word. */
  public boolean isHeight() {
    return words.stream().anyMatch(List.of("alt", "altitude", "elevation", "height")::contains);
  }

  /** Returns whether this is nothing but a unit. */
  public boolean isUnit() {
    return words.size() == 1 && unit().isPresent();
  }

  /** Returns the unit in this name, as in {@code x (m)}. */
  public Optional<Unit> unit() {
    return words.stream().flatMap(word -> Unit.named(word).stream()).findFirst();
  }
}
