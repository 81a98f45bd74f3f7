package io.snell.testing;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Passes {@link Snell#shared} to any test, constructor or set-up method that asks for a Snell. */
public final class SnellExtension implements ParameterResolver {

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Snell.class;
  }

  @Override
  public Snell resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return Snell.shared();
  }
}
