package io.snell.web;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import io.snell.api.BacktestReportJson;
import io.snell.api.CashDistributionsJson;
import io.snell.api.CoefficientsJson;
import io.snell.api.DecisionJson;
import io.snell.api.DecisionRequestJson;
import io.snell.api.ExerciseApi;
import io.snell.api.FormatJson;
import io.snell.api.PolicyJson;
import io.snell.api.ScheduleJson;
import io.snell.api.ScheduleRequestJson;
import io.snell.engine.fit.basis.FitStep;
import io.snell.job.Fits;
import io.snell.job.JobDetail;
import io.snell.job.JobException;
import io.snell.job.JobStatus;
import io.snell.job.Jobs;
import io.snell.pricing.exercise.CoefficientPages;
import io.snell.pricing.exercise.DateWindow;
import io.snell.pricing.exercise.Decisions;
import io.snell.pricing.exercise.FitQuality;
import io.snell.pricing.exercise.Holding;
import io.snell.pricing.exercise.Outlooks;
import io.snell.pricing.exercise.Policies;
import io.snell.pricing.exercise.Schedules;
import io.snell.pricing.exercise.StoredPolicy;
import io.snell.pricing.exercise.StoredProfile;
import io.snell.request.fields.Parts;
import io.snell.web.access.Caller;
import io.snell.web.input.Parameters;
import io.snell.web.output.Csv;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1")
class ExerciseController implements ExerciseApi {
  private static final int LONGEST_PAGE = 1000;

  private static final int DATES_READ_AT_ONCE = 96;

  private final Jobs jobs;
  private final Fits fits;

  /** A desk asks many questions of one job, and opening its request is most of each answer. */
  private final ConcurrentLruCache<String, StoredPolicy> recent =
      new ConcurrentLruCache<>(16, StoredPolicy::of);

  private record Charged(String request, String result) {}

  private final ConcurrentLruCache<Charged, StoredPolicy> recentWithFees =
      new ConcurrentLruCache<>(4, job -> recent.get(job.request()).charging(job.result()));

  ExerciseController(Jobs jobs, Fits fits) {
    this.jobs = jobs;
    this.fits = fits;
  }

  @Override
  public CompletableFuture<ResponseEntity<PolicyJson>> getPolicy(
      UUID id,
      @Nullable List<Integer> rightsLeft,
      @Nullable FormatJson format,
      @Nullable List<Double> levels,
      @Nullable Integer firstDateIndex,
      @Nullable Integer lastDateIndex,
      @Nullable Integer stride,
      @Nullable List<Integer> startsLeft) {
    JobDetail stored = succeeded(id);
    StoredPolicy opened = opened(stored);
    List<String> warnings = warningsOfAdvice(stored);
    boolean csv = Csv.isWanted(format);
    DateWindow window =
        csv
            ? DateWindow.whole(opened, firstDateIndex, lastDateIndex, stride)
            : DateWindow.of(opened, firstDateIndex, lastDateIndex, stride);
    Policies policies =
        new Policies(
            opened,
            profile(stored),
            new Holding.Asked(
                Parts.orNone(rightsLeft), Parts.orNone(levels), Parts.orNone(startsLeft)));
    Function<DateWindow, PolicyJson> draw =
        part -> policies.draw(part, fits.onDates(stored.job(), part.first(), part.last()));
    PolicyJson policy = csv ? WholePolicy.of(window, draw) : draw.apply(window);
    CashDistributionsJson cash = policy.cash();
    return completedFuture(
        Csv.answer(format, "policy-" + id)
            .body(
                policy.toBuilder()
                    .warnings(warnings)
                    .cash(cash == null ? null : cash.toBuilder().warnings(warnings).build())
                    .build()));
  }

  @Override
  public CompletableFuture<ResponseEntity<CashDistributionsJson>> getCash(
      UUID id, @Nullable FormatJson format) {
    JobDetail stored = succeeded(id);
    List<String> warnings = warningsOfAdvice(stored);
    CashDistributionsJson cash =
        new Outlooks(recent.get(stored.request()), profile(stored))
            .cash()
            .orElseThrow(
                () ->
                    new ResponseStatusException(
                        HttpStatus.CONFLICT,
                        "This job stored no distribution of cash. Price its request again, with the adaptive method."));
    return completedFuture(
        Csv.answer(format, "cash-" + id).body(cash.toBuilder().warnings(warnings).build()));
  }

  private StoredPolicy opened(JobDetail stored) {
    StoredPolicy plain = recent.get(stored.request());
    return plain.hasFees()
        ? recentWithFees.get(new Charged(stored.request(), requireNonNull(stored.job().result())))
        : plain;
  }

  /** Reads steps by date. Limits on cycles need a long run of them, which is read in blocks. */
  private IntFunction<Optional<FitStep>> steps(JobDetail stored) {
    int block = recent.get(stored.request()).hasFees() ? DATES_READ_AT_ONCE : 1;
    ConcurrentLruCache<Integer, IntFunction<Optional<FitStep>>> latest =
        new ConcurrentLruCache<>(
            1, first -> FitStep.byDate(fits.onDates(stored.job(), first, first + block - 1)));
    return date -> latest.get(date - date % block).apply(date);
  }

  private StoredProfile profile(JobDetail stored) {
    return fits.profile(stored.job())
        .map(StoredProfile::open)
        .orElseThrow(
            () -> new ResponseStatusException(HttpStatus.CONFLICT, "This job stored no policy."));
  }

  @Override
  public CompletableFuture<ResponseEntity<DecisionJson>> decide(
      UUID id, DecisionRequestJson question) {
    JobDetail stored = succeeded(id);
    StoredPolicy opened = opened(stored);
    List<String> warnings = warningsOfAdvice(stored);
    return completedFuture(
        ResponseEntity.ok(Decisions.decide(question, opened, warnings, steps(stored))));
  }

  @Override
  public CompletableFuture<ResponseEntity<ScheduleJson>> schedule(
      UUID id, ScheduleRequestJson question, @Nullable FormatJson format) {
    JobDetail stored = succeeded(id);
    ScheduleJson schedule =
        Schedules.plan(question, opened(stored), warningsOfAdvice(stored), steps(stored));
    return completedFuture(Csv.answer(format, "schedule-" + id).body(schedule));
  }

  @Override
  public CompletableFuture<ResponseEntity<BacktestReportJson>> getBacktest(
      UUID id, @Nullable FormatJson format) {
    BacktestReportJson report = profile(succeeded(id)).backtest();
    if (report == null) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT, "This job has no back-test. Send its request again with one.");
    }
    return completedFuture(Csv.answer(format, "backtest-" + id).body(report));
  }

  @Override
  public CompletableFuture<ResponseEntity<CoefficientsJson>> getCoefficients(
      UUID id,
      @Nullable String cursor,
      Integer limit,
      @Nullable Integer dateIndex,
      @Nullable Boolean compact) {
    int steps = Parameters.limit(limit, LONGEST_PAGE);
    if (cursor != null && !cursor.matches("\\d{1,9}")) {
      throw new JobException.BadCursor();
    }
    JobDetail stored = succeeded(id);
    StoredPolicy opened = recent.get(stored.request());
    // A cursor comes first, so that a client can add it to the call that gave it.
    int first = cursor == null ? 0 : Integer.parseInt(cursor);
    if (cursor == null && dateIndex != null) {
      CoefficientPages.checkDate(dateIndex, opened);
      first = stepOn(stored, dateIndex);
    }
    Fits.Page page = fits.page(stored.job(), first, steps);
    return completedFuture(
        ResponseEntity.ok(
            CoefficientPages.page(
                    page.steps(), first, page.totalSteps(), opened, Boolean.TRUE.equals(compact))
                .warnings(quality(stored).warnings())
                .build()));
  }

  /**
   * Returns the number of the step that starts on a date. Every earlier date has a step, so the
   * search starts there, and only a small fit has more steps to pass.
   */
  private int stepOn(JobDetail stored, int date) {
    int number = date;
    while (true) {
      List<FitStep> steps = fits.page(stored.job(), number, LONGEST_PAGE).steps();
      for (FitStep step : steps) {
        if (step.exerciseDate() >= date) {
          return number;
        }
        number++;
      }
      if (steps.isEmpty()) {
        return number;
      }
    }
  }

  /** Refuses a job that has no fit to advise from. */
  private List<String> warningsOfAdvice(JobDetail stored) {
    FitQuality quality = quality(stored);
    if (quality.missing()) {
      throw new ResponseStatusException(HttpStatus.CONFLICT, FitQuality.NO_FIT);
    }
    return quality.warnings();
  }

  private FitQuality quality(JobDetail stored) {
    return FitQuality.of(
        requireNonNull(stored.job().result()), recent.get(stored.request()).resolved());
  }

  private JobDetail succeeded(UUID id) {
    JobDetail stored = jobs.get(Caller.name(), id);
    if (stored.job().status() != JobStatus.SUCCEEDED) {
      throw new JobException.NoFit(stored.job().status());
    }
    return stored;
  }
}
