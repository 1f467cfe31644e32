package id.kokoh.floor;

import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Direction;
import id.kokoh.model.Joists;
import id.kokoh.model.Phrase;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.SlabSection;
import java.util.Optional;

/** The slab over some joists, which spans across them (8.8.3, 9.8.3). */
record Topping(SlabPart part, Direction across) {
  /** Its one mesh lies at mid-depth, and it spans between the ribs with fixed ends. */
  void check(Checklist list, SlabBars bars, boolean joist) {
    Joists joists = part.slab().joists().orElseThrow();
    double topping = part.slab().thickness();
    double clear = joists.spacing() - joists.topWidth();
    list.limit(
        JoistProvision.JOIST_TOPPING,
        new Place(Phrase.NONE, Remedy.THICKER_SLAB),
        Math.max(50, clear / 12),
        topping,
        () -> Phrase.of("hf ≥ max(50 mm; (s − bw)/12); s − bw = {} mm", clear));
    ByDirection<Optional<Ties>> mesh =
        ByDirection.of(d -> bars.layer(true, d).or(() -> bars.layer(false, d)));
    double size =
        mesh.stream().flatMap(Optional::stream).mapToDouble(Ties::diameter).max().orElse(0);

    SlabSection section =
        new SlabSection(
            part.model(),
            part.concrete(),
            topping,
            new SlabBars(
                bars.cover().stream().map(stated -> (topping - size) / 2).findAny(),
                mesh,
                ByDirection.of(d -> Optional.empty()),
                Optional.empty(),
                bars.fy()),
            across,
            SolidSlab.RULES,
            list);
    Governing pressure = Governing.of(part.combinations(), part.panel()::pressure);
    Governing spots =
        Governing.of(
            part.combinations(),
            each ->
                part.panel().bay.spots().stream()
                    .mapToDouble(
                        centre ->
                            part.panel().bay.spots().stream()
                                .filter(spot -> spot.at().distance(centre.at()) <= 0.5)
                                .mapToDouble(spot -> spot.loads().under(each))
                                .sum())
                    .max()
                    .orElse(0));
    Phrase where = Phrase.of("the topping");
    section.flexure(
        true,
        across,
        new Governing(
            pressure.value() * clear * clear / 12e6 + spots.value() * clear / 8e3,
            pressure.combination()),
        joist ? 5 : 3,
        where,
        Phrase.of("Mu = wu ln²/12 + Pu ln/8; wu = {} kN/m²; ln = {} mm", pressure.value(), clear));
    section.least(true, across.across(), 5, where);
    new SlabSection(part.model(), part.concrete(), topping, bars, across, JoistPanel.RULES, list)
        .materials(joist ? SolidSlab.LEAST_COVER : 40);
  }
}
