package seaskin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import seaskin.format.DatasetStore;
import seaskin.format.dataset.ValueType;
import seaskin.format.dataset.Variable;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

class LocaleTest extends JobFixture {
  private static final List<String> WRITTEN =
      List.of("sit_202005.nc", "RUN_00000024_out.nc", "pairs.nc");

  /** All that a session of every command says and writes, but for the time that it took. */
  private List<String> session() throws IOException {
    Path forcing = folder.resolve("forcing.nc");
    Path model = folder.resolve(WRITTEN.get(0));
    Path json = folder.resolve("pairs.json");
    Path page = folder.resolve("pairs.html");
    List<Call> calls =
        List.of(
            Call.of("inspect", forcing),
            Call.of(
                "run",
                "--overwrite",
                "-o",
                folder.resolve("sit_%Y%m.nc"),
                forcing,
                "--namelist",
                folder.resolve("namelist"),
                "--end",
                "2020-05-01T06:00"),
            Call.of(
                "compare",
                "--overwrite",
                model,
                folder.resolve("buoy.csv"),
                "--sensor",
                "SKIN",
                "--variable",
                "SST:degC",
                "-o",
                folder.resolve("pairs.nc"),
                "--json",
                json,
                "--report",
                page),
            Call.of("plot", "--overwrite", model, "-o", folder.resolve("plot.html")),
            Call.of("run", "-o", folder.resolve("no.nc"), forcing, "--sst", "1234.5K"),
            Call.of("run", "-o", folder.resolve("no.nc"), forcing, "--start", "2021-APR-01"));
    assertThat(calls).extracting(Call::status).as("%s", calls).containsExactly(0, 0, 0, 0, 2, 2);
    List<String> seen = new ArrayList<>();
    calls.forEach(call -> seen.add(call.out() + call.err()));
    for (Path text : List.of(json, page, folder.resolve("plot.html"))) {
      seen.add(Files.readString(text));
    }
    try (DatasetStore store = new DatasetStore(0)) {
      for (String name : WRITTEN) {
        for (Variable variable : store.open(folder.resolve(name)).get(0).variables()) {
          seen.add(variable.name() + variable.attributes().text("units"));
          seen.add(
              variable.type() == ValueType.TEXT
                  ? variable.readText().toString()
                  : Arrays.toString(variable.readAll()));
        }
      }
    }
    return seen.stream().map(text -> text.replaceAll(" in [0-9.]+ s\\b", "")).toList();
  }

  private List<String> sessionIn(String language, String zone) throws IOException {
    Locale usualLocale = Locale.getDefault();
    TimeZone usualZone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      return session();
    } finally {
      Locale.setDefault(usualLocale);
      TimeZone.setDefault(usualZone);
    }
  }

  @Test
  void resultsAndMessagesAreTheSameEverywhere() throws IOException {
    SyntheticForcing.usual(1, 8).write(folder.resolve("forcing.nc"));
    Files.writeString(
        folder.resolve("namelist"),
        "&NAMSKIN CN_SCHEME='SIT' /\n&NAMDIU LN_DIURNAL=.TRUE. /\n&NAMRUN CN_EXP='RUN' CN_OCERST_OUT='out' CN_OCERST_OUTDIR='"
            + folder
            + "' /\n");
    Files.writeString(
        folder.resolve("buoy.csv"),
        "TIME,LATITUDE,LONGITUDE,SST\n2020-05-01 02:30,24.5,0.5,21.75\n2020-05-01 04:00,23,1,22.25\n");
    List<String> expected = sessionIn("en-US", "UTC");
    assertThat(sessionIn("tr-TR", "Pacific/Kiritimati")).containsExactlyElementsOf(expected);
    assertThat(sessionIn("de-DE", "America/St_Johns")).containsExactlyElementsOf(expected);
    assertThat(sessionIn("ar-EG-u-nu-arab", "Asia/Kathmandu")).containsExactlyElementsOf(expected);
  }
}
