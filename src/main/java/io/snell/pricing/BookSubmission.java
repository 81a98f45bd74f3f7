package io.snell.pricing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A valid book that is ready to be priced. Each market is held once, however many deals share it.
 *
 * @param plan JSON: all that is needed to add its jobs up
 * @param identity what the user asked for beside the markets, which tells a retry from another book
 * @param markets JSON objects with the shared fields of a request: the book's, then each what-if's
 * @param jobs every deal in the first market, then in the next; each has only its own fields
 */
public record BookSubmission(
    @Nullable String label,
    String plan,
    String identity,
    List<String> markets,
    List<Submission> jobs) {

  public int marketOf(int job) {
    return job / (jobs.size() / markets.size());
  }

  /** Returns a job with its whole request. */
  public Submission whole(int job) {
    Submission own = jobs.get(job);
    return new Submission(
        own.label(),
        own.description(),
        join(markets.get(marketOf(job)), own.request()),
        own.footprint());
  }

  /** Makes one object of two that have no field in common, without parsing a long curve. */
  public static String join(String market, String deal) {
    return deal.substring(0, deal.length() - 1) + "," + market.substring(1);
  }
}
