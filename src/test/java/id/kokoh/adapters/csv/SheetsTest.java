package id.kokoh.adapters.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.kokoh.model.BadInputException;
import id.kokoh.model.Xy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("log.csv"), text.replace("/n", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depth,N/n1.5,6/n4,60",
        "\uFEFFBor BH-1;/n/nKedalaman (m);N-SPT;Jenis/n0;0;/n1,50;6;lempung/n;;/n4,00;>60;pasir",
        "Depth (cm)\tn\t/n150\t6/n400\t60",
        "tebal;Nilai N/n1,5;6/n2,5;60",
        "depth,N/n\"1,5\",6/n4,60"
      })
  void aLogReadsTheSameHoweverItIsSaved(String text) throws IOException {
    assertThat(SoilLogs.read(write(text)).layers())
        .extracting(layer -> List.of(layer.thickness(), layer.blows().orElseThrow()))
        .containsExactly(List.of(1.5, 6.0), List.of(2.5, 60.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          depth;vs/n10;1.250       | log.csv:2: vs: the mark in '1.250'
          depth,N/n1,5,6           | log.csv:2: this row has more cells
          depth,N/n4,6/n2,8        | log.csv:3: the depth must grow
          depth,N/n2,six           | log.csv:2: N: 'six' is not a number
          depth,N/n2,              | log.csv:2: this layer has no N
          depth,qc/n2,30           | needs a column N, vs or su
          depth (ft),N/n2,30       | the unit of depth
          depth,N,SPT/n2,3,4       | two columns give N
          depth,N                  | no layers
          2,6                      | no header row
          """)
  void whatCouldBeMisreadIsRefused(String text, String message) {
    assertThatThrownBy(() -> SoilLogs.read(write(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSpectrumFile() throws IOException {
    assertThat(SpectrumFiles.read(write("T (detik);Sa (g)/n0;0,3/n1,250;0,6")))
        .containsExactly(new Xy(0, 0.3), new Xy(1.25, 0.6));
  }
}
