package io.snell.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.snell.client.ApiClient;
import io.snell.client.ApiException;
import io.snell.client.BatchesApi;
import io.snell.client.BooksApi;
import io.snell.client.ExerciseApi;
import io.snell.client.JobsApi;
import io.snell.client.model.AdaptiveMethod;
import io.snell.client.model.Ambiguity;
import io.snell.client.model.Asset;
import io.snell.client.model.BallAmbiguity;
import io.snell.client.model.Batch;
import io.snell.client.model.BatchRequest;
import io.snell.client.model.Book;
import io.snell.client.model.BookMarket;
import io.snell.client.model.BookRequest;
import io.snell.client.model.BoxAmbiguity;
import io.snell.client.model.CalendarExercise;
import io.snell.client.model.CallPayoff;
import io.snell.client.model.Contract;
import io.snell.client.model.CubicAxis;
import io.snell.client.model.CurvePoint;
import io.snell.client.model.DatesExercise;
import io.snell.client.model.Deal;
import io.snell.client.model.DealUpdate;
import io.snell.client.model.DecisionRequest;
import io.snell.client.model.Estimate;
import io.snell.client.model.Exercise;
import io.snell.client.model.ExponentialJumpSize;
import io.snell.client.model.Factor;
import io.snell.client.model.Fault;
import io.snell.client.model.FitStep;
import io.snell.client.model.FixedJumpSize;
import io.snell.client.model.Flow;
import io.snell.client.model.ForwardPayoff;
import io.snell.client.model.Frequency;
import io.snell.client.model.HatsAxis;
import io.snell.client.model.Job;
import io.snell.client.model.Jump;
import io.snell.client.model.JumpSize;
import io.snell.client.model.LognormalModel;
import io.snell.client.model.MeanRevertingModel;
import io.snell.client.model.Method;
import io.snell.client.model.Model;
import io.snell.client.model.NoAmbiguity;
import io.snell.client.model.NormalJumpSize;
import io.snell.client.model.Payoff;
import io.snell.client.model.PayoffPoint;
import io.snell.client.model.PiecewiseLinearPayoff;
import io.snell.client.model.Policy;
import io.snell.client.model.PricingRequest;
import io.snell.client.model.Problem;
import io.snell.client.model.PublishedMethod;
import io.snell.client.model.PutPayoff;
import io.snell.client.model.Revaluation;
import io.snell.client.model.ScenariosAmbiguity;
import io.snell.client.model.Side;
import io.snell.client.model.Spike;
import io.snell.client.model.Storage;
import io.snell.client.model.StraddlePayoff;
import io.snell.client.model.TimesExercise;
import io.snell.client.model.Underlying;
import io.snell.client.model.UniformExercise;
import io.snell.testing.Snell;
import io.snell.testing.SnellExtension;
import io.snell.web.support.Cells;
import io.snell.web.support.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Sends every union type through the client that openapi-generator makes. Each contract has one
 * date or no choice, so that a closed form shows whether its fields reached the engine.
 */
@ExtendWith(SnellExtension.class)
class JavaClientTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 31);
  private static final LocalDate IN_A_YEAR = LocalDate.of(2027, 12, 31);

  private final ApiClient client = new ApiClient();
  private final JobsApi jobs;
  private final ExerciseApi exercise;
  private final Http http;

  JavaClientTest(Snell snell) {
    client.updateBaseUri(snell.url() + "/api/v1");
    jobs = new JobsApi(client);
    exercise = new ExerciseApi(client);
    http = new Http(snell);
  }

  @Test
  void aCallUnderEachKindOfAmbiguityHasBlacksPriceAtTheWorstDrift() throws ApiException {
    Payoff call = new Payoff(new CallPayoff().strike(100.0));
    assertPrice(european(share(), call).ambiguity(new Ambiguity(new NoAmbiguity())), call(0));
    assertPrice(
        european(share(), call).ambiguity(new Ambiguity(new BallAmbiguity().drift(0.2))),
        call(0.2));
    assertPrice(
        european(share(), call)
            .ambiguity(new Ambiguity(new BoxAmbiguity().drift(0.2)))
            .side(Side.BUYER),
        call(-0.2));
    ScenariosAmbiguity scenarios =
        new ScenariosAmbiguity().drifts(List.of(List.of(-0.3), List.of(0.1)));
    assertPrice(european(share(), call).ambiguity(new Ambiguity(scenarios)), call(0.1));
  }

  @Test
  void eachPayoffHasBlacksPrice() throws ApiException {
    double put = call(0) - 100 + 100 * Math.exp(-0.05);
    assertPrice(european(share(), new Payoff(new PutPayoff().strikes(List.of(100.0)))), put);
    assertPrice(european(share(), new Payoff(new StraddlePayoff().strike(100.0))), put + call(0));
    PiecewiseLinearPayoff twoCalls =
        new PiecewiseLinearPayoff()
            .addPointsItem(new PayoffPoint().price(101.0).value(2.0))
            .addPointsItem(new PayoffPoint().price(99.0).value(0.0))
            .addPointsItem(new PayoffPoint().price(100.0).value(0.0));
    assertPrice(european(share(), new Payoff(twoCalls)), 2 * call(0));
  }

  @Test
  void theOptionToExchangeHasMargrabesPrice() throws ApiException {
    LognormalModel pair =
        share()
            .addAssetsItem(new Asset().spot(95.0).volatility(0.3))
            .correlation(List.of(List.of(1.0, 0.5), List.of(0.5, 1.0)));
    Payoff exchange = new Payoff(new CallPayoff().strike(0.0).underlying(Underlying.SPREAD));
    assertPrice(european(pair, exchange), black(100, 95, 0.04 + 0.09 - 0.06));
  }

  @Test
  void fixedAndNormalJumpsGiveMertonsPrice() throws ApiException {
    Payoff call = new Payoff(new CallPayoff().strike(100.0));
    Jump fixed = new Jump().intensity(0.5).size(new JumpSize(new FixedJumpSize().value(-0.2)));
    assertPrice(european(share().addJumpsItem(fixed), call), merton(0.5, -0.2, 0));
    JumpSize normal = new JumpSize(new NormalJumpSize().mean(-0.1).standardDeviation(0.15));
    assertPrice(
        european(share().addJumpsItem(new Jump().intensity(1.0).size(normal)), call),
        merton(1, -0.1, 0.15));
  }

  @Test
  void takingEveryDateOfACalendarIsWorthTheCurve() throws ApiException {
    MeanRevertingModel power =
        new MeanRevertingModel()
            .addFactorsItem(new Factor().meanReversion(5.0).volatility(0.5))
            .addSpikesItem(
                new Spike()
                    .meanReversion(50.0)
                    .intensity(2.0)
                    .size(new JumpSize(new ExponentialJumpSize().mean(0.1))))
            .addForwardCurveItem(new CurvePoint().date(TODAY.toString()).price(50.0))
            .addForwardCurveItem(new CurvePoint().date("2027-03-01").price(40.0));
    CalendarExercise monthly =
        new CalendarExercise()
            .from(LocalDate.of(2027, 1, 15))
            .to(LocalDate.of(2027, 3, 15))
            .frequency(Frequency.MONTHLY);
    Contract strip =
        new Contract()
            .payoff(new Payoff(new ForwardPayoff().strike(42.0)))
            .exercise(new Exercise(monthly))
            .rights(3)
            .minRights(3)
            .quantity(10.0);
    assertPrice(
        new PricingRequest().valuationDate(TODAY).model(new Model(power)).contract(strip),
        10 * (8 + 8 - 2));
  }

  @Test
  void bothMethodsFindThatACallWithoutDividendsIsNeverExercisedEarly() throws ApiException {
    PricingRequest request = european(share(), new Payoff(new CallPayoff().strike(100.0)));
    request.getContract().exercise(new Exercise(new TimesExercise().times(List.of(0.5, 1.0))));
    Job adaptive =
        assertPrice(request.method(new Method(new AdaptiveMethod().tolerance(0.002))), call(0));
    assertThat(firstAxis(adaptive)).isInstanceOf(CubicAxis.class);

    request.getContract().exercise(new Exercise(new UniformExercise().maturity(1.0).intervals(2)));
    PublishedMethod small =
        new PublishedMethod()
            .paths(4000)
            .lowerPaths(3000)
            .upperPaths(200)
            .steps(40)
            .quantiles(10)
            .refinement(2);
    Job published = assertPrice(request.method(new Method(small)), call(0));
    assertThat(firstAxis(published)).isInstanceOf(HatsAxis.class);
    assertThat(published.getResult().getSizes().getLowerPaths()).isEqualTo(3000);
    assertThat(published.getResult().getPublished().getQuantiles()).isEqualTo(10);

    assertThat(
            exercise
                .decide(adaptive.getId(), new DecisionRequest().time(0.5).price(120.0))
                .getExercise())
        .isZero();
    Policy policy =
        exercise.getPolicy(adaptive.getId(), List.of(1), null, null, null, null, null, null);
    assertThat(policy.getDates().get(1).getStates().get(0).getRegions().get(0).getLow())
        .isCloseTo(100, within(0.01));
  }

  @Test
  void aFullStoreThatCanOnlySellIsWorthItsContentsAtTheWorstDrift() throws ApiException {
    Storage store =
        new Storage()
            .exercise(new Exercise(new DatesExercise().addDatesItem(IN_A_YEAR.toString())))
            .capacity(10.0)
            .inventory(10.0)
            .injection(new Flow().rate(0.0))
            .withdrawal(new Flow().rate(10.0));
    PricingRequest request =
        new PricingRequest()
            .valuationDate(TODAY)
            .model(new Model(share()))
            .storage(store)
            .ambiguity(new Ambiguity(new BallAmbiguity().drift(0.2)));
    Job job = jobs.submitJob(request, 300.0, null);
    assertThat(job.getFullRequest().getStorage().getCapacity()).isEqualTo(10);
    assertBrackets(job, 10 * 100 * Math.exp(0.2 * 0.2));
  }

  @Test
  void aBookOfOneCallBoughtAndTwoSoldIsPricedRevaluedAndDownloaded()
      throws ApiException, IOException {
    BooksApi books = new BooksApi(client);
    PricingRequest call = european(share(), new Payoff(new CallPayoff().strike(100.0)));
    BookMarket market = new BookMarket().valuationDate(TODAY).model(call.getModel());
    Book book =
        books.submitBook(
            new BookRequest()
                .market(market.ambiguity(new Ambiguity(new BallAmbiguity().drift(0.2))))
                .addDealsItem(new Deal().contract(call.getContract()))
                .addDealsItem(new Deal().contract(call.getContract()).position(-2.0)),
            300.0,
            null);
    assertThat(book.getTotals().getEstimate())
        .isCloseTo(call(-0.2) - 2 * call(0.2), withinPercentage(0.5));
    Revaluation closing =
        new Revaluation()
            .market(market)
            .addDealsItem(new DealUpdate().label("Deal 2").position(0.0));
    Book next = books.revalueBook(book.getId(), closing, 300.0, null);
    assertThat(next.getChange().getTraded()).isCloseTo(2 * call(0.2), withinPercentage(0.5));
    Path file = books.getBookWorkbook(next.getId()).toPath();
    assertThat(Cells.of(Files.readAllBytes(file)).sheets()).containsKey("Change");
    Files.delete(file);
  }

  @Test
  void batchesAndProblemsAreTypedToo() throws ApiException {
    BatchesApi batches = new BatchesApi(client);
    PricingRequest request = european(share(), new Payoff(new CallPayoff().strike(100.0)));
    Batch batch = batches.submitBatch(new BatchRequest().addRequestsItem(request), 300.0, null);
    assertThat(
            batches.getBatch(batch.getId(), null, null).getJobs().get(0).getResult().getEstimate())
        .isCloseTo(call(0), withinPercentage(0.5));
    batches.deleteBatch(batch.getId());

    request.getContract().rights(0);
    ApiException refusal =
        catchThrowableOfType(ApiException.class, () -> jobs.submitJob(request, null, null));
    Problem problem = client.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);
    assertThat(problem.getErrors())
        .extracting(Fault::getPointer)
        .containsExactly("/contract/rights");
  }

  private Object firstAxis(Job job) throws ApiException {
    List<FitStep> steps = exercise.getCoefficients(job.getId(), null, 1000, null, null).getSteps();
    http.get("/jobs/" + job.getId() + "/coefficients?limit=2");
    return steps
        .get(steps.size() - 1)
        .getBasis()
        .getBlocks()
        .get(0)
        .getAxes()
        .get(0)
        .getActualInstance();
  }

  private Job assertPrice(PricingRequest request, double price) throws ApiException {
    Job job = jobs.getJob(jobs.submitJob(request, null, null).getId(), 300.0);
    assertThat(http.get("/jobs/" + job.getId()).json().at("/status").asString())
        .isEqualTo("succeeded");
    assertThat(job.getFullRequest().getContract().getPayoff())
        .isEqualTo(request.getContract().getPayoff());
    assertBrackets(job, price);
    return job;
  }

  private static void assertBrackets(Job job, double price) {
    Estimate lower = job.getResult().getLowerBound();
    Estimate upper = job.getResult().getUpperBound();
    assertThat(price)
        .isBetween(
            lower.getValue() - 4 * lower.getStandardError(),
            upper.getValue() + 4 * upper.getStandardError());
    assertThat(job.getResult().getToleranceMet()).isTrue();
  }

  private static LognormalModel share() {
    return new LognormalModel().rate(0.05).addAssetsItem(new Asset().spot(100.0).volatility(0.2));
  }

  private static PricingRequest european(LognormalModel model, Payoff payoff) {
    Exercise once = new Exercise(new DatesExercise().addDatesItem(IN_A_YEAR.toString()));
    return new PricingRequest()
        .valuationDate(TODAY)
        .model(new Model(model))
        .contract(new Contract().payoff(payoff).exercise(once));
  }

  /** The call on {@link #share} struck at 100, with an extra drift per unit of volatility. */
  private static double call(double drift) {
    return Math.exp(-0.05) * black(100 * Math.exp(0.05 + 0.2 * drift), 100, 0.04);
  }

  /** The same call with normal jumps: Black's price, averaged over the number of jumps. */
  private static double merton(double intensity, double mean, double deviation) {
    double growth = Math.exp(mean + deviation * deviation / 2);
    double forward = 100 * Math.exp(0.05 - intensity * (growth - 1));
    double chance = Math.exp(-intensity);
    double sum = 0;
    for (int n = 0; n < 30; n++) {
      sum += chance * black(forward * Math.pow(growth, n), 100, 0.04 + n * deviation * deviation);
      chance *= intensity / (n + 1);
    }
    return Math.exp(-0.05) * sum;
  }

  private static double black(double forward, double strike, double variance) {
    NormalDistribution normal = new NormalDistribution();
    double d = (Math.log(forward / strike) + variance / 2) / Math.sqrt(variance);
    return forward * normal.cumulativeProbability(d)
        - strike * normal.cumulativeProbability(d - Math.sqrt(variance));
  }
}
