package id.kokoh.report;

import id.kokoh.check.Remarks;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni1726.LogClass;
import id.kokoh.sni1726.Seismicity;
import id.kokoh.sni1726.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A design spectrum, for the terminal and for files.
 *
 * @param category where a risk category is known and the edition has categories
 */
public record SpectrumReport(Seismicity seismicity, Optional<DesignCategory> category) {
  private static final double LONGEST = 6;

  static SpectrumReport of(DesignBasis basis) {
    return new SpectrumReport(basis.seismicity(), basis.category());
  }

  private boolean zoned() {
    return seismicity.edition() == Edition.SNI_2002;
  }

  /** Fields that an edition does not have are null. */
  Fields fields() {
    Spectrum spectrum = seismicity.spectrum();
    Function<Object, Optional<Object>> modern =
        value -> zoned() ? Optional.empty() : Optional.of(value);
    Fields fields =
        new Fields()
            .with("class", seismicity.ground().siteClass().name())
            .with("ss", seismicity.hazard().ss())
            .with("s1", modern.apply(spectrum.s1()))
            .with("fa", modern.apply(seismicity.fa()))
            .with("fv", modern.apply(seismicity.fv()))
            .with("sds", modern.apply(spectrum.sds()))
            .with("sd1", modern.apply(spectrum.sd1()))
            .with("t0", modern.apply(spectrum.t0()))
            .with("ts", modern.apply(spectrum.ts()))
            .with("tl", spectrum.tl())
            .with("category", category);
    return zoned()
        ? fields
            .with("zone", seismicity.hazard().zone().orElseThrow())
            .with("am", spectrum.sds())
            .with("ar", spectrum.sd1())
            .with("tc", spectrum.ts())
        : fields;
  }

  /** With the curve. */
  public Fields allFields(Remarks remarks) {
    return new Fields()
        .with("code", seismicity.edition().year())
        .with(fields())
        .with("warnings", remarks.warnings())
        .with("notes", remarks.notes())
        .with("points", points());
  }

  private List<Fields> points() {
    return Arrays.stream(seismicity.spectrum().periods(LONGEST))
        .mapToObj(t -> new Fields().with("period", t).with("sa", seismicity.spectrum().sa(t)))
        .toList();
  }

  public Table table() {
    return Table.of("spectrum", points());
  }

  /** One line. */
  String line() {
    Spectrum spectrum = seismicity.spectrum();
    StringJoiner line = new StringJoiner(", ").add("class " + seismicity.ground().siteClass());
    if (zoned()) {
      line.add("zone " + seismicity.hazard().zone().orElseThrow());
    } else {
      seismicity.fa().ifPresent(fa -> line.add("Fa " + Numbers.fixed(fa, 3)));
      seismicity.fv().ifPresent(fv -> line.add("Fv " + Numbers.fixed(fv, 3)));
    }
    line.add((zoned() ? "Am " : "SDS ") + Numbers.fixed(spectrum.sds(), 3))
        .add((zoned() ? "Ar " : "SD1 ") + Numbers.fixed(spectrum.sd1(), 3));
    category.ifPresent(known -> line.add("design category " + known));
    return line.toString();
  }

  static String line(LogClass log) {
    StringJoiner means = new StringJoiner(", ");
    log.blows().ifPresent(n -> means.add("mean N " + Numbers.fixed(n, 2)));
    log.velocity().ifPresent(vs -> means.add("mean vs " + Numbers.fixed(vs, 0) + " m/s"));
    log.strength().ifPresent(su -> means.add("mean su " + Numbers.fixed(su, 1) + " kPa"));
    return log.log().name()
        + ": "
        + means
        + " gives "
        + log.siteClass()
        + (log.rule().isEmpty() ? "" : " (" + log.rule() + ")");
  }

  public String text(Remarks remarks) {
    Spectrum spectrum = seismicity.spectrum();
    Text text =
        new Text().line(seismicity.edition().seismicStandard() + " design spectrum").line(line());
    if (!(spectrum.form() instanceof Spectrum.Tabulated)) {
      text.line(
          zoned()
              ? "Tc " + Numbers.fixed(spectrum.ts(), 1) + " s"
              : "T0 "
                  + Numbers.fixed(spectrum.t0(), 3)
                  + " s, Ts "
                  + Numbers.fixed(spectrum.ts(), 3)
                  + " s"
                  + (Double.isFinite(spectrum.tl())
                      ? ", TL " + Numbers.trimmed(spectrum.tl(), 1) + " s"
                      : ""));
    }
    seismicity.ground().logs().forEach(log -> text.line(line(log)));
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("T (s)", zoned() ? "C (g)" : "Sa (g)")));
    DoubleStream.of(0, spectrum.t0(), spectrum.ts(), 0.75, 1, 1.5, 2, 3, 4, 5, 6)
        .sorted()
        .distinct()
        .forEach(t -> rows.add(List.of(Numbers.fixed(t, 3), Numbers.fixed(spectrum.sa(t), 4))));
    return text.blank()
        .table(rows)
        .list("Warnings", remarks.warnings())
        .list("Notes", remarks.notes())
        .toString();
  }
}
