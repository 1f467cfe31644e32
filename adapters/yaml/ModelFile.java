package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import com.google.common.io.MoreFiles;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Choice;
import id.kokoh.model.Concrete;
import id.kokoh.model.Edition;
import id.kokoh.model.Footing;
import id.kokoh.model.Grid;
import id.kokoh.model.Loading;
import id.kokoh.model.Member;
import id.kokoh.model.Origin;
import id.kokoh.model.Phrase;
import id.kokoh.model.Problems;
import id.kokoh.model.RigidZone;
import id.kokoh.model.ScheduleRow;
import id.kokoh.model.Section;
import id.kokoh.model.Seismic;
import id.kokoh.model.Site;
import id.kokoh.model.Slab;
import id.kokoh.model.Soil;
import id.kokoh.model.Stair;
import id.kokoh.model.Steel;
import id.kokoh.model.Support;
import id.kokoh.model.UserCase;
import id.kokoh.model.Wall;
import id.kokoh.model.WallSection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;

/** The model file. */
public final class ModelFile {
  public static final String SCHEMA = "kokoh.schema.json";
  private static final String VERSION = "1";

  private ModelFile() {}

  /**
   * Reads a building.
   *
   * @throws BadInputException with every problem that the file has
   */
  public static Building read(Path file) {
    return parse(TextFiles.read(file), file);
  }

  /** As {@link #read}, for text that stands in a file. */
  public static Building parse(String text, Path file) {
    return build(Document.parse(text, file), file, List.of());
  }

  /** As {@link #read}, for the keys of a file with those of others laid over them. */
  public static Building build(MappingNode root, Path file, List<Path> with) {
    Problems problems = new Problems();
    Value model = open(root, file, problems);
    List<Phrase> notes = new ArrayList<>();
    Inputs inputs = new Inputs(file, with);
    String name =
        model.get("name").present()
            ? model.get("name").text()
            : MoreFiles.getNameWithoutExtension(file);
    Optional<Site> site = model.get("site").ifPresent().map(new SiteReader(inputs)::read);
    Optional<Seismic> seismic =
        model
            .get("seismic")
            .ifPresent()
            .flatMap(entry -> entry.attempt(() -> SeismicReader.read(entry)));
    AnalysisOptions analysis = AnalysisReader.read(model.get("analysis"));
    ImmutableMap<Edition, AnalysisOptions> byEdition =
        AnalysisReader.byEdition(model.get("analysis"), analysis);
    Map<String, Concrete> concretes = MaterialReader.concretes(model, notes::add);
    Optional<Steel> steel = model.get("steel").ifPresent().map(MaterialReader::steel);
    Grid grid = Places.grid(model.get("grid"));
    Places places = new Places(grid, StoreyReader.read(model, grid));
    Map<String, Section> sections = SectionReader.read(model.need("sections"), concretes);
    Map<String, WallSection> wallSections = WallReader.sections(model.get("sections"), concretes);
    ImmutableList<ScheduleRow> schedule = ScheduleReader.read(model, inputs, places, sections);
    ImmutableList<Member> members = MemberReader.read(model, places, sections);
    ImmutableList<Wall> walls = WallReader.walls(model, places, wallSections);
    ImmutableList<Support> supports = SupportReader.read(model.get("supports"), places);
    ImmutableList<RigidZone> zones = SlabReader.zones(model.get("diaphragms"), places);
    boolean splitLive =
        seismic
            .filter(s -> s.chooses(Choice.LIVE_LOAD_REDUCTION) || s.chooses(Choice.HALF_LIVE_LOAD))
            .isPresent();
    if (splitLive) {
      notes.add(
          Phrase.of(
              "A live load given as a number under 4.79 kN/m2 is taken as reducible; mark garages"
                  + " and assembly areas `reducible: false`."));
    }
    ImmutableMap.Builder<String, String> skipped = ImmutableMap.builder();
    model.get("skipped").entries().forEach((id, what) -> skipped.put(id, what.text()));
    model
        .get("approximated")
        .items()
        .forEach(what -> notes.add(Phrase.of("Approximated by the import: {}", what.text())));
    Loading loading = loading(model, places, concretes, splitLive);
    ImmutableList<Footing> footings =
        new FootingReader(places, concretes).read(model.get("footings"));
    Optional<Soil> soil =
        (footings.isEmpty() ? model.get("soil") : model.need("soil"))
            .ifPresent()
            .flatMap(
                entry ->
                    entry.attempt(
                        () ->
                            new SoilReader(inputs, notes::add)
                                .read(
                                    entry,
                                    footings.stream()
                                        .mapToDouble(Footing::depth)
                                        .min()
                                        .orElse(Double.POSITIVE_INFINITY))));
    if (!schedule.isEmpty()
        || wallSections.values().stream().anyMatch(section -> section.bars().isPresent())
        || sections.values().stream().anyMatch(section -> section.reinforcement().isPresent())
        || Streams.concat(
                loading.slabs().stream().map(Slab::bars),
                loading.stairs().stream().map(Stair::bars),
                footings.stream().map(Footing::bars))
            .anyMatch(bars -> !bars.isEmpty())) {
      model.need("steel");
    }
    if (problems.count() == 0) {
      CaseReader.checkUse(model.get("cases"), loading);
    }
    problems.throwIfAny();
    return model
        .attempt(
            () ->
                new Building(
                    name,
                    Origin.of(file),
                    grid,
                    places.levels(),
                    members,
                    walls,
                    schedule,
                    supports,
                    zones,
                    soil,
                    footings,
                    loading,
                    steel,
                    analysis,
                    byEdition,
                    site,
                    seismic,
                    ImmutableList.copyOf(notes),
                    skipped.buildOrThrow(),
                    inputs.files()))
        .orElseThrow(problems::asException);
  }

  private static Value open(MappingNode root, Path file, Problems problems) {
    Value model = new Value(root, "", Origin.of(file), problems);
    Value version = model.need("kokoh");
    if (version.isText() && !version.text().equals(VERSION)) {
      throw new BadInputException(
          version.origin(),
          "the format version is '"
              + version.text()
              + "', but this Kokoh reads version "
              + VERSION);
    }
    version.text();
    return model.keys(Keys.MODEL);
  }

  private static Loading loading(
      Value model, Places places, Map<String, Concrete> concretes, boolean splitLive) {
    Map<String, UserCase> cases = CaseReader.cases(model.get("cases"), places);
    IntensityReader intensities = new IntensityReader(cases, splitLive);
    LoadReader loads = new LoadReader(places, intensities);
    ImmutableList<Stair> stairs =
        new StairReader(places, concretes, intensities).read(model.get("stairs"));
    return new Loading(
        new SlabReader(places, concretes, intensities)
            .slabs(model.get("slabs"), model.get("floor-loads")),
        Stream.concat(
                loads.lines(model.get("line-loads")).stream(),
                stairs.stream().flatMap(Stair::onFrame))
            .collect(toImmutableList()),
        loads.points(model.get("point-loads")),
        loads.partitions(model.get("partitions")),
        stairs,
        ImmutableList.copyOf(cases.values()),
        CaseReader.combinations(model.get("combinations"), cases.keySet()),
        CaseReader.spectra(model.get("spectrum-cases")));
  }

  /** A file that a model names, which lies relative to it. */
  public static Path beside(Path model, String name) {
    return model.resolveSibling(name.replace('\\', '/'));
  }

  /** A section with bars, and their steel. */
  public record Reinforced(Section section, Steel steel) {}

  /** Reads one section, from a model that need have no more than materials and sections. */
  public static Reinforced section(Path file, String name) {
    Problems problems = new Problems();
    Value model = open(Document.parse(TextFiles.read(file), file), file, problems);
    Map<String, Section> sections =
        SectionReader.read(model.need("sections"), MaterialReader.concretes(model, note -> {}));
    Steel steel = MaterialReader.steel(model.need("steel"));
    problems.throwIfAny();
    Section section =
        Spelling.match(name, sections.keySet())
            .map(sections::get)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Origin.of(file),
                        "unknown section '" + name + "'" + Spelling.hint(name, sections.keySet())));
    if (section.reinforcement().isEmpty()) {
      throw new BadInputException(
          section.origin(), "section " + section.name() + " has no bars of its own");
    }
    return new Reinforced(section, steel);
  }

  /** The JSON Schema, for editors. */
  public static String schema() {
    return TextFiles.resource(ModelFile.class, SCHEMA);
  }

  /** A small, commented model to start from. */
  public static String starter() {
    return TextFiles.resource(ModelFile.class, "starter.yaml");
  }
}
