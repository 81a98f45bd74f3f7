package io.snell.startup;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** A reason not to start that the operator can remove. It is shown without a stack trace. */
public final class CannotStart extends RuntimeException {
  private final String remedy;

  public CannotStart(String reason, String remedy) {
    this(reason, remedy, null);
  }

  public CannotStart(String reason, String remedy, @Nullable Throwable cause) {
    super(reason, cause);
    this.remedy = remedy;
  }

  public String remedy() {
    return remedy;
  }

  /**
   * Registered in {@code META-INF/spring.factories}, to go before the report of a failed binding.
   */
  @Order(Ordered.HIGHEST_PRECEDENCE)
  static final class Analyzer extends AbstractFailureAnalyzer<CannotStart> {
    @Override
    protected FailureAnalysis analyze(Throwable root, CannotStart cause) {
      return new FailureAnalysis(cause.getMessage(), cause.remedy, cause);
    }
  }
}
