package id.kokoh.adapters.batch;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.adapters.files.Version;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import id.kokoh.report.Fields;
import id.kokoh.report.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The buildings of a batch, as its folder lists them, with the hash of each portfolio by its path
 * from there.
 */
record Manifest(
    List<Edition> editions,
    Language language,
    Map<String, String> portfolios,
    List<Item> buildings) {
  static final int FORMAT = 1;

  /** A result counts for a building only if it has the same key. */
  record Item(
      String name, String model, Optional<Xy> place, Map<String, String> labels, String key) {}

  Fields fields() {
    return new Fields()
        .with("format", FORMAT)
        .with("kokoh", Version.NUMBER)
        .with("lang", language.code())
        .with("portfolios", Saved.fieldsOf(portfolios))
        .with(
            "codes",
            editions.stream().map(edition -> new Fields().with("code", edition.year())).toList())
        .with(
            "buildings",
            buildings.stream()
                .map(
                    each ->
                        new Fields()
                            .with("name", each.name)
                            .with("model", each.model)
                            .with("latitude", each.place.map(Xy::y))
                            .with("longitude", each.place.map(Xy::x))
                            .with("labels", Saved.fieldsOf(each.labels))
                            .with("key", each.key))
                .toList());
  }

  static Manifest of(Saved saved) {
    checkArgument(
        saved.number("format") == FORMAT,
        "its format is %s, and this Kokoh reads %s",
        Numbers.trimmed(saved.number("format"), 0),
        FORMAT);
    checkArgument(
        !saved.list("codes").isEmpty() && !saved.list("buildings").isEmpty(), "it lists nothing");
    return new Manifest(
        saved.list("codes").stream().map(Saved::edition).toList(),
        Language.ofCode(saved.text("lang")).orElse(Language.ENGLISH),
        saved.map("portfolios", String.class),
        saved.list("buildings").stream()
            .map(
                each ->
                    new Item(
                        each.text("name"),
                        each.text("model"),
                        Optional.of(each)
                            .filter(own -> !Double.isNaN(own.number("latitude")))
                            .map(own -> new Xy(own.number("longitude"), own.number("latitude"))),
                        each.map("labels", String.class),
                        each.text("key")))
            .toList());
  }
}
