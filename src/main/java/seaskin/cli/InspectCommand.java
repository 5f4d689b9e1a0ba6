package seaskin.cli;

import com.beust.jcommander.ParametersDelegate;
import java.util.List;

/** {@code seaskin inspect}. */
final class InspectCommand extends Command {
  @ParametersDelegate final InputOptions input = new InputOptions();

  InspectCommand() {
    super(
        "inspect",
        "[options] INPUT...",
        "Show what a run would read, how it would interpret it, and what is missing",
        List.of("inspect download.nc", "inspect --sst 'ostia/*.nc' --map qla=-HL fluxes_*.nc"));
  }

  @Override
  void execute(Console console, String commandLine) {
    console.out().println(Console.printable(input.job().inspect()));
  }
}
