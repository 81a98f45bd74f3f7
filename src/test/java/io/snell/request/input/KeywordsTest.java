package io.snell.request.input;

import static io.snell.web.support.Requests.json;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeywordsTest {
  @ParameterizedTest
  @ValueSource(strings = {"PricingRequest", "BatchRequest", "DecisionRequest"})
  void everyRuleOfARequestIsEnforced(String name) {
    assertThatNoException().isThrownBy(() -> Keywords.requireKnown(Schemas.named(name), name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {type: 'string', pattern: 'a+'}                           | pattern
          {type: 'string', format: 'email'}                         | email
          {type: 'string', maximum: 3}                              | maximum
          {type: 'integer', enum: [1, 2]}                           | enum
          {type: 'array', items: {type: 'number', multipleOf: 2}}   | multipleOf
          {type: 'object', additionalProperties: {type: 'number'}}  | additionalProperties
          {oneOf: [{type: 'object', minProperties: 1}]}             | minProperties
          {allOf: []}                                               | the type
          """)
  void aRuleThatWouldBeIgnoredIsNamed(String field, String rule) {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> Keywords.requireKnown(json("{type: 'object', properties: {a: %s}}", field), "X"))
        .withMessageContaining(rule)
        .withMessageContaining("X.a");
  }
}
