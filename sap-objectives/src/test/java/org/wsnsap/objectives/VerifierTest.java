package org.wsnsap.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wsnsap.model.Refusals.assertRefused;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.model.Allocation;
import org.wsnsap.model.Field;
import org.wsnsap.model.Mode;
import org.wsnsap.model.NetworkView;
import org.wsnsap.objectives.internal.kernel.Rescored;
import org.wsnsap.objectives.verify.Discrepancy;
import org.wsnsap.objectives.verify.ObjectiveVerifier;

class VerifierTest {
  private static final Field FIELD = Field.grid(5, 6);
  private static final ObjectiveVerifier VERIFIER = ObjectiveVerifier.on(FIELD);

  /** Misses that site 17 stops being a head, if it goes to sleep. */
  private static final Objective WRONG_DELTA =
      withState(
          network ->
              new Specimens.HeadNumbers(network) {
                @Override
                public void changed(int site, Mode from, Mode to) {
                  if (site != 17 || to != Mode.ASLEEP) {
                    super.changed(site, from, to);
                  }
                }

                @Override
                public void undone(int site, Mode from, Mode to) {
                  super.changed(site, to, from);
                }
              });

  /** Makes a change a second time instead of taking it back. */
  private static final Objective WRONG_UNDO =
      withState(
          network ->
              new Specimens.HeadNumbers(network) {
                @Override
                public void undone(int site, Mode from, Mode to) {
                  changed(site, from, to);
                }
              });

  private static Objective withState(Function<NetworkView, IncrementalState> start) {
    return Objective.incremental("mine", Specimens::headNumbers, start);
  }

  private static Objective constant(double inFull, double kept) {
    return Objective.incremental(
        "mine", network -> inFull, network -> new Rescored(network, any -> kept));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void showsAWrongDeltaInOneStep(long seed) {
    Discrepancy found = VERIFIER.seed(seed).rounds(300).findDiscrepancy(WRONG_DELTA).orElseThrow();
    Problem problem = new Problem(FIELD, WRONG_DELTA, Constraints.none());

    assertThat(found.steps())
        .singleElement()
        .asString()
        .matches("(apply|price \\(apply, then undo\\)) site 17 from HEAD to ASLEEP");
    assertThat(found.expected())
        .isEqualTo(new PlainScorer(problem).objective(found.start().with(17, Mode.ASLEEP)));
    assertThat(found.actual()).isEqualTo(found.expected() + 18);
    assertThat(found.unstable()).isFalse();
  }

  @Property(seed = "1", tries = 100)
  void showsAWrongUndoInTwoSteps(@ForAll long seed) {
    Discrepancy found = VERIFIER.seed(seed).findDiscrepancy(WRONG_UNDO).orElseThrow();

    // An undo back to no head leaves nothing to score, so it takes a third step to see the fault.
    boolean unseen = found.start().count(Mode.HEAD) == 0 && found.steps().get(1).equals("undo");

    assertThat(found.steps()).hasSize(unseen ? 3 : 2).anyMatch(step -> step.contains("undo"));
    assertThat(found.steps().get(0)).contains("HEAD");
  }

  @Test
  void catchesACostThatChangesBetweenCalls() {
    AtomicInteger calls = new AtomicInteger();
    Objective restless =
        Objective.sumOverSites("restless", site -> site.index() == 0 ? calls.incrementAndGet() : 0);

    Discrepancy found = VERIFIER.findDiscrepancy(restless).orElseThrow();

    assertThat(found.objective()).isEqualTo("restless");
    assertThat(found.unstable()).isTrue();
    assertThat(found.steps()).isEmpty();
    assertThat(found.actual()).isEqualTo(found.expected() + 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, -1e12})
  void allowsRoundingInProportionToTheValue(double value) {
    assertThat(VERIFIER.rounds(1).findDiscrepancy(constant(value, value * (1 + 0.9e-9)))).isEmpty();
    assertThat(VERIFIER.rounds(1).findDiscrepancy(constant(value, value * (1 + 1.1e-9))))
        .isPresent();
  }

  @Test
  void theSeedDecidesTheReport() {
    assertThat(VERIFIER.findDiscrepancy(WRONG_UNDO))
        .isEqualTo(VERIFIER.seed(1).findDiscrepancy(WRONG_UNDO))
        .isNotEqualTo(VERIFIER.seed(2).findDiscrepancy(WRONG_UNDO));
  }

  @Test
  void eachRoundStartsAfreshAndTogetherTheyTryEveryChange() {
    AtomicInteger starts = new AtomicInteger();
    Set<List<Mode>> changes = new HashSet<>();
    Objective spy =
        withState(
            network -> {
              starts.incrementAndGet();
              return new Specimens.HeadNumbers(network) {
                @Override
                public void changed(int site, Mode from, Mode to) {
                  changes.add(List.of(from, to));
                  super.changed(site, from, to);
                }
              };
            });

    VERIFIER.verify(spy);
    assertThat(starts).hasValue(30);
    assertThat(changes).hasSize(12);

    VERIFIER.rounds(2).seed(5).verify(spy);
    assertThat(starts).hasValue(32);
  }

  @Test
  void verifyThrowsTheReport() {
    assertThatThrownBy(() -> VERIFIER.verify(WRONG_UNDO))
        .isInstanceOf(AssertionError.class)
        .hasMessage(VERIFIER.findDiscrepancy(WRONG_UNDO).orElseThrow().toString());
  }

  @Test
  void aReportHasAStepALine() {
    Allocation start = Allocation.parse("12");

    assertThat(new Discrepancy("mine", start, List.of("one", "two"), 1, 2.5, false))
        .hasToString(
            """
            The objective 'mine' differs from scoring from scratch.
              start at 12
              one
              two
              from scratch: 1.0, but kept up to date: 2.5\
            """);
    assertThat(new Discrepancy("mine", start, List.of(), 1, 2.5, true))
        .hasToString(
            """
            The objective 'mine' changes between calls.
              start at 12
              from scratch: 1.0, and again: 2.5\
            """);
  }

  @Test
  void refusesNoRounds() {
    assertRefused(() -> VERIFIER.rounds(0), "the verifier needs at least one round, not 0");
  }

  @Test
  void catchesAFaultThatNeedsOneChangeOnTopOfAnother() {
    Objective shallow =
        withState(
            network ->
                new Specimens.HeadNumbers(network) {
                  private int standing;

                  @Override
                  public void changed(int site, Mode from, Mode to) {
                    if (++standing < 3) {
                      super.changed(site, from, to);
                    }
                  }

                  @Override
                  public void undone(int site, Mode from, Mode to) {
                    if (standing-- < 3) {
                      super.changed(site, to, from);
                    }
                  }
                });

    assertThat(VERIFIER.findDiscrepancy(shallow).orElseThrow().steps())
        .filteredOn(step -> step.startsWith("apply"))
        .hasSizeGreaterThanOrEqualTo(2);
  }

  @Test
  void roundsRangeFromLoneHeadsToCrowdsOfThem() {
    IntSummaryStatistics heads = new IntSummaryStatistics();
    Objective spy =
        withState(
            network -> {
              heads.accept(network.counts().heads());
              return new Specimens.HeadNumbers(network);
            });

    VERIFIER.rounds(100).verify(spy);

    assertThat(heads.getMin()).isLessThanOrEqualTo(1);
    assertThat(heads.getMax()).isGreaterThanOrEqualTo(FIELD.size() / 4);
    assertThat(heads.getAverage() / FIELD.size()).isBetween(0.07, 0.13);
  }
}
