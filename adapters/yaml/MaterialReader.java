package id.kokoh.adapters.yaml;

import id.kokoh.model.Concrete;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Steel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code concrete}, {@code materials} and {@code steel}. */
final class MaterialReader {
  private static final Pattern CUBE_GRADE = Pattern.compile("[kK]\\s*-?\\s*(\\d+)");

  /** By custom a cylinder has 0.83 of the strength of the cube by which K grades are named. */
  private static final double CYLINDER_OVER_CUBE = 0.83;

  private MaterialReader() {}

  static Map<String, Concrete> concretes(Value model, Consumer<Phrase> notes) {
    Map<String, Concrete> read = new LinkedHashMap<>();
    Value all = model.get("materials").present() ? model.get("concrete") : model.need("concrete");
    model
        .get("materials")
        .entries()
        .forEach(
            (name, entry) ->
                read.put(
                    name,
                    new Concrete(
                        name,
                        0,
                        entry.keys(Keys.MATERIAL).need("e").number(Quantity.ANY_MODULUS),
                        entry.get("poisson").number(Quantity.POISSON, 0.3),
                        entry.need("weight").number(Quantity.UNIT_WEIGHT))));
    all.entries()
        .forEach(
            (name, entry) -> {
              Value strength = entry.isText() ? entry : entry.keys(Keys.CONCRETE).need("fc");
              double fc = strength.parse(text -> strength(name, text, notes)).orElse(25.0);
              double weight =
                  entry.get("weight").number(Quantity.UNIT_WEIGHT, Physics.CONCRETE_WEIGHT);
              if (entry.get("weight").isText() && weight > 0.1 && weight < 5) {
                entry
                    .get("weight")
                    .problem("no concrete is this light; a bare number is read in kN/m3");
              }
              read.put(
                  name,
                  new Concrete(
                      name,
                      fc,
                      entry.get("e").number(Quantity.MODULUS, Concrete.usualModulus(fc)),
                      entry.get("poisson").number(Quantity.POISSON, Concrete.USUAL_POISSON),
                      weight));
            });
    return read;
  }

  private static double strength(String name, String text, Consumer<Phrase> notes) {
    Matcher grade = CUBE_GRADE.matcher(text);
    if (!grade.matches()) {
      return Quantity.CONCRETE_STRENGTH.parse(text);
    }
    double fc =
        Quantity.CONCRETE_STRENGTH.parse(
            CYLINDER_OVER_CUBE * Double.parseDouble(grade.group(1)) + " kg/cm2");
    notes.accept(
        Phrase.of(
            "Concrete {}: {} is taken as fc = {} MPa, 0.83 of the cube strength.",
            name,
            text,
            Numbers.rounded(fc, 1)));
    return fc;
  }

  static Steel steel(Value steel) {
    steel.keys(Keys.STEEL);
    return new Steel(
        steel.need("main").number(Quantity.STEEL_STRENGTH),
        steel.need("transverse").number(Quantity.STEEL_STRENGTH));
  }

  /** The key by which an entry names what it is made of. */
  static Value named(Value entry) {
    return entry.get("material").present() ? entry.get("material") : entry.get("concrete");
  }
}
