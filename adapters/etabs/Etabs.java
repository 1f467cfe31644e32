package id.kokoh.adapters.etabs;

import com.google.common.base.Ascii;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.model.Support;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads an {@code .e2k} or {@code .$et} file into a draft. */
public final class Etabs {
  private Etabs() {}

  /**
   * Takes the file's text.
   *
   * @throws BadInputException if it is not whole, or names what it does not define
   */
  public static Draft read(Path path, String text) {
    E2kFile file = new E2kFile(path, text);
    Draft draft = new Draft(path);
    draft.statesSupports = true;
    draft.statesDiaphragms = true;
    draft.analysis.putAll(
        Draft.keys("stiffness", "gross", "mass-at", "joints", "beam-weight", "clear-span"));
    Layout layout = new Layout(file, draft);
    Patterns patterns = new Patterns(file, draft);
    double selfWeight = patterns.selfWeight();
    if (patterns.selfMass() != selfWeight) {
      draft.analysis.put("self-mass", patterns.selfMass() / selfWeight);
    }
    Materials materials = new Materials(file, draft, selfWeight);
    Set<String> rigid =
        file.objects("DIAPHRAGM", 1).values().stream()
            .filter(each -> !each.choice("TYPE").startsWith("SEMI"))
            .map(Attributes::name)
            .collect(Collectors.toSet());
    new Frames(file, draft, layout, materials, patterns).read();
    new Areas(file, draft, layout, materials, patterns, rigid).read();
    new Joints(file, draft, layout, patterns, rigid).read();
    new Spectra(file, draft).read();
    file.all("ACTIVEDOF").forEach(active -> holdInPlane(draft, active));
    file.logUnread(draft.log);
    return draft;
  }

  /** A plane model is held across its plane at every joint. */
  private static void holdInPlane(Draft draft, Statement active) {
    String free = Ascii.toUpperCase(active.word(0));
    ImmutableDoubleArray held =
        ImmutableDoubleArray.copyOf(
            Support.FREEDOMS.stream()
                .mapToDouble(
                    freedom -> free.contains(Ascii.toUpperCase(freedom)) ? 0 : Support.FIXED));
    if (held.stream().anyMatch(k -> k > 0)) {
      draft
          .joints()
          .distinct()
          .toList()
          .forEach(joint -> draft.holds.add(new Draft.Hold(active.line(), joint, held)));
      draft.log.skipped(
          "plane-model",
          "the freedoms that the model switches off; supports hold them, so nothing is known of"
              + " that direction",
          active.line());
    }
  }
}
