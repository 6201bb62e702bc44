package org.wsnsap.experiments.race;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.wsnsap.model.Field;

/**
 * The problem in Timefold's terms. These classes are public because it makes them by reflection.
 */
@SuppressWarnings("NullAway.Init") // Timefold wants constructors without arguments.
public final class TimefoldModel {
  /** Timefold's scores are whole numbers, and higher is better. */
  static final double POINTS_PER_UNIT = 1e11;

  private TimefoldModel() {}

  /** What the parts of one run share. */
  record Run(
      Field field,
      Encoding encoding,
      PeerMoves peerMoves,
      double penalty,
      UniformRandomProvider random,
      Trace trace) {}

  /** A site and its value. */
  @PlanningEntity
  public static final class Cell {
    @PlanningVariable Integer value;
    int site;

    static Cell of(int site, Integer value) {
      Cell cell = new Cell();
      cell.site = site;
      cell.value = value;
      return cell;
    }
  }

  /** A plan. */
  @PlanningSolution(solutionCloner = Copier.class)
  public static final class Layout {
    @PlanningEntityCollectionProperty List<Cell> cells;
    @ValueRangeProvider List<Integer> values;
    @PlanningScore SimpleLongScore score;
    Run run;

    static Layout of(Run run, IntFunction<Integer> valueOf) {
      Layout layout = new Layout();
      layout.run = run;
      layout.values = IntStream.range(0, run.encoding.values()).boxed().toList();
      layout.cells = new ArrayList<>(run.field.size());
      for (int site = 0; site < run.field.size(); site++) {
        layout.cells.add(Cell.of(site, valueOf.apply(site)));
      }
      return layout;
    }
  }

  /** Copies each new best plan without reflection. */
  public static final class Copier implements SolutionCloner<Layout> {
    @Override
    public Layout cloneSolution(Layout original) {
      Layout copy = Layout.of(original.run, site -> original.cells.get(site).value);
      copy.score = original.score;
      return copy;
    }
  }

  /** Passes each change on to the encoding. */
  public static final class Calculator
      implements IncrementalScoreCalculator<Layout, SimpleLongScore> {
    private Run run;

    @Override
    public void resetWorkingSolution(Layout layout) {
      run = layout.run;
      layout.cells.forEach(cell -> run.encoding.set(cell.site, cell.value));
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
      Cell cell = (Cell) entity;
      run.encoding.set(cell.site, cell.value);
    }

    @Override
    public SimpleLongScore calculateScore() {
      return SimpleLongScore.of(
          Math.round(-POINTS_PER_UNIT * run.encoding.cost(run.penalty, run.trace)));
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {}

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
  }

  /** A change, as a move. */
  static final class ChangeMove extends AbstractMove<Layout> {
    private final PeerMoves.Change change;

    ChangeMove(PeerMoves.Change change) {
      this.change = change;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Layout> director) {
      return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Layout> director) {
      if (change.otherSite() != change.site()) {
        set(director, change.otherSite(), change.otherValue());
      }
      set(director, change.site(), change.value());
    }

    private static void set(ScoreDirector<Layout> director, int site, int value) {
      Cell cell = director.getWorkingSolution().cells.get(site);
      director.beforeVariableChanged(cell, "value");
      cell.value = value;
      director.afterVariableChanged(cell, "value");
    }
  }

  /** Draws moves without end. */
  public static final class Moves implements MoveIteratorFactory<Layout, ChangeMove> {
    @Override
    public long getSize(ScoreDirector<Layout> director) {
      return 10L * director.getWorkingSolution().cells.size();
    }

    @Override
    public Iterator<ChangeMove> createOriginalMoveIterator(ScoreDirector<Layout> director) {
      throw new UnsupportedOperationException("these moves come only in random order");
    }

    @Override
    public Iterator<ChangeMove> createRandomMoveIterator(
        ScoreDirector<Layout> director, Random unused) {
      Layout layout = director.getWorkingSolution();
      Run run = layout.run;
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return !run.trace.arrived();
        }

        @Override
        public ChangeMove next() {
          return new ChangeMove(
              run.peerMoves.draw(site -> layout.cells.get(site).value, run.random));
        }
      };
    }
  }
}
