package io.snell.pricing.exercise;

import static java.util.Objects.requireNonNullElse;

import io.snell.api.DecisionRequestJson;
import io.snell.engine.contract.ContractState;
import io.snell.engine.contract.Rights;
import io.snell.engine.contract.Storage;
import io.snell.request.input.Faults;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a question says is left of the contract: rights, an inventory or a volume taken. */
final class Positions {
  private Positions() {}

  /** Records the faults that do not depend on the date. */
  static void check(DecisionRequestJson question, Opened job, Faults faults) {
    Storage storage = job.storage();
    String field = field(storage);
    refuseUnless("rightsLeft", question.rightsLeft() != null, field, faults);
    refuseUnless("inventory", question.inventory() != null, field, faults);
    refuseUnless("volumeTaken", question.volumeTaken() != null, field, faults);
    if (storage != null) {
      refuseUnless("blockedDates", question.blockedDates() != 0, field, faults);
      if (faults.sound("/inventory", "/volumeTaken")) {
        String limit = storage.isStore() ? "the capacity" : "maxTotal";
        double slack = job.policy().reach().slack();
        if (level(question, storage) > storage.capacity() + slack) {
          faults.requireAtMost("/" + field, level(question, storage), limit, storage.capacity());
        }
      }
      return;
    }
    Rights rights = job.contract().rights();
    int left = rightsLeft(question, job);
    if (left > rights.total()) {
      faults.add(
          "/rightsLeft", "Is %s, but the contract has only %s rights.", left, rights.total());
    }
    if (question.blockedDates() > rights.refraction()) {
      faults.add(
          "/blockedDates",
          "Is %s, but the contract's refraction is %s.",
          question.blockedDates(),
          rights.refraction());
    }
  }

  /** Returns the name of the field that gives the position under some terms. */
  static String field(@Nullable Storage storage) {
    return storage == null ? "rightsLeft" : storage.isStore() ? "inventory" : "volumeTaken";
  }

  private static void refuseUnless(String name, boolean given, String field, Faults faults) {
    if (given && !name.equals(field)) {
      faults.add("/" + name, "Does not apply to this job. Give its position by %s.", field);
    }
  }

  static int rightsLeft(DecisionRequestJson question, Opened job) {
    return job.storage() != null
        ? 0
        : requireNonNullElse(question.rightsLeft(), job.contract().rights().total());
  }

  static boolean givesLevel(DecisionRequestJson question) {
    return question.inventory() != null || question.volumeTaken() != null;
  }

  private static double level(DecisionRequestJson question, Storage storage) {
    return requireNonNullElse(
        storage.isStore() ? question.inventory() : question.volumeTaken(), storage.initial());
  }

  /** Returns the position in a checked question, or records why the terms cannot be met from it. */
  static double on(int date, DecisionRequestJson question, Opened job, Faults faults) {
    Storage storage = job.storage();
    if (storage == null) {
      ContractState state = new ContractState(rightsLeft(question, job), question.blockedDates());
      OptionalDouble position = job.policy().position(date, state);
      if (position.isEmpty()) {
        faults.add(
            "/rightsLeft", "With this many rights unused, the hard minimum can no longer be met.");
      }
      return position.orElse(Double.NaN);
    }
    double level = level(question, storage);
    if (job.policy().canMeetTerms(date, level)) {
      return level;
    }
    double fastest = Arrays.stream(storage.ratchets().rises()).max().orElseThrow();
    double utmost = storage.initial() + storage.dates() * fastest;
    // The engine does not work out the terms for levels far beyond that.
    if (level > utmost) {
      faults.add(
          "/" + field(storage),
          "Is %s, but the request's level and rates never lead above %s. Price it again from this level.",
          level,
          utmost);
    } else {
      faults.add(
          "/" + field(storage),
          "%s %s, from which the terms can no longer be met. On %s they can be met from %s.",
          givesLevel(question) ? "Is" : "Was left out, so it is the request's",
          level,
          job.resolved().schedule().name(date),
          ranges(job.policy().reach().feasible(date).edges()));
    }
    return level;
  }

  private static String ranges(double[] edges) {
    return IntStream.range(0, edges.length / 2)
        .mapToObj(i -> range(Faults.plain(edges[2 * i]), Faults.plain(edges[2 * i + 1])))
        .collect(Collectors.joining(", or from "));
  }

  private static String range(String low, String high) {
    return low.equals(high) ? low + " alone" : low + " to " + high;
  }
}
