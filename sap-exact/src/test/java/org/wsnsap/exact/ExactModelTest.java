package org.wsnsap.exact;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Scanner;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsnsap.memetic.Solver;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;

class ExactModelTest {
  private final ExactModel model = ExactModel.of(Problem.paper(Field.grid(1, 2)));

  @Test
  void writesTheLpFormat() throws IOException {
    StringBuilder text = new StringBuilder();
    model.withHeads(1).write(text, ExactModel.Format.LP);
    assertThat(text)
        .startsWith(
            """
            Minimize
             F: + 1.5 head_0 + 1.5 head_1 - 0.5 near_0 - 0.5 near_1
              - 3.0 served_0 - 3.0 served_1 + 4.0 one + 0.0 heads_is_1
              - 1.0 members_if_heads_1
            Subject To
             short_range_0: + 1 near_0 - 1 head_0 - 1 head_1 <= 0
            """)
        .contains("\n choose_heads: + 1 heads_is_1 = 1\n", "\nBounds\n 0 <= head_0 <= 1\n")
        .contains("\n 1 <= one <= 1\n", "\nGenerals\n head_0\n")
        .endsWith("\nEnd\n");
  }

  @Provide
  Arbitrary<Problem> problems() {
    return Arbitraries.oneOf(
        SmallProblems.problems(6), SmallTables.problems(25), SmallMixes.problems(25));
  }

  @Property(seed = "1", tries = 100)
  void writesTheSameModelInEitherFormat(@ForAll("problems") Problem problem) throws IOException {
    StringBuilder lp = new StringBuilder();
    StringBuilder mps = new StringBuilder();
    ExactModel.of(problem).write(lp, ExactModel.Format.LP);
    ExactModel.of(problem).write(mps, ExactModel.Format.MPS);
    StringBuilder translated = new StringBuilder();
    new MpsText(readLp(lp.toString()), translated).write();
    assertThat(translated.toString()).isEqualTo(mps.toString());
  }

  /** Reads an LP file whose terms each have a sign and a factor. Names must not repeat. */
  private static Program readLp(String text) {
    String[] sections = text.split("Minimize\n F:|Subject To|Bounds|Generals|End", -1);
    Program program = new Program();
    Map<String, Integer> variables = new LinkedHashMap<>();
    for (Scanner in = new Scanner(sections[3]); in.hasNext(); ) {
      int lower = Integer.parseInt(in.next());
      String name = in.skip(" <=").next();
      int upper = Integer.parseInt(in.skip(" <=").next());
      assertThat(variables.put(name, program.variable(name, lower, upper))).isNull();
    }
    assertThat(sections[4].strip().split("\\s+")).containsExactlyElementsOf(variables.keySet());
    for (Scanner in = new Scanner(sections[1]); in.hasNext(); ) {
      program.charge(
          Double.parseDouble(in.next() + in.next()), requireNonNull(variables.get(in.next())));
    }
    for (Scanner in = new Scanner(sections[2]); in.hasNext(); ) {
      String name = in.next().replace(":", "");
      Program.Sum sum = new Program.Sum();
      while (in.hasNext("[+-]")) {
        sum.plus(
            Double.parseDouble(in.next() + in.next()), requireNonNull(variables.get(in.next())));
      }
      assertThat(sum.isEmpty()).isFalse();
      Program.Sense sense = in.next().equals("=") ? Program.Sense.EQUAL : Program.Sense.AT_MOST;
      program.require(name, sum, sense, Double.parseDouble(in.next()));
    }
    assertThat(program.rows()).map(Program.Row::name).doesNotHaveDuplicates();
    return program;
  }

  @Test
  void fixesTheHeadCountAsTheConstraintDoes() throws IOException {
    Solver solver = Solver.on(Field.grid(3, 3));
    ExactModel constrained = ExactModel.of(solver.heads(2).problem());
    assertThat(lp(ExactModel.of(solver.problem()).withHeads(2)))
        .isEqualTo(lp(constrained))
        .isEqualTo(lp(constrained.withHeads(2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> constrained.withHeads(1))
        .withMessage("the number of heads must be 2, not 1");
  }

  private static String lp(ExactModel model) throws IOException {
    StringBuilder text = new StringBuilder();
    model.write(text, ExactModel.Format.LP);
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void refusesAHeadCountThatNoPlanHas(int heads) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.withHeads(heads))
        .withMessageContaining("from 1 to 2");
  }
}
