package io.snell.history.fit;

/** A series, the model that was chosen for it, and what that leaves unexplained. */
public record FittedSeries(ObservedSeries sample, Fitted fit, Residuals residuals) {
  public FittedSeries(ObservedSeries sample, Fitted fit) {
    this(sample, fit, Residuals.of(sample, fit));
  }

  Spacing spacing() {
    return sample.spacing;
  }
}
