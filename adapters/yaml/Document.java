package id.kokoh.adapters.yaml;

import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes that keep their lines. No object is ever constructed from a tag. */
final class Document {
  private static final int MOST_ALIASES = 1000;
  private static final int DEEPEST = 20;

  private Document() {}

  static MappingNode parse(String text, Path file) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setNestingDepthLimit(DEEPEST);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMergeOnCompose(true);
    try {
      if (new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
              .getSingleNode()
          instanceof MappingNode root) {
        return root;
      }
      throw new BadInputException(
          Origin.of(file),
          "this is not a model file, which starts with `kokoh: 1`; `kokoh init` writes one");
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      Mark context = e.getContextMark();
      String cause =
          e.getProblem()
              + (context == null || e.getContext() == null
                  ? ""
                  : " (" + e.getContext() + ", from line " + (context.getLine() + 1) + ")");
      throw new BadInputException(
          new Origin(file.toString(), mark == null ? 0 : mark.getLine() + 1),
          "not valid YAML: " + (cause.contains("(TAB)") ? "indent with spaces, not tabs" : cause));
    } catch (YAMLException e) {
      throw new BadInputException(Origin.of(file), "not valid YAML: " + e.getMessage());
    }
  }
}
