package seaskin.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import seaskin.format.TestFile;
import seaskin.run.Job;
import seaskin.run.JobFixture;
import seaskin.run.SyntheticForcing;

/** Submits the built jar to two executor processes on the loopback address. */
class ClusterIT extends JobFixture {
  private static final Path JAR = Path.of(System.getProperty("spark.jar"));

  @TempDir Path home;
  private String log = "";

  /**
   * Lays out Spark's jars as an installation does, without the libraries that our jar must bring.
   */
  @BeforeEach
  void installSpark() throws IOException {
    Path jars = Files.createDirectory(home.resolve("jars"));
    for (String entry : System.getProperty("surefire.test.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      String name = jar.getFileName().toString();
      boolean ours = Files.exists(JAR.resolveSibling("lib").resolve(name));
      if (name.endsWith(".jar")
          && (!ours
              || name.matches(
                  "(slf4j-api|guava|failureaccess|commons-io|commons-codec|jackson-core).*"))) {
        Files.createSymbolicLink(jars.resolve(name), jar);
      }
    }
  }

  /** JUnit would warn of each link that it removes. */
  @AfterEach
  void removeSpark() throws IOException {
    MoreFiles.deleteRecursively(home.resolve("jars"), RecursiveDeleteOption.ALLOW_INSECURE);
  }

  private int submit(String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", home.resolve("jars") + "/*", "-Djava.io.tmpdir=" + home));
    String options =
        "-XX:TieredStopAtLevel=1 --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED"
            + " org.apache.spark.deploy.SparkSubmit --master local-cluster[2,1,1024]"
            + " --conf spark.ui.enabled=false --conf spark.master.rest.enabled=false"
            + " --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1"
            + " --conf spark.scheduler.minRegisteredResourcesRatio=1 --conf spark.cores.max=2"
            + " --conf spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1";
    command.addAll(List.of(options.split(" ")));
    command.add(JAR.toString());
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    Process process =
        builder.redirectErrorStream(true).redirectOutput(home.resolve("log").toFile()).start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    log = Files.readString(home.resolve("log"));
    return process.waitFor();
  }

  @Test
  void twoExecutorsGiveTheBitsOfOneMachine() throws Exception {
    Path forcing =
        SyntheticForcing.usual(1, 40)
            .on(SyntheticForcing.series(20, 30, 1), SyntheticForcing.series(0, 6, 1))
            .write(folder.resolve("forcing.nc"));
    new Job()
        .input(forcing)
        .end("2020-05-01T10:00")
        .restartOut(folder.resolve("start.nc"))
        .run(folder.resolve("first.nc"));
    new Job()
        .input(forcing)
        .restartIn(folder.resolve("start.nc"))
        .depths(1)
        .restartOut(folder.resolve("single.nc"))
        .run(folder.resolve("single%d.nc"));

    int status =
        submit(
            "--tiles 4 -o out%d.nc --depths 1 --restart-in start.nc --set namrun.cn_ocerst_out=state"
                + " --sst forcing.nc --bathymetry forcing.nc forc*.nc");

    assertThat(status).as(log).isZero();
    assertThat(log)
        .contains("(executor 0)", "(executor 1)", "Ran 76 sea points in 4 tiles")
        .containsOnlyOnce("warning: --profiles and --bathymetry have no effect");
    assertThat(folder.resolve("state.nc")).hasSameBinaryContentAs(folder.resolve("single.nc"));
    for (String day : List.of("01.nc", "02.nc")) {
      for (String name :
          List.of(
              "time",
              "lat",
              "lon",
              "spin_up",
              "sst_wl",
              "sst_cs",
              "sst_skin",
              "sst_fnd",
              "sst_depth")) {
        assertThat(Arrays.toString(TestFile.read(folder.resolve("out" + day), name)))
            .isEqualTo(Arrays.toString(TestFile.read(folder.resolve("single" + day), name)));
      }
    }
    assertThat(folder).isDirectoryNotContaining(Files::isDirectory);
  }

  @Test
  void placesGiveTheBitsOfOneMachine() throws Exception {
    Path forcing =
        SyntheticForcing.usual(1, 12)
            .on(SyntheticForcing.series(20, 30, 1), SyntheticForcing.series(0, 6, 1))
            .write(folder.resolve("forcing.nc"));
    Path buoys =
        Files.writeString(
            folder.resolve("buoys.csv"), "name,lat,lon\nA,21.3,0.4\nB,28.6,5.1\nC,24.5,2.5\n");
    Path single = folder.resolve("single.nc");
    new Job().input(forcing).grid(buoys).run(single);

    assertThat(submit("--tiles 3 -o out.nc --grid buoys.csv forcing.nc")).as(log).isZero();
    for (String name : List.of("lat", "lon", "sst_skin")) {
      assertThat(TestFile.read(folder.resolve("out.nc"), name))
          .containsExactly(TestFile.read(single, name));
    }
  }

  @Test
  void badInputIsRefusedBeforeSparkStarts() throws Exception {
    SyntheticForcing.usual(1, 4).write(folder.resolve("forcing.nc"));
    assertThat(submit("--tiles 4 -o out.nc forcing.nc")).as(log).isEqualTo(2);
    assertThat(log)
        .contains("--tiles 4: give a number from 1 to 3")
        .doesNotContain("Running Spark");
    assertThat(submit("--tiles 2 -o forcing.nc forcing.nc")).as(log).isEqualTo(2);
    assertThat(log).contains("never overwritten").doesNotContain("Running Spark");
    assertThat(folder.toFile().list()).containsExactly("forcing.nc");
  }
}
