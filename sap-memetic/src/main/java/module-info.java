/** The solvers, and the entry point to them. */
module org.wsnsap.memetic {
  requires transitive org.wsnsap.evolution;
  requires transitive org.wsnsap.objectives;
  requires com.google.common;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;

  exports org.wsnsap.memetic;
  exports org.wsnsap.memetic.paper;
  exports org.wsnsap.memetic.internal.bound to
      org.wsnsap.exact;
  exports org.wsnsap.memetic.internal.heads to
      org.wsnsap.exact,
      org.wsnsap.lifetime;
  exports org.wsnsap.memetic.internal.run to
      org.wsnsap.exact;
  exports org.wsnsap.memetic.internal.steps to
      org.wsnsap.exact,
      org.wsnsap.lifetime;
  exports org.wsnsap.memetic.internal.support to
      org.wsnsap.lifetime;
}
