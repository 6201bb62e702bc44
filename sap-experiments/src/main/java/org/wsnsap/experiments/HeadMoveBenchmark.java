package org.wsnsap.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.wsnsap.benchmarks.Nanoseconds;
import org.wsnsap.benchmarks.internal.HeadMoves;
import org.wsnsap.benchmarks.internal.SpreadHeads;
import org.wsnsap.experiments.shapes.GeneralStatements;
import org.wsnsap.experiments.shapes.Shape;
import org.wsnsap.io.FieldReader;
import org.wsnsap.model.Field;

/**
 * The kernel's head move under {@code worst-cluster}, in this build and in others. Each build is
 * timed in a JVM of its own, on the same plan and moves. Run it from the root of the checkout.
 */
public class HeadMoveBenchmark extends Nanoseconds {
  private static final String THIS_BUILD = "this";
  private static final Path SITES = Path.of("sap-benchmarks/fields/maps/scatter-1000.csv");
  private static final int HEADS = 50;

  /** {@code this}, or another build's {@code sap.jar} or folder of classes. */
  @Param(THIS_BUILD)
  public String build;

  /** At 300, all sites are in range of each other. */
  @Param({"40", "300"})
  public double range;

  private DoubleSupplier moves;

  /** Loads the library again, with the chosen build first on the class path. */
  @Setup
  public void load() throws IOException, ReflectiveOperationException {
    URL own = HeadMoveBenchmark.class.getProtectionDomain().getCodeSource().getLocation();
    URL first = build.equals(THIS_BUILD) ? own : Path.of(build).toUri().toURL();
    try (URLClassLoader alone = new URLClassLoader(new URL[] {first}, null)) {
      checkArgument(
          alone.findResource("org/wsnsap/objectives/Kernel.class") != null,
          "%s has no kernel",
          build);
    }
    moves =
        (DoubleSupplier)
            new URLClassLoader(new URL[] {first, own}, ClassLoader.getPlatformClassLoader())
                .loadClass(HeadMoveBenchmark.class.getName())
                .getMethod("moves", double.class)
                .invoke(null, range);
  }

  /** Returns the moves. The heads are the same at every range. */
  public static DoubleSupplier moves(double range) {
    Field field = field(range);
    return new HeadMoves(
        field, GeneralStatements.of(Shape.WORST_CLUSTER, field), SpreadHeads.on(field(40), HEADS));
  }

  private static Field field(double range) {
    return FieldReader.sites(SITES, range).read().field();
  }

  @Benchmark
  public double moveHead() {
    return moves.getAsDouble();
  }
}
