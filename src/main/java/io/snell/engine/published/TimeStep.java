package io.snell.engine.published;

import io.snell.engine.regression.FitStep;

/**
 * One step of a {@link TimeGrid}.
 *
 * @param time its start, in years from today
 * @param period the exercise date that the step leads towards
 * @param exerciseDate the date at its start, or {@link FitStep#NO_DATE}
 * @param levels the deterministic part of each (log) price at its start
 */
record TimeStep(
    int index, double time, double length, int period, int exerciseDate, double[] levels) {}
