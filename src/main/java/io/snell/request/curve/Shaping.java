package io.snell.request.curve;

import io.snell.api.PeakHoursJson;
import io.snell.api.ShapeJson;
import io.snell.request.input.Faults;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that turns quotes into a curve beside the quotes: a zone, peak hours, a shape and slots. */
public final class Shaping {
  final ZoneId zone;
  final Shape shape;
  final Slots slots;

  /** The seconds on the local clock within which neither the shape nor the block changes. */
  final int tick;

  private final PeakHours peakHours;

  /**
   * Takes parts that {@link #check} has accepted.
   *
   * @param slots null to show every change of the price
   */
  public Shaping(
      ZoneId zone,
      @Nullable PeakHoursJson peakHours,
      @Nullable ShapeJson shape,
      @Nullable Slots slots) {
    this.zone = zone;
    this.peakHours = PeakHours.of(peakHours);
    this.shape = shape == null ? Shape.FLAT : new Shape(shape);
    int ofPeak = Slots.common(this.peakHours.from(), this.peakHours.until());
    tick = Slots.common(Slots.common(Slots.HOUR, this.shape.step), ofPeak);
    this.slots = slots == null ? new Slots(tick, null) : slots;
  }

  /** Returns that of a curve that has no shape, and is read on no dates in particular. */
  public static Shaping none(ZoneId zone) {
    return new Shaping(zone, null, null, Slots.ofDays(List.of()));
  }

  /** Checks the peak hours and the shape of the object at a pointer; true if both are sound. */
  public static boolean check(
      @Nullable PeakHoursJson peakHours, @Nullable ShapeJson shape, String at, Faults faults) {
    PeakHours.check(peakHours, at + "/peakHours", faults);
    Shape.check(shape, at + "/shape", faults);
    return faults.sound(at + "/peakHours", at + "/shape");
  }

  boolean hasShape() {
    return !shape.equals(Shape.FLAT);
  }

  /**
   * Measures a stretch in real hours: first those that are off-peak, and then those that are peak.
   *
   * @param split false to count them all as the first
   */
  Amount[] measure(ZonedDateTime from, ZonedDateTime until, boolean split) {
    ZoneRules rules = zone.getRules();
    double[] hours = new double[2];
    double[] sums = new double[2];
    long end = until.toEpochSecond();
    for (long time = from.toEpochSecond(); time < end; ) {
      long local = time + rules.getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
      LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(local, Slots.DAY));
      int second = Math.floorMod(local, Slots.DAY);
      long length = Math.min(tick - second % tick, end - time);
      int side = split && peakHours.contain(day, second) ? 1 : 0;
      double share = (double) length / Slots.HOUR;
      hours[side] += share;
      sums[side] += share * shape.at(day, second);
      time += length;
    }
    return new Amount[] {amount(hours[0], sums[0]), amount(hours[1], sums[1])};
  }

  private Amount amount(double hours, double sum) {
    return shape.multiplies ? new Amount(hours, sum, 0) : new Amount(hours, hours, sum);
  }
}
