package seaskin.engine.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import seaskin.output.OutputHeader;
import seaskin.output.RestartHeader;

/**
 * The files that a run is to write.
 *
 * @param restart null if none is written
 * @param inputs the files that must not be written over
 * @param fingerprint differs between two runs unless one can take up the other's checkpoint
 */
public record OutputPlan(
    OutputHeader header,
    RestartHeader restartHeader,
    @Nullable Path restart,
    List<Path> inputs,
    Supplier<String> fingerprint) {}
