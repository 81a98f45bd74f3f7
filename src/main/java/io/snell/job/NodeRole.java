package io.snell.job;

/** What a node does: the setting {@code snell.role}. */
public enum NodeRole {
  ALL,
  API,
  WORKER;

  public boolean servesApi() {
    return this != WORKER;
  }

  public boolean runsJobs() {
    return this != API;
  }
}
