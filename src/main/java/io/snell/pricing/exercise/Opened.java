package io.snell.pricing.exercise;

import io.snell.engine.contract.Contract;
import io.snell.engine.contract.Storage;
import io.snell.engine.policy.ExercisePolicy;
import io.snell.engine.policy.Intrinsic;
import io.snell.request.Resolved;
import org.jspecify.annotations.Nullable;

/** A stored request, ready to answer questions from any thread. */
public final class Opened {
  private final Resolved resolved;
  private final ExercisePolicy policy;
  private @Nullable Intrinsic intrinsic;

  private Opened(Resolved resolved) {
    this.resolved = resolved;
    policy = new ExercisePolicy(resolved.problem());
  }

  public static Opened of(String request) {
    return new Opened(Resolved.open(request));
  }

  public Resolved resolved() {
    return resolved;
  }

  ExercisePolicy policy() {
    return policy;
  }

  Contract contract() {
    return resolved.problem().contract();
  }

  /** Returns the terms of a store or a swing by volume, or null for a contract with rights. */
  @Nullable Storage storage() {
    return contract().terms() instanceof Storage storage ? storage : null;
  }

  /** Returns the intrinsic schedule, which is planned when it is first asked for. */
  synchronized Intrinsic intrinsic() {
    if (intrinsic == null) {
      intrinsic = Intrinsic.of(resolved.problem());
    }
    return intrinsic;
  }

  /** Returns the volume of a move or a level, without the rounding that long sums leave in it. */
  double volume(double amount) {
    return storage() == null
        ? amount * contract().quantity()
        : Digits.within(policy.reach().slack(), amount);
  }

  /** Names a move of some number of rights, or of some volume. */
  String action(double amount) {
    Storage storage = storage();
    if (amount == 0) {
      return "hold";
    } else if (storage == null) {
      return "exercise";
    }
    return !storage.isStore() ? "take" : amount > 0 ? "inject" : "withdraw";
  }
}
