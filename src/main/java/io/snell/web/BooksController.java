package io.snell.web;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import io.snell.api.BookJson;
import io.snell.api.BookPageJson;
import io.snell.api.BookRequestJson;
import io.snell.api.BooksApi;
import io.snell.api.DeltasJson;
import io.snell.api.FormatJson;
import io.snell.api.RevaluationJson;
import io.snell.job.Batch;
import io.snell.job.Batches;
import io.snell.job.Books;
import io.snell.job.Fits;
import io.snell.job.JobException;
import io.snell.job.Jobs;
import io.snell.pricing.BookSubmission;
import io.snell.pricing.book.BookPlan;
import io.snell.pricing.book.BookRequests;
import io.snell.pricing.book.DealJob;
import io.snell.pricing.book.Revaluation;
import io.snell.pricing.workbook.BookWorkbook;
import io.snell.request.input.Refusal;
import io.snell.web.access.Caller;
import io.snell.web.input.Parameters;
import io.snell.web.output.Csv;
import io.snell.web.output.Workbooks;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1")
class BooksController implements BooksApi {
  private static final int LONGEST_PAGE = 200;

  private final Books books;
  private final Batches batches;
  private final Jobs jobs;
  private final Fits fits;

  BooksController(Books books, Batches batches, Jobs jobs, Fits fits) {
    this.books = books;
    this.batches = batches;
    this.jobs = jobs;
    this.fits = fits;
  }

  @Override
  public CompletableFuture<ResponseEntity<BookJson>> submitBook(
      BookRequestJson request, Double wait, @Nullable String idempotencyKey) {
    return submit(BookRequests.submission(request), Parameters.waitFor(wait), idempotencyKey);
  }

  @Override
  public CompletableFuture<ResponseEntity<BookJson>> revalueBook(
      UUID id, RevaluationJson request, Double wait, @Nullable String idempotencyKey) {
    Duration patience = Parameters.waitFor(wait);
    Revaluation revaluation = new Revaluation(inputs(id), request);
    Stream<DealJob> old = batches.jobs(finished(id)).map(JobViews::deal);
    return submit(revaluation.submission(id, old), patience, idempotencyKey);
  }

  private CompletableFuture<ResponseEntity<BookJson>> submit(
      BookSubmission book, Duration patience, @Nullable String idempotencyKey) {
    String owner = Caller.name();
    Batch batch;
    try {
      batch = books.submit(owner, book, Parameters.idempotencyKey(idempotencyKey));
    } catch (JobException.TooBig e) {
      throw BookRequests.tooBig(book, e.index(), String.valueOf(e.getMessage()));
    } catch (JobException.BatchSize e) {
      throw Refusal.field(
          "/deals",
          "The deals and what-ifs make %d pricings, where this service's limit is %d. Split them among several books."
              .formatted(book.jobs().size(), batches.maxSize()));
    }
    return Accepted.at(
        "/api/v1/books/" + batch.id(),
        view(owner, batch),
        patience,
        () ->
            batches.whenEnded(owner, batch.id(), patience).thenApply(ended -> view(owner, ended)));
  }

  @Override
  public CompletableFuture<ResponseEntity<BookJson>> getBook(
      UUID id, Double wait, @Nullable FormatJson format) {
    String owner = requireBook(id);
    return batches
        .whenEnded(owner, id, Parameters.waitFor(wait))
        .thenApply(batch -> Csv.answer(format, "book-" + id).body(view(owner, batch)));
  }

  @Override
  public CompletableFuture<ResponseEntity<BookPageJson>> listBooks(
      @Nullable String cursor, Integer limit) {
    Books.Page page = books.list(Caller.name(), cursor, Parameters.limit(limit, LONGEST_PAGE));
    return completedFuture(
        ResponseEntity.ok(
            new BookPageJson(
                page.books().stream().map(JobViews::bookSummary).toList(), page.nextCursor())));
  }

  @Override
  public CompletableFuture<ResponseEntity<BookRequestJson>> getBookRequest(UUID id) {
    return completedFuture(ResponseEntity.ok(inputs(id)));
  }

  @Override
  public CompletableFuture<ResponseEntity<DeltasJson>> getBookDeltas(
      UUID id, @Nullable FormatJson format) {
    String owner = requireBook(id);
    BookJson book = view(owner, batches.get(owner, id));
    if (book.totals() == null || book.totals().deltas().isEmpty()) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT,
          "A book has net deltas only once every deal has its own. Read the book for its status and warnings.");
    }
    return completedFuture(
        Csv.answer(format, "deltas-" + id)
            .body(new DeltasJson(book.totals().deltas(), book.unit())));
  }

  @Override
  public CompletableFuture<ResponseEntity<Resource>> getBookWorkbook(UUID id) {
    String owner = requireBook(id);
    Batch batch = finished(id);
    return completedFuture(
        Workbooks.answer(
            "book-" + id,
            () ->
                BookWorkbook.of(
                    view(owner, batch),
                    inputs(id),
                    deal -> JobViews.priced(jobs.get(owner, requireNonNull(deal.jobId())), fits))));
  }

  @Override
  public CompletableFuture<ResponseEntity<BookJson>> cancelBook(UUID id) {
    String owner = requireBook(id);
    return completedFuture(ResponseEntity.ok(view(owner, batches.cancel(owner, id))));
  }

  @Override
  @DeleteMapping(PATH_DELETE_BOOK) // The generated mapping would refuse Accept: application/json.
  public CompletableFuture<ResponseEntity<Void>> deleteBook(UUID id) {
    batches.delete(requireBook(id), id);
    return completedFuture(ResponseEntity.noContent().build());
  }

  /** Returns the caller, unless this is no book of theirs. */
  private String requireBook(UUID id) {
    books.plan(Caller.name(), id);
    return Caller.name();
  }

  private Batch finished(UUID id) {
    Batch batch = batches.get(Caller.name(), id);
    if (!batch.hasEnded()) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT, "This book has not finished. Wait for it, or cancel it.");
    }
    return batch;
  }

  private BookRequestJson inputs(UUID id) {
    return BookRequests.open(
        BookPlan.open(books.plan(Caller.name(), id)), books.markets(Caller.name(), id));
  }

  private BookJson view(String owner, Batch batch) {
    return JobViews.book(batch, BookPlan.open(books.plan(owner, batch.id())), batches.jobs(batch));
  }
}
