package org.wsnsap.experiments.race;

import io.jenetics.AltererResult;
import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.EliteSelector;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.wsnsap.model.Field;
import org.wsnsap.objectives.Problem;

/**
 * A Jenetics engine on one thread. Its genome is one array, since an object for each gene would
 * cost more than the scoring, and it is scored by its differences from the last.
 */
final class JeneticsGa {
  private static final int POPULATION = 20;
  private static final int TOURNAMENT = 2;
  private static final int MOST_TWEAKS = 2;
  private static final double CROSSOVER_RATE = 0.2;
  private static final double PENALTY_IN_SITES = 8;

  private final Field field;
  private final PeerMoves peerMoves;
  private final Encoding encoding;
  private final UniformRandomProvider random;
  private final Trace trace;
  private byte[] held;

  private JeneticsGa(Problem problem, Encoding encoding, long seed, Trace trace) {
    field = problem.field();
    peerMoves = new PeerMoves(problem, encoding.values());
    this.encoding = encoding;
    this.trace = trace;
    random = new SplitMix64(seed);
    held = new byte[field.size()];
  }

  static Contender contender(String name, Function<Problem, Encoding> encoding) {
    return Contender.onEachCore(
        name,
        (problem, seed, trace) ->
            new JeneticsGa(problem, encoding.apply(problem), seed, trace).run());
  }

  private void run() {
    TournamentSelector<AnyGene<byte[]>, Double> tournament = new TournamentSelector<>(TOURNAMENT);
    Engine<AnyGene<byte[]>, Double> engine =
        Engine.builder(this::cost, AnyChromosome.of(this::newcomer))
            .optimize(Optimize.MINIMUM)
            .executor(Runnable::run)
            .populationSize(POPULATION)
            .offspringFraction(0.6)
            .maximalPhenotypeAge(Long.MAX_VALUE)
            .offspringSelector(tournament)
            .survivorsSelector(new EliteSelector<>(1, tournament))
            .alterers(this::alter)
            .build();
    RandomGenerator generator = random::nextLong;
    RandomRegistry.using(
        generator,
        unused -> engine.stream().limit(result -> !trace.isOver()).forEach(result -> {}));
  }

  private byte[] newcomer() {
    byte[] genes = new byte[field.size()];
    double headRate = 1 / (1 + (double) field.neighbours().links() / field.size());
    for (int site = 0; site < genes.length; site++) {
      genes[site] = (byte) (random.nextDouble() < headRate ? 1 : encoding.values() - 2);
    }
    return genes;
  }

  private AltererResult<AnyGene<byte[]>, Double> alter(
      Seq<Phenotype<AnyGene<byte[]>, Double>> parents, long generation) {
    ISeq<Phenotype<AnyGene<byte[]>, Double>> children =
        parents
            .asISeq()
            .map(
                parent -> {
                  byte[] mate =
                      parents.get(random.nextInt(parents.size())).genotype().gene().allele();
                  AnyGene<byte[]> gene = parent.genotype().gene();
                  ISeq<AnyGene<byte[]>> child =
                      ISeq.of(gene.newInstance(child(gene.allele(), mate)));
                  return Phenotype.of(
                      Genotype.of(parent.genotype().chromosome().newInstance(child)), generation);
                });
    return new AltererResult<>(children, children.size());
  }

  private byte[] child(byte[] parent, byte[] mate) {
    byte[] genes = parent.clone();
    if (random.nextDouble() < CROSSOVER_RATE) {
      int from = random.nextInt(genes.length);
      System.arraycopy(mate, from, genes, from, random.nextInt(genes.length - from + 1));
    }
    for (int left = random.nextInt(MOST_TWEAKS); left >= 0; left--) {
      PeerMoves.Change change = peerMoves.draw(site -> genes[site], random);
      genes[change.site()] = (byte) change.value();
      genes[change.otherSite()] = (byte) change.otherValue();
    }
    return genes;
  }

  private Double cost(Genotype<AnyGene<byte[]>> genotype) {
    byte[] genes = genotype.gene().allele();
    int size = genes.length;
    for (int site = 0, same;
        (same = Arrays.mismatch(genes, site, size, held, site, size)) >= 0;
        site++) {
      site += same;
      encoding.set(site, genes[site]);
    }
    held = genes;
    return encoding.cost(PENALTY_IN_SITES * Encoding.worthOfASite(field), trace);
  }
}
