package id.kokoh.adapters.opensees;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.samskivert.mustache.Mustache;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.adapters.files.Version;
import id.kokoh.analysis.StaticCase;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Xyz;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;

/**
 * The Tcl script of a structure.
 *
 * @param fingerprint a hash of all that decides the answers: the script less its comments
 */
public record Script(String text, String fingerprint) {
  public static final String FILE = "model.tcl";
  private static final String FINGERPRINT = "set fingerprint ";
  private static final String BLANK = "0".repeat(32);

  public static Script of(Structure structure) {
    Tags tags = new Tags(structure);
    NodeCommands nodes = new NodeCommands(structure, tags);
    ForkJoinTask<ElementCommands> aside =
        ForkJoinTask.adapt(() -> new ElementCommands(structure, tags)).fork();
    List<Map<String, Object>> cases = new ArrayList<>();
    for (StaticCase loads : structure.cases()) {
      String title =
          loads instanceof StaticCase.Gravity gravity
              ? "case " + loads.name() + ", " + Numbers.fixed(gravity.total(), 1) + " kN in all"
              : loads.name();
      cases.add(Map.of("row", cases.size() + 1, "title", title, "loads", nodes.loads(loads)));
    }
    String joints = nodes.joints();
    ElementCommands members = aside.join();
    Map<String, Object> values =
        ImmutableMap.<String, Object>builder()
            .put("name", structure.building().name())
            .put("version", Version.NUMBER)
            .put("fingerprint", BLANK)
            .put("floorTags", NodeCommands.words(structure.bodies().stream().mapToInt(tags::body)))
            .put(
                "supportTags",
                NodeCommands.words(tags.reacting().stream().mapToInt(Tags.Reacting::node)))
            .put("jointCount", structure.frame().memberJoints())
            .put("elementCount", structure.frame().pieceCount())
            .put("joints", joints)
            .put("supports", nodes.supports())
            .put("floors", nodes.floors())
            .put("secondOrder", structure.building().analysis().secondOrder())
            .put(
                "swayLinks",
                structure.swayLinks().isEmpty()
                    ? ""
                    : nodes.swayLinks(members.orientation(new Xyz(0, 1, 0))))
            .put("orientations", members.orientations)
            .put("sections", members.sections)
            .put("elements", members.elements)
            .put("walls", structure.frame().hasShells())
            .put("shells", ShellCommands.of(structure, tags))
            .put(
                "shellRange",
                tags.shell(0)
                    + " "
                    + tags.shell(
                        structure.frame().shells().size() + structure.frame().facets().size() - 1))
            .put("cases", cases)
            .put("leastModes", structure.leastModes())
            .put("modeCount", structure.modeCount())
            .put("mostModes", Structure.MOST_MODES)
            .put("enoughMass", Structure.ENOUGH_MASS)
            .put("gravity", Physics.G)
            .buildOrThrow();
    String text =
        Mustache.compiler()
            .withEscaper(Tcl::comment)
            .withLoader(name -> new StringReader(resource(name + ".tcl")))
            .compile(resource(FILE))
            .execute(values);
    String fingerprint = fingerprintOf(text);
    return new Script(
        text.replace("\n" + FINGERPRINT + BLANK, "\n" + FINGERPRINT + fingerprint), fingerprint);
  }

  /** Hashes the commands of a script, whatever its comments and line ends. */
  static String fingerprintOf(String text) {
    Hasher hash = Hashing.murmur3_128().newHasher();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end < 0 ? text.length() : end);
      start += line.length() + 1;
      String command =
          (line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'))).strip();
      if (!command.isEmpty() && !command.startsWith(FINGERPRINT)) {
        hash.putBytes(command.getBytes(UTF_8)).putByte((byte) '\n');
      }
    }
    return hash.hash().toString();
  }

  static String resource(String name) {
    return TextFiles.resource(Script.class, name);
  }

  public Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve(FILE), text);
  }
}
