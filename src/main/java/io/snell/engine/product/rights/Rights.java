package io.snell.engine.product.rights;

import io.snell.engine.market.Market;
import io.snell.engine.math.Checks;
import io.snell.engine.product.Contract;
import io.snell.engine.product.Product;
import org.jspecify.annotations.Nullable;

/**
 * How often the holder may and must exercise.
 *
 * @param total the rights held today; unused ones lapse
 * @param minimum the rights that must be used
 * @param maxPerDate the most that can be used on one date
 * @param refraction the dates skipped after an exercise
 * @param shortfallPenalty what each right short of the minimum costs on the last date, per unit of
 *     quantity; null if the minimum is hard
 */
public record Rights(
    int total, int minimum, int maxPerDate, int refraction, @Nullable Double shortfallPenalty)
    implements Contract.Terms {
  public Rights {
    Checks.positive("rights", total);
    Checks.that(minimum >= 0 && minimum <= total, "the minimum must lie between 0 and the rights");
    Checks.positive("rights per date", maxPerDate);
    Checks.notNegative("refraction", refraction);
    if (shortfallPenalty != null) {
      Checks.notNegative("shortfall penalty", shortfallPenalty);
    }
  }

  /** Returns rights with no minimum and no waiting, usable one per date. */
  public static Rights of(int total) {
    return new Rights(total, 0, 1, 0, null);
  }

  /** Returns the most rights that a run of dates has room for. */
  public long capacity(int dates) {
    return dates <= 0 ? 0 : maxPerDate * ((dates + (long) refraction) / (refraction + 1L));
  }

  /** Returns how many rights are still needed to reach the minimum. */
  public int owed(int rightsLeft) {
    return Math.max(rightsLeft - (total - minimum), 0);
  }

  @Override
  public RightsStates positions(Contract contract, Market market, Product.Rivalry rivalry) {
    int dates = contract.dates();
    Checks.that(
        shortfallPenalty != null || minimum <= capacity(dates),
        "the dates have no room for the minimum");
    double weight = contract.quantity() * market.rates().discount(contract.maturity());
    return new RightsStates(
        this,
        shortfallPenalty == null ? 0 : shortfallPenalty * weight,
        Waiting.rightsThatCanWait(this, contract, market, rivalry),
        contract.payoff().isStraight(),
        rivalry.outlasted());
  }
}
