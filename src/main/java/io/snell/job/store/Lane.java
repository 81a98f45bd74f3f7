package io.snell.job.store;

import java.util.Locale;

/** The two queues. Each has workers of its own, so neither kind of job can starve the other. */
public enum Lane {
  SINGLE,
  BATCH;

  /** The name of the one db-scheduler task, whose instances are jobs. */
  public static final String TASK = "price";

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the queue's table, which is also the topic of its {@link Announcements}. */
  public String table() {
    return label() + "_queue";
  }
}
