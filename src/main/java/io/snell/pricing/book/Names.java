package io.snell.pricing.book;

import io.snell.api.DealJson;
import io.snell.api.WhatIfJson;
import io.snell.request.input.Faults;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names deals and what-ifs, in answers and in sentences. */
final class Names {
  private static final int MOST_LISTED = 10;

  private Names() {}

  static String ofDeal(DealJson deal, int index) {
    return orElse(deal.label(), "Deal " + (index + 1));
  }

  static String ofWhatIf(WhatIfJson whatIf, int index) {
    return orElse(whatIf.label(), "What-if " + (index + 1));
  }

  private static String orElse(@Nullable String label, String usual) {
    return label == null || label.isBlank() ? usual : label;
  }

  static String quoted(@Nullable String label) {
    return '"' + Faults.brief(String.valueOf(label)) + '"';
  }

  static String listed(List<String> labels) {
    return labels.stream().limit(MOST_LISTED).map(Names::quoted).collect(Collectors.joining(", "))
        + (labels.size() > MOST_LISTED ? " and " + (labels.size() - MOST_LISTED) + " more" : "");
  }
}
