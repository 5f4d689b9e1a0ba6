package seaskin.engine.plan;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import seaskin.engine.step.StepPlan;
import seaskin.forcing.Schedule;
import seaskin.output.Version;

/**
 * Tells whether two runs have the same inputs and settings, and so the same results.
 *
 * @param settings those in force
 */
record RunFingerprint(
    InputFiles files, StepPlan plan, Map<String, String> settings, boolean writesRestart) {
  /**
   * Files count by name and size, since reading them whole would take as long as the run.
   *
   * @param dated whether the times at which the files last changed count too
   */
  String hash(boolean dated) {
    RunOptions.Inputs inputs = files.options.inputs();
    Schedule schedule = plan.schedule();
    List<Object> facts =
        List.of(
            Version.number(),
            settings,
            inputs.mappings(),
            inputs.overrides().options(),
            String.valueOf(inputs.sstDepth()),
            files.options.outputs().depths(),
            inputs.region()
                + " "
                + inputs.at()
                + inputs.dateOrder()
                + (inputs.grid() == null ? "" : inputs.grid().getFileName()),
            files.options.outputs().every() + " " + plan.form(),
            plan.variables().stream().map(variable -> variable.field().name()).toList(),
            inputs.sst().stream()
                .map(source -> source.replaceFirst("(?s).*[/\\\\]", ""))
                .sorted()
                .toList(),
            List.of(
                schedule.start(),
                schedule.end(),
                schedule.spans().size(),
                schedule.isWarmStart(),
                writesRestart),
            files.data().stream()
                .map(Path::toFile)
                .map(
                    file ->
                        file.getName()
                            + " "
                            + file.length()
                            + " "
                            + (dated ? file.lastModified() : 0))
                .sorted()
                .distinct()
                .toList());
    return Hashing.sha256()
        .hashString(facts.toString(), StandardCharsets.UTF_8)
        .toString()
        .substring(0, 32);
  }
}
