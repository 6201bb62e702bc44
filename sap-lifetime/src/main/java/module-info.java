/** Schedules of rotating heads, their baselines, and their simulator. */
module org.wsnsap.lifetime {
  requires transitive org.wsnsap.memetic;
  requires com.google.common;
  requires org.apache.commons.rng.core;

  exports org.wsnsap.lifetime;
}
