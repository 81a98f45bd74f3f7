package io.snell.job.store;

import io.snell.job.JobSettings;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Answers callers when a job or batch ends. Between looks they cost no thread or connection. */
@Component
class Waiters implements AutoCloseable {
  /** The longest time between looks, should announcements not get through. */
  private static final long LOOK_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final ScheduledThreadPoolExecutor lookouts =
      new ScheduledThreadPoolExecutor(4, new CustomizableThreadFactory("waiters-"));
  private final Map<String, Semaphore> placesByOwner = new ConcurrentHashMap<>();
  private final int placesPerOwner;
  private final Announcements announcements;
  private volatile boolean stopping;

  Waiters(Announcements announcements, JobSettings settings) {
    this.announcements = announcements;
    placesPerOwner = settings.limits().waiters();
    lookouts.setRemoveOnCancelPolicy(true);
  }

  /** Gives what {@code look} sees once that has ended, or once the wait is over. */
  <T> CompletableFuture<T> until(
      String owner, UUID id, Duration wait, Supplier<T> look, Predicate<T> ended) {
    Semaphore places = placesByOwner.computeIfAbsent(owner, name -> new Semaphore(placesPerOwner));
    if (wait.isZero() || !places.tryAcquire()) {
      return CompletableFuture.completedFuture(look.get());
    }
    Waiter<T> waiter = new Waiter<>(wait, look, ended);
    Announcements.Subscription news = announcements.subscribe(id.toString(), waiter::wake);
    var unused =
        waiter.answer.whenComplete(
            (seen, failure) -> {
              news.close();
              places.release();
            });
    waiter.look();
    return waiter.answer;
  }

  /** Answers everyone, since the web server does not stop while requests are open. */
  @EventListener(ContextClosedEvent.class)
  void releaseAll() {
    stopping = true;
    announcements.callEveryone();
  }

  @Override
  public void close() {
    lookouts.shutdownNow();
  }

  private final class Waiter<T> {
    private final CompletableFuture<T> answer = new CompletableFuture<>();
    private final AtomicBoolean woken = new AtomicBoolean();
    private final long deadline;
    private final Supplier<T> look;
    private final Predicate<T> ended;
    private @Nullable Future<?> alarm;

    Waiter(Duration wait, Supplier<T> look, Predicate<T> ended) {
      this.deadline = System.nanoTime() + wait.toNanos();
      this.look = look;
      this.ended = ended;
    }

    void wake() {
      if (woken.compareAndSet(false, true)) {
        lookouts.execute(this::look);
      }
    }

    synchronized void look() {
      woken.set(false);
      if (alarm != null) {
        alarm.cancel(false);
      }
      if (answer.isDone()) {
        return;
      }
      try {
        T seen = look.get();
        long left = deadline - System.nanoTime();
        if (ended.test(seen) || left <= 0 || stopping) {
          answer.complete(seen);
        } else {
          alarm = lookouts.schedule(this::wake, Math.min(left, LOOK_NANOS), TimeUnit.NANOSECONDS);
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        answer.completeExceptionally(e);
      }
    }
  }
}
