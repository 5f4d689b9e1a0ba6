package seaskin.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;
import seaskin.format.dataset.Overrides;
import seaskin.run.Job;

/**
 * The options with which the user overrules the files, in {@code run}, {@code inspect} and {@code
 * compare}.
 */
final class OverrideOptions {
  @Parameter(
      names = "--attribute",
      splitter = InputOptions.Whole.class,
      description =
          "VARIABLE:NAME=VALUE: read the inputs as if they had this attribute; repeatable")
  List<String> attributes = new ArrayList<>();

  @Parameter(
      names = "--select",
      splitter = InputOptions.Whole.class,
      description =
          "DIMENSION=INDEX: take one index, from 0, or from the end if negative; repeatable")
  List<String> indices = new ArrayList<>();

  @Parameter(
      names = "--as-stated",
      description = "Trust the metadata, and make no guess from the values")
  boolean asStated;

  void applyTo(Job job) {
    attributes.forEach(job::attribute);
    indices.forEach(job::select);
    if (asStated) {
      job.asStated();
    }
  }

  Overrides overrides() {
    Overrides all = asStated ? Overrides.NONE.withoutGuesses() : Overrides.NONE;
    for (String attribute : attributes) {
      all = all.withAttribute(attribute);
    }
    for (String index : indices) {
      all = all.withIndex(index);
    }
    return all;
  }
}
