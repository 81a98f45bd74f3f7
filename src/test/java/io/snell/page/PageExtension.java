package io.snell.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Passes a {@link Page} in the one browser that all tests share, and fails a test during which a
 * script threw or the Content-Security-Policy was broken.
 */
final class PageExtension implements BeforeAllCallback, AfterEachCallback, ParameterResolver {
  @Override
  public void beforeAll(ExtensionContext context) {
    page(context).leave();
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Page.class;
  }

  @Override
  public Page resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return page(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (Page.PICTURES != null && context.getExecutionException().isPresent()) {
      String name = context.getRequiredTestMethod().getName() + ".png";
      page(context).picture(1400, 1000, Path.of(Page.PICTURES, name));
    }
    assertThat(page(context).takeConsoleErrors()).as("errors in the console").isEmpty();
  }

  private static Page page(ExtensionContext context) {
    return new Page(
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.create(PageExtension.class))
            .getOrComputeIfAbsent(Chromium.class, key -> Chromium.start(), Chromium.class));
  }
}
