package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Finds what elements are made of, and gives a draft those materials. */
final class Substances {
  private static final Pattern STEEL =
      Pattern.compile("(?i).*(steel|baja|stahl|acier|钢|\\bS[234]\\d5|A36|A992|A572|BJ ?\\d\\d).*");
  private static final Pattern CONCRETE = Pattern.compile("(?i).*(concrete|beton|hormig|混凝土).*");
  private static final Pattern OTHER =
      Pattern.compile("(?i).*(timber|wood|kayu|holz|masonry|brick|bata|alumin).*");
  private static final Pattern CYLINDER =
      Pattern.compile(
          "(?i)(?<![\\d.,])(\\d{2}(?:[.,]\\d+)?) ?MPa|\\bC(\\d{2})/\\d{2}|\\bf'?c'?["
              + " =-]*(\\d{2}(?:[.,]\\d+)?)\\b");
  private static final Pattern CUBE = Pattern.compile("\\bK[- ]?([1-6]\\d[05])\\b");
  private static final double ASSUMED_FC = 25;
  private static final double STEEL_MODULUS = 200_000;
  private static final double STEEL_WEIGHT = 77;

  private final StepFile file;
  private final Measures units;
  private final Draft draft;

  /** A material as the draft has it; its weight is in kN/m³. */
  record Substance(String name, boolean concrete, double weight) {
    Map<String, Object> key() {
      return Draft.keys(concrete ? "concrete" : "material", name);
    }
  }

  Substances(StepFile file, Measures units, Draft draft) {
    this.file = file;
    this.units = units;
    this.draft = draft;
  }

  /**
   * What an element is associated with, and all that leads from there to its material. A set's
   * thickest layer counts.
   */
  List<Entity> chain(Entity element) {
    List<Entity> chain = new ArrayList<>();
    Optional<Entity> next =
        file.withType(element)
            .flatMap(each -> file.naming(each, "IFCRELASSOCIATESMATERIAL", 4).stream())
            .flatMap(relation -> relation.ref(5).stream())
            .findFirst();
    while (next.isPresent() && chain.size() < 6) {
      Entity link = next.get();
      chain.add(link);
      next =
          switch (link.type()) {
            case "IFCMATERIAL" -> Optional.empty();
            case "IFCMATERIALLAYERSET", "IFCMATERIALLIST" ->
                link.refs(0).stream()
                    .max(Comparator.comparingDouble(layer -> layer.optional(1).orElse(0)));
            case "IFCMATERIALPROFILESET", "IFCMATERIALCONSTITUENTSET" ->
                link.refs(2).stream().findFirst();
            case "IFCMATERIALPROFILE", "IFCMATERIALCONSTITUENT" -> link.ref(2);
            default -> link.ref(0);
          };
    }
    return chain;
  }

  private Optional<Entity> material(Entity element) {
    return chain(element).stream().filter(link -> link.is("IFCMATERIAL")).findFirst();
  }

  boolean isNamedConcrete(Entity element) {
    return material(element)
        .filter(found -> CONCRETE.matcher(found.text(0)).matches() || strength(found).isPresent())
        .isPresent();
  }

  /** Takes whether its profile is one that only steel has. */
  Substance of(Entity element, boolean thinWalled) {
    Optional<Entity> material = material(element);
    String stated = material.map(found -> found.text(0).strip()).orElse("");
    boolean concrete = isNamedConcrete(element) || !(thinWalled || STEEL.matcher(stated).matches());
    checkArgument(
        !OTHER.matcher(stated).matches()
            || isNamedConcrete(element)
            || material.map(found -> property(found, "YoungModulus", 2)).orElseThrow().isPresent(),
        "its material is neither concrete nor steel, and has no modulus");
    String name = stated.isEmpty() ? (concrete ? "Concrete" : "Steel") : stated;
    concrete =
        !draft.materials.containsKey(name)
            && (draft.concretes.containsKey(name)
                || (concrete && (isNamedConcrete(element) || !OTHER.matcher(stated).matches())));
    double usual = concrete ? Physics.CONCRETE_WEIGHT : STEEL_WEIGHT;
    double weight =
        material.stream()
            .flatMapToDouble(found -> property(found, "MassDensity", -1).stream())
            .map(
                density ->
                    Numbers.rounded(density * units.of("MASSDENSITYUNIT", 1e-3) * Physics.G, 2))
            .filter(each -> each > 3 && each < 90)
            .findFirst()
            .orElse(usual);
    Map<String, Draft.Sourced> known = concrete ? draft.concretes : draft.materials;
    if (!known.containsKey(name)) {
      known.put(
          name,
          new Draft.Sourced(
              material.orElse(element).line(), keys(material, concrete, weight, name, element)));
      draft.log.read("materials", material.orElse(element).line());
    }
    return new Substance(name, concrete, weight);
  }

  private Map<String, Object> keys(
      Optional<Entity> material, boolean concrete, double weight, String name, Entity element) {
    OptionalDouble modulus =
        material.stream()
            .flatMapToDouble(found -> property(found, "YoungModulus", 2).stream())
            .map(
                value ->
                    value
                        * units.of("MODULUSOFELASTICITYUNIT", units.forcePer(2, "PRESSUREUNIT"))
                        / 1000)
            .filter(mpa -> mpa >= 1000 && mpa <= 1e6)
            .findFirst();
    if (!concrete) {
      return Draft.keys("e", modulus.orElse(STEEL_MODULUS), "poisson", 0.3, "weight", weight);
    }
    Optional<Object> fc = material.flatMap(this::strength);
    if (fc.isEmpty()) {
      draft.log.skipped(
          "concrete-strength",
          "the strength of "
              + name
              + ", which is not given; "
              + Numbers.trimmed(ASSUMED_FC, 0)
              + " MPa stands for it",
          material.orElse(element).line());
    }
    fc.filter(unused -> property(material.orElseThrow(), "CompressiveStrength", 6).isEmpty())
        .ifPresent(
            read ->
                draft.log.approximated(
                    "the strength of " + name + ", read from its name as " + read,
                    material.orElseThrow().line()));
    Map<String, Object> keys = Draft.keys("fc", fc.orElse(ASSUMED_FC), "weight", weight);
    modulus.ifPresent(stated -> keys.put("e", stated));
    return keys;
  }

  /** Stated, or else read from the material's name. */
  private Optional<Object> strength(Entity material) {
    Matcher cylinder = CYLINDER.matcher(material.text(0));
    Matcher cube = CUBE.matcher(material.text(0));
    return property(material, "CompressiveStrength", 6).stream()
        .map(value -> Numbers.rounded(value * units.forcePer(2, "PRESSUREUNIT") / 1000, 2))
        .filter(mpa -> mpa >= 5 && mpa <= 120)
        .<Object>mapToObj(mpa -> mpa)
        .findFirst()
        .or(
            () ->
                cylinder.find() && !STEEL.matcher(material.text(0)).matches()
                    ? Stream.of(1, 2, 3)
                        .flatMap(group -> Stream.ofNullable(cylinder.group(group)))
                        .<Object>map(text -> Double.valueOf(text.replace(',', '.')))
                        .findFirst()
                    : cube.find() ? Optional.of("K-" + cube.group(1)) : Optional.empty());
  }

  /** By its name in IFC4, or by its place among IFC2x3's mechanical properties. */
  private OptionalDouble property(Entity material, String name, int place) {
    return DoubleStream.concat(
            file.naming(material, "IFCMATERIALPROPERTIES", 3).stream()
                .flatMap(set -> set.refs(2).stream())
                .filter(each -> each.text(0).equals(name))
                .flatMapToDouble(each -> each.optional(2).stream()),
            Stream.of("IFCMECHANICALCONCRETEMATERIALPROPERTIES", "IFCMECHANICALMATERIALPROPERTIES")
                .filter(unused -> place >= 0)
                .flatMap(type -> file.naming(material, type, 0).stream())
                .flatMapToDouble(each -> each.optional(place).stream()))
        .findFirst();
  }
}
