package io.snell.cli;

import static java.util.Objects.requireNonNull;

import io.snell.api.BookJson;
import io.snell.api.BookRequestJson;
import io.snell.api.DealStatusJson;
import io.snell.api.DeltasJson;
import io.snell.api.JobErrorJson;
import io.snell.api.RevaluationJson;
import io.snell.pricing.BookSubmission;
import io.snell.pricing.RequestPricer;
import io.snell.pricing.Submission;
import io.snell.pricing.book.BookChecks;
import io.snell.pricing.book.BookPlan;
import io.snell.pricing.book.BookRequests;
import io.snell.pricing.book.BookValues;
import io.snell.pricing.book.DealJob;
import io.snell.pricing.book.Revaluation;
import io.snell.pricing.csv.BookTables;
import io.snell.pricing.workbook.BookWorkbook;
import io.snell.pricing.workbook.PricedJob;
import io.snell.request.input.BodyReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prices a book, or a book and its revaluation, and answers as the service would. */
@Command(name = "book", description = "Price signed deals in one market, and net their deltas.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BookCommand extends PricingCommand {
  @Parameters(paramLabel = "BOOK", description = "A book in JSON, or - for standard input.")
  String file;

  @Option(
      names = "--revalue",
      paramLabel = "FILE",
      description = "A revaluation in JSON. The answer is then the new book, with its change.")
  @Nullable String revalue;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (default), csv or europeanCsv with a row for each deal, or text.")
  Format format = Format.JSON;

  @Option(names = "--deltas", description = "Write only the net deltas, as JSON or CSV.")
  boolean deltas;

  @Option(names = "--workbook", paramLabel = "FILE", description = "Also save an Excel workbook.")
  @Nullable Path workbook;

  private int code = SnellCommand.SUCCEEDED;

  @Override
  public Integer call() throws IOException {
    checkArguments(Arrays.asList(file, revalue));
    checkWorkbook(workbook);
    BookRequestJson request =
        new BodyReader<>(BookRequestJson.class, BookChecks::check).read(bytes(file), charset());
    BookSubmission book =
        revalue == null ? BookRequests.submission(request) : revalued(request, revalue);
    BookPlan plan = BookPlan.open(book.plan());
    BookValues values = new BookValues(plan);
    Map<Integer, PricedJob> kept = new HashMap<>();
    price(
        book,
        (job, success) -> {
          values.add(job);
          if (workbook != null && success != null && book.marketOf(job.place()) == 0) {
            kept.put(job.place(), success.job(book.whole(job.place())));
          }
        });
    BookJson answer = values.answer().build();
    write(answer);
    save(
        workbook,
        () ->
            BookWorkbook.of(
                answer,
                BookRequests.open(plan, book.markets()),
                deal -> requireNonNull(kept.get(deal.index()))));
    return code;
  }

  /** Checks the revaluation first, and then prices the old book without its what-ifs. */
  private BookSubmission revalued(BookRequestJson old, String changes) throws IOException {
    Revaluation revaluation =
        new Revaluation(
            old,
            new BodyReader<>(RevaluationJson.class, (unchecked, faults) -> {})
                .read(bytes(changes), charset()));
    List<DealJob> jobs = new ArrayList<>();
    price(
        BookRequests.submission(old.toBuilder().whatIf(null).build()),
        (job, success) -> jobs.add(job));
    return revaluation.submission(null, jobs.stream());
  }

  private void price(BookSubmission book, BiConsumer<DealJob, Answer.@Nullable Success> use) {
    int count = book.jobs().size();
    IntStream.range(0, count)
        .forEach(
            i ->
                RequestFiles.requireRoom(
                    book.jobs().get(i), detail -> BookRequests.tooBig(book, i, detail)));
    try (LocalPricer pricer = new LocalPricer(new RequestPricer(), threads)) {
      for (int i = 0; i < count; i++) {
        Submission job = book.whole(i);
        Answer answer;
        try (ProgressLine line = progressLine(i + 1, count)) {
          answer = pricer.price(job, line);
        }
        if (answer instanceof Answer.Success success) {
          use.accept(
              new DealJob(
                  i,
                  null,
                  job.description(),
                  DealStatusJson.SUCCEEDED,
                  success.priced().result(),
                  null),
              success);
        } else if (answer instanceof Answer.Unpriced failure) {
          complain(String.valueOf(job.label()), failure.detail());
          code = worse(code, failure.exitCode());
          JobErrorJson error = new JobErrorJson(failure.code(), failure.detail());
          use.accept(
              new DealJob(i, null, job.description(), DealStatusJson.FAILED, null, error), null);
        }
      }
    }
  }

  private void write(BookJson book) throws IOException {
    PrintWriter out = snell.terminal().out();
    if (deltas && (book.totals() == null || book.totals().deltas().isEmpty())) {
      code = SnellCommand.FAILED; // The warnings say why there are none.
    } else if (deltas) {
      writeDeltas(new DeltasJson(requireNonNull(book.totals()).deltas(), book.unit()), format);
    } else if (format == Format.JSON) {
      out.println(JsonReport.indented(book));
      return;
    } else if (format == Format.TEXT) {
      new BookText(out, book).write();
    } else {
      BookTables.deals(book).european(format == Format.EUROPEAN_CSV).write(book, out);
    }
    out.flush();
    book.warnings().forEach(warning -> complain("Warning", warning));
    if (deltas || format == Format.TEXT) {
      book.deals()
          .forEach(deal -> deal.warnings().forEach(warning -> complain(deal.label(), warning)));
    }
  }
}
