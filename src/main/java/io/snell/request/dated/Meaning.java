package io.snell.request.dated;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a heading can say of its column, in the words of the markets' own files. */
public enum Meaning {
  YEAR("^(?:year|yr|yyyy|jahr|annee|ano|anno|jaar|年)$"),
  MONTH("^(?:month|mm|monat|mois|mes|mese|maand|月)$"),
  DAY("^(?:day|dd|tag|jour|dia|giorno|dag|日)$"),

  HOUR(
      "^(?:(?:delivery|trading|trade|opr|operating|market|local) ?)?"
          + "(?:hours?|he|hb|hr|h|stunde|heure|hora|ora|uur|godzina|hodina|時)"
          + "(?: ?(?:end|beg|start|of day|number|no|nr|utc|gmt)\\w*)?(?: [a-z]{2,4})?(?: ?\\(.*)?$"),
  HALF_HOUR("(?:settlement|trading) ?period|half ?hour|^(?:sp|tp|hh)$|時刻コ|コマ"),
  QUARTER_HOUR("quarter ?hour|viertelstunde|kwartier|^(?:qh|ptu|isp)$"),
  /** A part of the day or of an hour, whose length the heading does not tell. */
  PART("period|interval|\\b(?:slot|block|mtu|quarter|minutes?|min)\\b"),
  /** Things that are numbered within a date, and are no times. */
  SERIES("contract|month|tenor|nearby|maturity|position|node|zone|\\b(?:bus|id|scenario|path)\\b"),

  TRADE("trad(?:e|ing)|time ?stamp|as of|handels"),
  START("start|begin|\\b(?:from|von|hb|debut|inicio)\\b"),
  END(
      "\\b(?:end|ends|ended|ending|ende|fin|fine|hasta|he)\\b|(?:hour|interval|period|delivery|liefer)end"
          + "|\\b(?:stop|last day)\\b"
          + "|\\bend(?:time|date|zeit)|^(?:to|until|bis)\\b|\\b(?:to|until|bis)(?: ?\\(.*)?$"),
  /** Australia's market operator calls an interval's end its "settlementdate". */
  AUSTRALIAN_END("^settlementdate$"),
  CLOCK("\\btime\\b"),
  /** Tells the halves of a doubled hour apart. */
  CLOCK_CHANGE("dst|repeat|time ?zone"),
  UTC("(?:utc|gmt)(?! ?[+-] ?0*[1-9]| ?/ ?bst)"),

  DELIVERY("deliver|liefer|matur|contract|period"),
  DELIVERY_YEAR("year|jahr"),
  PART_OF_YEAR("month|monat|quarter|season"),
  /** A contract's place on its curve. */
  NEARBY("nearby|tenor|position|month|contract|ahead|rank"),
  EXPIRY("expir|last ?trad|\\bltd\\b|letzter handel"),
  /** When a row was written, which need not be when its price was made. */
  RECORDED("creat|updat|modif|publi"),

  SETTLEMENT("^(?!.*\\b(?:prior|prev|change|chg|period|date)).*(?:settle|abrechnung)"),
  JUST_PRICE("^(?:price|close|settle)$"),
  PRICE(
      "price|close|settle(?!ment ?(?:period|date))|lb?mp|rrp|\\bspp\\b|preis|prix|precio|prezzo"
          + "|prijs|pris\\b|preco|\\bcena|価格|プライス"),
  /** The last trade, which is the price where no column is called one. */
  LAST("^(?:last|latest)$"),
  /** Rules out a price even beside that word, as in "Price Version". */
  ABOUT_PRICE(
      "version|flag|status|\\b(?:change|chg|ptid|nbr|loss|losses|congestion)\\b|\\b(?:id|code|type)$"
          + "|(?<!\\d|\\d )%"),
  QUANTITY(
      "volume|demand|quantity|open interest|\\b(?:vol|count|number)\\b|[(\\[][kmg]wh?[)\\]]"
          + "|^(?:year|month|week|day)$");

  /** No heading is longer, so the rest of a longer cell is not looked at. */
  private static final int LONGEST = 300;

  private static final Pattern BETWEEN_JOINED_WORDS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern UNIT = Pattern.compile("(?i)([kmg]) wh");
  private static final Pattern SPACES = Pattern.compile("[\\s_]+");

  private final Pattern words;

  Meaning(String words) {
    this.words = Pattern.compile(withoutAccents(words));
  }

  boolean isIn(String heading) {
    String start = heading.substring(0, Math.min(heading.length(), LONGEST));
    String apart = BETWEEN_JOINED_WORDS.matcher(start).replaceAll(" ");
    return words.matcher(fold(UNIT.matcher(apart).replaceAll("$1wh"))).find();
  }

  /** Spells a name so that case, accents, underscores and kinds of space make no difference. */
  public static String fold(String name) {
    return SPACES.matcher(withoutAccents(name)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  private static String withoutAccents(String text) {
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .codePoints()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
