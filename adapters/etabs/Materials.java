package id.kokoh.adapters.etabs;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import java.util.Map;
import java.util.Optional;

/** Gives a draft the materials that its parts use. */
final class Materials {
  private final E2kFile file;
  private final Draft draft;
  private final Map<String, Attributes> byName;
  private final double weightFactor;

  /** A material's weight, kN/m³, and whether it is a concrete that can be checked. */
  record Used(String name, double weight, boolean concrete) {
    Map<String, Object> key() {
      return Draft.keys(concrete ? "concrete" : "material", name);
    }
  }

  /** Takes the factor that the dead load has on self weight. */
  Materials(E2kFile file, Draft draft, double weightFactor) {
    this.file = file;
    this.draft = draft;
    this.weightFactor = weightFactor;
    byName = file.objects("MATERIAL", 1);
  }

  private Attributes named(String name, Statement user) {
    return Optional.ofNullable(byName.get(name))
        .orElseThrow(() -> user.problem("there is no MATERIAL '" + name + "'"));
  }

  Used use(String name, Statement user) {
    Attributes material = named(name, user);
    double modulus = material.need("E", "E1") * file.stress() / 1000;
    double weight =
        material.optional("WEIGHTPERVOLUME", "W").orElse(0)
            * file.stress()
            / file.length
            * weightFactor;
    double fc = material.number("FC", 0) * file.stress() / 1000;
    boolean concrete = fc >= 5 && fc <= 120 && modulus >= 1000 && modulus <= 1e6;
    Map<String, Object> keys = concrete ? Draft.keys("fc", Numbers.rounded(fc, 2)) : Draft.keys();
    keys.putAll(
        Draft.keys(
            "e",
            Numbers.rounded(modulus, 3),
            "poisson",
            Math.min(0.49, material.optional("U", "U12").orElse(0.2)),
            "weight",
            Numbers.rounded(weight, 4)));
    if ((concrete ? draft.concretes : draft.materials)
            .putIfAbsent(name, new Draft.Sourced(material.line(), keys))
        == null) {
      draft.log.read("materials", material.line());
      double mass =
          material.number("M", 0)
              * file.stress()
              / (file.length * file.length)
              * Physics.G
              * weightFactor;
      if (material.optional("M").isPresent()
          && Math.abs(mass - weight) > 0.01 * Math.max(mass, weight)) {
        draft.log.approximated(
            "materials whose mass is not that of their weight; the weight is used",
            material.line());
      }
    }
    return new Used(name, weight, concrete);
  }

  /** A yield strength in MPa, from the first of some keys that a material has. */
  double yieldOf(String name, Statement user, String... keys) {
    return Numbers.rounded(named(name, user).need(keys) * file.stress() / 1000, 1);
  }
}
