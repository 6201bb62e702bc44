package org.wsnsap.io.internal.output;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wsnsap.draw.internal.text.Decimals;
import org.wsnsap.draw.internal.text.FieldValues;
import org.wsnsap.draw.internal.text.Phrases;
import org.wsnsap.draw.internal.text.TextTable;
import org.wsnsap.evolution.StopReason;
import org.wsnsap.lifetime.Schedule;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.objectives.Constraints;
import org.wsnsap.objectives.catalog.RadioModel;

/** A schedule in words, for the terminal and the report. */
public final class ScheduleSummary {
  /** The limiting sites that are named, and marked in the report's picture. */
  static final int SITES_NAMED = 8;

  private final ComparedSchedule result;
  private final Schedule schedule;
  private final Field field;

  ScheduleSummary(ComparedSchedule result) {
    this.result = result;
    schedule = result.schedule();
    field = result.field();
  }

  /** Returns the summary for a terminal. */
  public static String text(ComparedSchedule result) {
    ScheduleSummary summary = new ScheduleSummary(result);
    StringBuilder text = new StringBuilder();
    summary.opening().forEach(line -> text.append(line).append('\n'));
    if (!result.baselines().isEmpty()) {
      text.append('\n').append(summary.comparison().toText());
      summary.caveats().forEach(line -> text.append(line).append('\n'));
    }
    text.append('\n');
    summary
        .facts()
        .forEach(
            (name, value) -> text.append(String.format(Locale.ROOT, "%-12s%s\n", name, value)));
    return text.toString();
  }

  /** Returns how long the network lasts, how much longer it could, and under which limits. */
  List<String> opening() {
    List<String> lines = new ArrayList<>(lifetime());
    schedule.constraints().heads().ifPresent(heads -> lines.add(PlanOpening.exactly(heads)));
    LimitValue.of(schedule)
        .forEach(limit -> lines.add(limit.sentence(", and in the worst plan is ")));
    return lines;
  }

  private List<String> lifetime() {
    if (schedule.endless()) {
      return List.of("The network lasts for ever: one plan draws on mains power alone.");
    }
    String rounds = rounds(schedule.rounds());
    String lasts =
        switch (schedule.algorithm()) {
          case "leach" ->
              ComparedSchedule.isCutShort(schedule)
                  ? "LEACH lasts at least " + rounds + ": its simulation was cut short."
                  : "LEACH lasts " + rounds + ", with a new plan in each.";
          case "static" -> "The best single plan that was found lasts " + rounds + ".";
          case "direct" -> "Sending straight to the base station lasts " + rounds + ".";
          default ->
              ("The network lasts " + rounds + " with a schedule of ")
                  + (Phrases.count(schedule.periods().size(), "plan") + ".");
        };
    boolean stopped = Set.of(StopReason.TIME, StopReason.CANCELLED).contains(schedule.stopReason());
    return stopped && !schedule.proven() && schedule.algorithm().equals("schedule")
        ? List.of(lasts, bound(), PlanOpening.STOPPED)
        : List.of(lasts, bound());
  }

  private String bound() {
    if (schedule.upperBound().isEmpty()) {
      return "No upper bound is known: mains power may allow an endless schedule.";
    }
    if (schedule.proven() && schedule.rounds() == 0) {
      return "No schedule lasts a round: the batteries are too small for these distances.";
    }
    if (schedule.proven()) {
      return "That is optimal: no schedule lasts longer.";
    }
    long most = (long) schedule.upperBound().getAsDouble();
    return ("No schedule can last more than " + rounds(most) + ", so this is at least ")
        + Decimals.fixed(Math.floor(1000.0 * (double) schedule.rounds() / (double) most) / 10, 1)
        + " % of the best possible.";
  }

  /** Returns the rounds of the schedule and of each baseline. */
  TextTable comparison() {
    List<List<String>> rows =
        result
            .all()
            .map(run -> List.of(run.algorithm(), lasts(run), gain(run), what(run)))
            .toList();
    return new TextTable(
        List.of("algorithm", "rounds", "the schedule lasts", "what it does"), rows);
  }

  private static String lasts(Schedule run) {
    return run.endless()
        ? "endless"
        : (ComparedSchedule.isCutShort(run) ? "at least " : "") + run.rounds();
  }

  private String gain(Schedule run) {
    boolean comparable =
        result.baselines().contains(run)
            && run.rounds() > 0
            && !run.endless()
            && !schedule.endless()
            && !ComparedSchedule.isCutShort(run);
    return comparable
        ? Decimals.fixed((double) schedule.rounds() / (double) run.rounds(), 2) + " times as long"
        : "";
  }

  private static String what(Schedule run) {
    return switch (run.algorithm()) {
      case "leach" ->
          "elects " + Decimals.percent(run.headShare().orElseThrow()) + " as heads, at random";
      case "static" -> "keeps one plan";
      case "direct" -> "each site sends to the base station";
      default -> "rotates optimised plans";
    };
  }

  /** Returns what a reader of the {@link #comparison} must know. */
  List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    boolean hasStatic = result.all().anyMatch(run -> run.algorithm().equals("static"));
    caveats.add(
        hasStatic
            ? "static had only a short search; with --algorithm static it may last longer."
            : "static found no plan in a short search; --algorithm static searches for longer.");
    if (result.all().anyMatch(ComparedSchedule::isCutShort)) {
      caveats.add(
          "leach was cut short before a battery ran out; --algorithm leach runs it longer.");
    }
    Constraints constraints = schedule.constraints();
    if (constraints.minCoverage() < 1) {
      caveats.add(
          "Unequal, in the schedule's favour: leach and direct serve every site, not only "
              + (Decimals.percent(constraints.minCoverage()) + "."));
    }
    if (!constraints.withMinCoverage(0).equals(Constraints.none())) {
      caveats.add("Unequal, against the schedule: leach and direct ignore its limits and rules.");
    }
    return caveats;
  }

  /** Returns the limiting sites, and what was run. */
  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (!schedule.limitingSites().isEmpty()) {
      facts.put("Limited by", limitingSites());
    }
    if (!schedule.periods().isEmpty()) {
      IntSummaryStatistics heads =
          schedule.periods().stream()
              .mapToInt(period -> period.allocation().count(Mode.HEAD))
              .summaryStatistics();
      facts.put(
          "Heads",
          (span(heads.getMin(), heads.getMax()) + " in a round, of ")
              + Phrases.count(field.size(), "site"));
    }
    facts.put("Batteries", batteries());
    facts.put("Radio", radio());
    facts.put(
        "Run",
        (schedule.algorithm() + ", seed " + schedule.seed() + ", ")
            + (Decimals.fixed(result.seconds(), 1) + " s" + ending()));
    return facts;
  }

  private String limitingSites() {
    List<Integer> sites = schedule.limitingSites();
    String named =
        sites.stream()
            .limit(SITES_NAMED)
            .map(site -> Phrases.excerpt(field.id(site)))
            .collect(Collectors.joining(", "));
    if (sites.size() == 1) {
      return "the battery of site " + named;
    }
    String which = schedule.algorithm().equals("schedule") ? ", most of all " : ", such as ";
    return sites.size() <= SITES_NAMED
        ? "the batteries of sites " + named
        : "the batteries of " + sites.size() + " sites" + which + named;
  }

  private String batteries() {
    DoubleSummaryStatistics joules =
        IntStream.range(0, field.size())
            .mapToDouble(schedule.simulator()::battery)
            .filter(Double::isFinite)
            .summaryStatistics();
    int mains = field.size() - (int) joules.getCount();
    if (joules.getCount() == 0) {
      return "none: every site is on mains";
    }
    double left = schedule.charges().get(schedule.charges().size() - 1).totalJoules();
    return (span(joules.getMin(), joules.getMax()) + " J each")
        + (mains > 0 ? ", and " + Phrases.count(mains, "site") + " on mains" : "")
        + ("; " + Decimals.percent(Math.min(1, left / joules.getSum())) + " is left at the end");
  }

  private String radio() {
    RadioModel radio = schedule.simulator().radio();
    String base =
        DoubleStream.of(FieldValues.coordinates(radio.baseStation()))
            .mapToObj(Decimals::exact)
            .collect(Collectors.joining(", "));
    String unit =
        field.kind() == Field.Kind.GLOBE
            ? ""
            : "; a unit of distance is taken as " + Decimals.brief(field.metresPerUnit(), 6) + " m";
    return Decimals.exact(radio.packetBits()) + " bits a packet, base station at " + base + unit;
  }

  private String ending() {
    return switch (schedule.stopReason()) {
      case TIME -> ", ended by the time limit";
      case CANCELLED -> ", interrupted";
      default -> "";
    };
  }

  private static String span(double least, double most) {
    return Decimals.brief(least, 4) + (least < most ? " to " + Decimals.brief(most, 4) : "");
  }

  private static String rounds(long rounds) {
    return Phrases.count(rounds, "round");
  }
}
