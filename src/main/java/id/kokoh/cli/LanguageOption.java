package id.kokoh.cli;

import id.kokoh.report.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The language of the report. */
final class LanguageOption {
  @Option(
      names = "--lang",
      paramLabel = "id|en",
      description = "The report's language. Default: the locale's if it is Indonesian, else en.")
  private @Nullable Language language;

  Language get() {
    return language != null ? language : Language.ofLocale();
  }
}
