/** Evolution of any genome. */
module org.wsnsap.evolution {
  requires static transitive org.jspecify;
  requires transitive org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.statistics.descriptive;
  requires org.apache.commons.statistics.inference;

  exports org.wsnsap.evolution;
  exports org.wsnsap.evolution.study;
  exports org.wsnsap.evolution.internal to
      org.wsnsap.lifetime,
      org.wsnsap.memetic;
}
