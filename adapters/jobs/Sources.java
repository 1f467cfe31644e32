package id.kokoh.adapters.jobs;

import com.google.common.base.Ascii;
import com.google.common.io.MoreFiles;
import id.kokoh.adapters.draft.Imported;
import id.kokoh.adapters.etabs.Etabs;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.adapters.ifc.Ifc;
import id.kokoh.adapters.yaml.Document;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.adapters.yaml.Overlay;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.nodes.MappingNode;

/** Reads a building from a model file, an ETABS file or an IFC file. */
public final class Sources {
  private static final int MOST_FOREIGN_MEGABYTES = 200;

  private Sources() {}

  private static String extension(Path file) {
    return Ascii.toLowerCase(MoreFiles.getFileExtension(file));
  }

  public static boolean isIfc(Path file) {
    return extension(file).equals("ifc");
  }

  /** Whether another program wrote it. */
  public static boolean isForeign(Path file) {
    return isIfc(file) || Set.of("e2k", "$et").contains(extension(file));
  }

  static String foreignText(Path file) {
    return TextFiles.read(file, MOST_FOREIGN_MEGABYTES);
  }

  public static Imported imported(Path file) {
    if (!isForeign(file)) {
      throw new BadInputException(
          Origin.of(file),
          "only .e2k, .$et and .ifc files are imported; from an .edb, use File > Export in ETABS");
    }
    return Imported.of(
        isIfc(file) ? Ifc.read(file, foreignText(file)) : Etabs.read(file, foreignText(file)));
  }

  /** The file's keys, with those of each other file laid over them in turn. */
  public static MappingNode nodes(Path file, List<Path> with) {
    return with.stream()
        .map(Document::readMarked)
        .reduce(
            isForeign(file) || extension(file).equals("edb")
                ? imported(file).nodes()
                : Document.parse(TextFiles.read(file), file),
            Overlay::merge);
  }

  public static Building read(Path file, List<Path> with) {
    return ModelFile.build(nodes(file, with), file, with);
  }
}
