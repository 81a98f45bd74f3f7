package io.snell.pricing.exercise;

import io.snell.api.PolicyDateJson;
import io.snell.api.PolicyJson;
import io.snell.engine.fit.basis.FitStep;
import io.snell.engine.product.Product;
import io.snell.request.Resolved;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the policy of a stored fit, date by date. */
public final class Policies {
  static final int MOST_ASKED = 20;

  private final StoredPolicy job;
  private final StoredProfile profile;
  private final Outlooks outlooks;
  private final Holding.Chart chart;

  public Policies(StoredPolicy job, StoredProfile profile, Holding.Asked asked) {
    this.job = job;
    this.profile = profile;
    outlooks = new Outlooks(job, profile);
    chart = job.holding().chart(asked);
  }

  /** Takes the steps that start on the window's dates, in order, holding one at a time. */
  public PolicyJson draw(DateWindow window, Iterable<FitStep> steps) {
    List<PolicyDateJson> dates = new ArrayList<>();
    Iterator<FitStep> coming = steps.iterator();
    FitStep step = null;
    for (int place = 0; place < window.size(); place++) {
      int date = window.date(place);
      while ((step == null || step.exerciseDate() < date) && coming.hasNext()) {
        step = coming.next();
      }
      dates.add(onDate(date, step != null && step.exerciseDate() == date ? step : null));
    }
    Resolved resolved = job.resolved();
    return PolicyJson.builder()
        .slice(job.policy().slice().orElse(null))
        .rightsLeft(chart.rightsLeft())
        .dates(dates)
        .stoppingTimes(StoppingTimes.of(profile, window))
        .paths(profile.paths())
        .side(resolved.request().side())
        .totalDates(job.product().dates())
        .stride(window.stride())
        .plant(outlooks.plant().orElse(null))
        .cash(outlooks.cash().orElse(null))
        .currency(resolved.request().currency())
        .unit(resolved.request().unit())
        .build();
  }

  private PolicyDateJson onDate(int date, @Nullable FitStep step) {
    PolicyDateJson expected = expected(date);
    PolicyDateJson.Builder entry = expected.toBuilder();
    chart.draw(entry, date, expected.forwardPrice(), job.policy().scan(date, step));
    return entry.build();
  }

  /** Returns what to expect on a date, without the prices at which to act, which need the fit. */
  public PolicyDateJson expected(int date) {
    Resolved resolved = job.resolved();
    Product product = job.product();
    double time = product.times()[date];
    double forward = product.underlying().of(resolved.problem().market().forwards(time));
    return outlooks
        .on(date)
        .dateIndex(date)
        .time(time)
        .date(resolved.schedule().date(date))
        .dateTime(resolved.schedule().localTime(date))
        .forwardPrice(forward)
        .build();
  }
}
