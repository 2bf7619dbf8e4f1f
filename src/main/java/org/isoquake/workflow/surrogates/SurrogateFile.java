package org.isoquake.workflow.surrogates;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isoquake.analysis.Limit;
import org.isoquake.motion.IntensityMeasure;
import org.isoquake.probability.Correlation;
import org.isoquake.probability.Distribution;
import org.isoquake.probability.Variable;
import org.isoquake.quantity.Dimension;
import org.isoquake.report.Display;
import org.isoquake.study.file.StudyException;
import org.isoquake.workflow.setup.Setup;
import org.isoquake.workflow.setup.Vocabulary;

/**
 * All that a prediction needs, so that it does not depend on a study file that may have changed.
 *
 * @param inputs each variable, and last the intensity if the study has records
 * @param cautions what was wrong with the runs that they were fitted to
 */
public record SurrogateFile(
    int format,
    List<Variable> variables,
    List<Correlation> correlations,
    List<Input> inputs,
    List<Limit> limits,
    List<String> cautions,
    List<Surrogate> surrogates) {
  public static final String NAME = "surrogates.json";
  public static final int FORMAT = 1;

  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(new Jdk8Module())
          .addMixIn(Distribution.class, Family.class);

  /** Something that a prediction can be asked at. */
  public record Input(String name, Dimension dimension, Display display) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "family")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Distribution.Normal.class, name = "normal"),
    @JsonSubTypes.Type(value = Distribution.Lognormal.class, name = "lognormal"),
    @JsonSubTypes.Type(value = Distribution.Uniform.class, name = "uniform"),
    @JsonSubTypes.Type(value = Distribution.Gumbel.class, name = "gumbel"),
    @JsonSubTypes.Type(value = Distribution.Truncated.class, name = "truncated")
  })
  private interface Family {}

  /** Of a study. */
  public static SurrogateFile of(Setup setup, List<String> cautions, List<Surrogate> surrogates) {
    Vocabulary words = setup.vocabulary();
    IntensityMeasure measure = setup.suite().measure();
    List<Input> inputs =
        Stream.concat(
                setup.space().names().stream()
                    .map(
                        name ->
                            new Input(
                                name,
                                Objects.requireNonNull(setup.file().variables().get(name)),
                                words.variable(name))),
                Stream.of(new Input(measure.key(), measure.dimension(), words.intensity()))
                    .filter(input -> setup.seismicInput().byRecords()))
            .toList();
    return new SurrogateFile(
        FORMAT,
        setup.space().variables(),
        setup.space().correlations(),
        inputs,
        setup.limits(),
        cautions,
        surrogates);
  }

  public static SurrogateFile read(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      throw new StudyException(
          folder
              + " has no "
              + NAME
              + ". To create it, run a study with a 'response_surface' or 'chaos' analysis, or with"
              + " 'kriging' among the methods of 'reliability'. A sweep writes this file in the"
              + " folder of each case.");
    }
    try {
      JsonNode tree = MAPPER.readTree(file.toFile());
      if (tree.path("format").asInt() > FORMAT) {
        throw new StudyException(
            file + " was written by a newer version of isoquake. Upgrade isoquake to read it.");
      }
      if (tree.isObject()) {
        return MAPPER
            .readerFor(SurrogateFile.class)
            .with(
                DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .readValue(tree.toString());
      }
    } catch (JacksonException damaged) { // It is refused below.
    }
    throw new StudyException(
        file
            + " is damaged or has been edited. Run the study again to rewrite it; the stored runs"
            + " will be reused.");
  }

  /** Loads the library that {@link #write} needs, which may be done ahead on another thread. */
  public static void preload() {
    MAPPER.writerFor(SurrogateFile.class);
  }

  public void write(Path folder) throws IOException {
    MAPPER.writeValue(folder.resolve(NAME).toFile(), this);
  }
}
