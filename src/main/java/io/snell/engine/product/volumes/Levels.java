package io.snell.engine.product.volumes;

import io.snell.engine.control.Choices;
import io.snell.engine.control.Positions;
import io.snell.engine.control.RationedRecursion;
import io.snell.engine.control.Rationing;
import io.snell.engine.control.UseLimit;
import io.snell.engine.math.Checks;
import io.snell.engine.product.Payoff;
import io.snell.engine.product.PayoffLeg;
import java.util.List;

/** The positions of a store or a swing by volume, which are real levels. */
public final class Levels implements Positions {
  /** A dual's cell has about this many bends to check, beside the moves of its node. */
  private static final double BENDS = 5;

  /** A store can wait for about this many times the moves that cross its range. */
  private static final double CROSSINGS_PER_CYCLE = 4;

  private static final double COARSER_WITH_LIMITS = 4;

  final VolumeTerms terms;
  final FeasibleLevels reach;
  final LevelSpacing spacing;
  final PayoffLeg leg;
  final Rationing rationing;

  /** By limit on use. */
  final List<Reserve> reserves;

  /** By date, today's value of 1 that is due on the date itself, for the whole quantity. */
  final double[] feeWeights;

  /** By date, the level from which nothing more need be taken. */
  final double[] enough;

  /** A buyer's value can bend between the points of a lattice, as the rival answers the level. */
  private final boolean opposed;

  Levels(
      VolumeTerms terms, PayoffLeg leg, double[] feeWeights, boolean opposed, Rationing rationing) {
    Checks.that(terms.dates() == feeWeights.length, "each date needs its limits");
    this.terms = terms;
    this.leg = leg;
    this.feeWeights = feeWeights;
    this.opposed = opposed;
    reach = new FeasibleLevels(terms);
    this.rationing = rationing;
    List<UseLimit> uses = rationing.rations().stream().map(Rationing.Ration::limit).toList();
    reserves = uses.stream().map(limit -> new Reserve(limit, reach)).toList();
    Checks.that(
        reserves.stream().allMatch(reserve -> reserve.conflict().isEmpty()),
        "the limits on the level could force more cycles than are allowed");
    spacing = new LevelSpacing(terms, reach, uses);
    enough = new double[terms.dates()];
    double owed = terms.end().penalty() > 0 ? terms.end().target() : 0;
    for (int date = enough.length - 1; date >= 0; date--) {
      owed = Math.max(owed, terms.limits().get(date).lowest());
      enough[date] = owed;
    }
  }

  public VolumeTerms terms() {
    return terms;
  }

  public Payoff payoff() {
    return leg.payoff();
  }

  public Rationing rationing() {
    return rationing;
  }

  public List<Reserve> reserves() {
    return reserves;
  }

  public FeasibleLevels reach() {
    return reach;
  }

  @Override
  public boolean interpolates() {
    return true;
  }

  /**
   * The nodes also cover levels that cannot be reached from today's, but are no farther off than
   * the reachable range is wide. So the fit can advise from an inventory that has strayed.
   */
  @Override
  public Choices choices(double cells) {
    return forFit(cells / coarser());
  }

  /** Under limits on use, nodes cost several times the work, and cause little of the error. */
  double coarser() {
    return rationing.isNone() ? 1 : COARSER_WITH_LIMITS;
  }

  VolumeChoices forFit(double cells) {
    double margin = reach.widest();
    LevelSet[] ranges = reach.reachableFrom(0, terms.initial() - margin, terms.initial() + margin);
    double[][] required = new double[ranges.length][0];
    required[0] = new double[] {terms.initial()};
    return over(ranges, spacing.layout(cells, opposed), required);
  }

  @Override
  public Choices ahead(int date, double position, double cells) {
    return over(
        reach.reachableFrom(date, position, position),
        spacing.layout(cells / coarser(), false),
        forFit(1).levels());
  }

  /** Lays nodes over ranges by date, among them all the required levels that lie in those. */
  VolumeChoices over(LevelSet[] ranges, LevelSpacing.Layout layout, double[][] required) {
    return new VolumeChoices(this, new LevelNodes(this, ranges, layout).backwards(required));
  }

  @Override
  public Size size(double cells) {
    LevelSpacing.Layout layout = spacing.layout(cells / coarser(), opposed);
    double moves = spacing.moves(layout);
    return new Size(
        layout.nodes(),
        moves,
        (Math.min(moves, LevelRecursion.FEW_MOVES) + BENDS)
            * (rationing.isNone() ? 1 : RationedRecursion.COPIES));
  }

  @Override
  public double units() {
    return reach.highest();
  }

  @Override
  public Boundary boundary(double period, double life) {
    double coupling = leg.payoff().isStraight() ? 1 : 0.5;
    if (terms.earnsByRising()) {
      return new Boundary(coupling, life / 2, true);
    }
    double cycle = CROSSINGS_PER_CYCLE * period * reach.widest() / terms.fastestMove();
    return new Boundary(coupling, cycle > 0 ? Math.min(cycle, life) : life, false);
  }
}
