package io.snell.pricing;

import static java.util.Objects.requireNonNullElse;

/** The version of Snell that results and the command line report. */
public final class Version {
  /** The jar's manifest has the version; classes that were never packaged have none. */
  public static final String CURRENT =
      requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");

  private Version() {}
}
