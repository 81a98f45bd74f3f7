package io.snell.request;

import static io.snell.request.Reading.assertOneFault;
import static io.snell.request.Reading.resolve;
import static io.snell.web.support.Requests.put;
import static io.snell.web.support.Requests.swing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HedgeRequestsTest {
  private static final String ASSET = "{spot: 36, volatility: 0.2}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {forwards: [{period: 'Cal-40', sold: 1}]} | /hedge/forwards/0/period | no exercise date
      {forwards: [{period: 'soon', sold: 1}]}   | /hedge/forwards/0/period | Must be
      {forwards: [{period: 'Jan-27'}]}          | /hedge/forwards/0/sold   | Is required
      {forwards: [{sold: 1, of: 'gas'}]}        | /hedge/forwards/0/of     | only one
      {forwards: [null]}                        | /hedge/forwards/0        | null
      {factors: [1]}                            | /hedge/factors/0         | from 0 to 0
      {factors: [-1]}                           | /hedge/factors/0         | at least 0
      {factors: ['fast']}                       | /hedge/factors/0         | Must be
      true                                      | /hedge                   | object
      """)
  void aFaultIsReportedOnceAtItsField(String hedge, String pointer, String words) {
    assertOneFault(swing("/hedge = " + hedge), pointer, words);
  }

  @Test
  void whatCannotBeSupportedIsRefusedByName() {
    assertOneFault(
        put("/hedge = {intrinsic: true}", "/method = {type: 'published'}"),
        "/method/type",
        "hedge");
    assertOneFault(
        put("/hedge = {forwards: [{period: 'Jan-27', sold: 1}]}"), "/valuationDate", "a forward");
    String three = "/model/assets = [%s, %s, %s]".formatted(ASSET, ASSET, ASSET);
    String best = "/contract/payoff/underlying = 'max'";
    assertOneFault(
        put(three, best, "/hedge = {forwards: [{sold: 1}]}"),
        "/hedge/forwards/0/of",
        "Is required");
    assertOneFault(
        put(three, best, "/hedge = {forwards: [{sold: 1, of: 3}]}"),
        "/hedge/forwards/0/of",
        "0 to 2");
    assertOneFault(
        put(three, "/contract/payoff/underlying = 'geometric'", "/hedge = {intrinsic: true}"),
        "/hedge/intrinsic",
        "as factors");
    String correlated = "/model/correlation = [[1, 0, 0.5], [0, 1, 0], [0.5, 0, 1]]";
    String box = "/ambiguity = {type: 'box', drift: 0.2}";
    assertOneFault(
        put(three, best, correlated, box, "/hedge = {factors: [0]}"),
        "/hedge/factors",
        "correlated with asset 2");
    assertThat(
            resolve(put(three, best, correlated, box, "/hedge = {factors: [2, 0]}"))
                .problem()
                .statedSet()
                .drift()
                .support(new double[] {1, -1, 1}))
        .isEqualTo(0.2);
  }

  @Test
  void aForwardThatIsPastIsDroppedWithAWarning() {
    Resolved resolved =
        resolve(swing("/hedge = {forwards: [{period: 'Jan-20', sold: 5}, {sold: 7}]}"));
    assertThat(resolved.warnings()).singleElement().asString().contains("Jan-20", "dropped");
    double[][] sold = resolved.toPrice().hedge().forwards().orElseThrow().sold();
    assertThat(Arrays.stream(sold).mapToDouble(date -> date[0]).sum()).isCloseTo(7, within(1e-12));
  }
}
