package org.wsnsap.io.internal.sites;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.io.internal.table.Separator;
import org.wsnsap.io.internal.text.Numeral.Mark;

/**
 * Checks that a number such as {@code 1,234} was read rightly. Its mark was taken for the decimal
 * one, which holds only if the rest of the table does not use the other.
 */
public final class DecimalMarks {
  /**
   * A number that may have been misread.
   *
   * @param serious whether anything speaks against the reading, beyond the separator's custom
   */
  public record Doubt(int line, String question, boolean serious) {
    /** Returns the question with its remedy. */
    public String refusal() {
      return question + ": save the table without thousands separators, and with one decimal mark";
    }
  }

  private record Sighting(int line, String text) {}

  private final Map<Mark, Sighting> sure = new EnumMap<>(Mark.class);
  private final Map<Mark, Sighting> ambiguous = new EnumMap<>(Mark.class);

  /** Notes a number's mark, and whether it could as well part thousands. */
  public void note(int line, String text, Mark mark, boolean mayPartThousands) {
    Map<Mark, Sighting> sightings = mayPartThousands ? ambiguous : sure;
    if (!sightings.containsKey(mark)) {
      sightings.put(mark, new Sighting(line, Phrases.quote(text)));
    }
  }

  /** Takes the decimal marks that other columns surely have as evidence for this one. */
  void learnFrom(DecimalMarks others) {
    others.sure.forEach(sure::putIfAbsent);
  }

  /** Judges the numbers once they are all noted. */
  public Optional<Doubt> doubt(Separator separator) {
    return ambiguous.entrySet().stream()
        .flatMap(entry -> doubt(separator, entry.getKey(), entry.getValue()).stream())
        .findFirst();
  }

  private Optional<Doubt> doubt(Separator separator, Mark mark, Sighting number) {
    String question = number.text + " may have a decimal mark or a thousands separator";
    Mark otherMark = mark == Mark.POINT ? Mark.COMMA : Mark.POINT;
    Sighting other = sure.getOrDefault(otherMark, ambiguous.get(otherMark));
    if (other != null) {
      String witness = ", as line " + other.line + " has " + other.text;
      return Optional.of(new Doubt(number.line, question + witness, true));
    }
    Mark usual = separator == Separator.SEMICOLON ? Mark.COMMA : Mark.POINT;
    return sure.containsKey(mark) || mark == usual
        ? Optional.empty()
        : Optional.of(new Doubt(number.line, question, separator == Separator.COMMA));
  }
}
