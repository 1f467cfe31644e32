package id.kokoh.report;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Status;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The language of a report: its words, and its decimal mark. English is the source's own. */
public final class Language {
  public static final Language ENGLISH = new Language("en", '.', Map::of);
  public static final Language INDONESIAN = new Language("id", ',', () -> Glossary.read("id.txt"));

  private static final Pattern DECIMAL_POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");

  private final String code;
  private final char decimalMark;
  private final Supplier<Map<String, String>> glossary;
  private final Map<String, String> combinations = new ConcurrentHashMap<>();
  private final Map<String, String> known = new ConcurrentHashMap<>();

  private final UnaryOperator<String> translation = this::translate;
  private final DoubleFunction<String> format = this::number;

  private Language(String code, char decimalMark, Supplier<Map<String, String>> glossary) {
    this.code = code;
    this.decimalMark = decimalMark;
    this.glossary = Suppliers.memoize(glossary::get);
  }

  public static Optional<Language> ofCode(String code) {
    return Stream.of(ENGLISH, INDONESIAN)
        .filter(each -> Ascii.equalsIgnoreCase(each.code, code))
        .findFirst();
  }

  /** The environment counts too, since Java ignores a locale that the system has not installed. */
  public static Language ofLocale(Locale locale, Map<String, String> environment) {
    boolean named =
        Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
            .map(name -> environment.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .limit(1)
            .anyMatch(value -> value.matches("id([_.-].*)?"));
    return named || locale.toLanguageTag().matches("id(-.*)?") ? INDONESIAN : ENGLISH;
  }

  public static Language ofLocale() {
    return ofLocale(Locale.getDefault(), System.getenv());
  }

  public String code() {
    return code;
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** A formula has no entry in the glossary, and only its decimal marks change. */
  public String translate(String template) {
    if (decimalMark == '.') {
      return template;
    }
    String found = known.get(template);
    return found != null
        ? found
        : known.computeIfAbsent(
            template,
            english ->
                glossary
                    .get()
                    .getOrDefault(english, DECIMAL_POINT.matcher(english).replaceAll(",")));
  }

  public String say(String template, Object... values) {
    return say(Phrase.of(template, values));
  }

  public String say(Phrase phrase) {
    return phrase.text(translation, format);
  }

  public String number(double value) {
    return Double.isFinite(value) ? marked(Numbers.readable(value)) : notFinite(value);
  }

  public String fixed(double value, int decimals) {
    return Double.isFinite(value) ? marked(Numbers.fixed(value, decimals)) : notFinite(value);
  }

  /** A failure never reads 1.00. */
  public String ratio(Check check) {
    double ratio = check.ratio();
    return fixed(check.status() == Status.FAIL && ratio < 1.01 ? 1.01 : ratio, 2);
  }

  /** A check's demand or capacity, with its unit. */
  public String quantity(Check check, double value) {
    String unit = check.provision().entry().unit().replace("mm2", "mm²");
    return Double.isNaN(value) || unit.isEmpty() ? number(value) : number(value) + " " + unit;
  }

  public String status(Status status) {
    return switch (status) {
      case PASS -> say("pass");
      case UNCHECKED -> say("unchecked");
      case FAIL -> say("fail");
    };
  }

  public String combination(String name) {
    return combinations.computeIfAbsent(name, this::shown);
  }

  private String shown(String name) {
    return DECIMAL_POINT
        .matcher(name.replace("+/-", " ± "))
        .replaceAll(String.valueOf(decimalMark));
  }

  public String title(Provision provision) {
    return translate(provision.entry().title());
  }

  private String marked(String number) {
    return number.replace('.', decimalMark);
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? "" : value > 0 ? "∞" : "−∞";
  }
}
