package id.kokoh.adapters.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import id.kokoh.adapters.files.Folders;
import id.kokoh.model.Keywords;
import id.kokoh.model.LoadPresets;
import id.kokoh.model.Numbers;
import id.kokoh.model.Occupancy;
import id.kokoh.model.Support;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yaml.snakeyaml.Yaml;

/** The schema, the reader and the manual describe one format. */
class SchemaTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(ModelFile.schema(), InputFormat.JSON);

  @ParameterizedTest
  @EnumSource(Keys.class)
  void theSchemaHasTheReadersKeys(Keys keys) throws IOException {
    JsonNode schema = new ObjectMapper().readTree(ModelFile.schema());

    assertThat(
            (keys == Keys.MODEL ? schema : schema.at("/$defs/" + Keywords.of(keys)))
                .get("properties")
                .fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(keys.known());
  }

  @Test
  void everyExampleIsValidAndATypoIsNot() throws IOException {
    List<String> models = new ArrayList<>(List.of(ModelFile.starter()));
    for (Path file : Folders.list(Path.of("examples"))) {
      if (file.toString().endsWith(".yaml")) {
        models.add(Files.readString(file));
      }
    }

    assertThat(models)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            model ->
                assertThat(SCHEMA.validate(new YAMLMapper().valueToTree(new Yaml().load(model))))
                    .isEmpty());
    assertThat(
            SCHEMA.validate(
                new YAMLMapper().readTree(ModelFile.starter().replace("height:", "heigth:"))))
        .isNotEmpty();
  }

  @Test
  void theManualAndTheSchemaNameEveryKeyAndPreset() throws IOException {
    String manual =
        Files.readString(Path.of("docs/model-file.md"))
            + Files.readString(Path.of("docs/seismic.md"))
            + Files.readString(Path.of("docs/floors.md"))
            + Files.readString(Path.of("docs/slabs.md"))
            + Files.readString(Path.of("docs/foundations.md"));
    List<String> occupancies = Arrays.stream(Occupancy.values()).map(Keywords::of).toList();

    assertThat(manual)
        .contains(
            Arrays.stream(Keys.values())
                .flatMap(keys -> keys.known().stream())
                .filter(key -> !Support.FREEDOMS.contains(key) && !key.equals("fy"))
                .toList())
        .contains(occupancies);
    assertThat(ModelFile.schema()).contains(occupancies);
    Stream.of(LoadPresets.DEAD, LoadPresets.WALL, LoadPresets.LIVE, LoadPresets.ROOF_LIVE)
        .forEach(
            presets ->
                presets.forEach(
                    (name, preset) -> {
                      assertThat(manual)
                          .contains("`" + name + "` " + Numbers.trimmed(preset.load(), 3));
                      assertThat(ModelFile.schema()).contains('"' + name + '"');
                    }));
  }
}
