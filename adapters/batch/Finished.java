package id.kokoh.adapters.batch;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import id.kokoh.report.Fields;
import id.kokoh.report.Outcome;
import id.kokoh.report.Portfolio;
import java.util.List;
import java.util.Map;

/**
 * What became of one building.
 *
 * @param inputs the hash of each file that it was read from, by its path from the batch's folder
 * @param reports the language of its full reports; empty if it has none
 * @param stands {@link #ALWAYS}; {@link #NEVER} after a failure that may be gone; or the time limit
 *     that stopped it
 */
record Finished(
    String key, Map<String, String> inputs, String reports, String stands, List<Outcome> outcomes) {
  static final String ALWAYS = "always";
  static final String NEVER = "never";

  Fields fields() {
    return new Fields()
        .with("key", key)
        .with("inputs", Saved.fieldsOf(inputs))
        .with("reports", reports)
        .with("stands", stands)
        .with(
            "outcomes",
            outcomes.stream()
                .map(
                    each ->
                        new Fields()
                            .with("code", each.edition().year())
                            .with("verdict", each.verdict())
                            .with("figures", Saved.fieldsOf(each.figures()))
                            .with("deficiencies", Saved.fieldsOf(each.deficiencies())))
                .toList());
  }

  static Finished of(Saved saved) {
    return new Finished(
        saved.text("key"),
        saved.map("inputs", String.class),
        saved.text("reports"),
        saved.text("stands"),
        saved.list("outcomes").stream()
            .map(
                each -> {
                  checkArgument(
                      Portfolio.VERDICTS.contains(each.text("verdict")),
                      "it has an unknown verdict");
                  return new Outcome(
                      each.edition(),
                      each.text("verdict"),
                      each.map("figures", Object.class),
                      ImmutableMap.copyOf(
                          Maps.transformValues(
                              each.map("deficiencies", Double.class), Double::intValue)));
                })
            .toList());
  }
}
