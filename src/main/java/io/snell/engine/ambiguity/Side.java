package io.snell.engine.ambiguity;

/** Whose worst case is priced. */
public enum Side {
  /** The supremum over policies and over models: enough to cover a short position. */
  SELLER,
  /** The supremum over policies of the infimum over models: the prudent value of a long one. */
  BUYER;

  /** Returns +1 if the worst model maximises the holder's reward, and -1 if it minimises it. */
  public double sign() {
    return this == SELLER ? 1 : -1;
  }
}
