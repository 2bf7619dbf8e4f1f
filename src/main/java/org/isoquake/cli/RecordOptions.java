package org.isoquake.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isoquake.motion.format.Channel;
import org.isoquake.motion.format.Reading;
import org.isoquake.motion.format.RecordException;
import org.isoquake.motion.format.RecordFile;
import org.isoquake.motion.format.RecordSource;
import org.isoquake.quantity.Dimension;
import org.isoquake.quantity.Expression;
import org.isoquake.quantity.QuantityException;
import org.isoquake.study.file.StudyException;
import org.isoquake.text.TextFiles;
import org.isoquake.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Record files on the command line, and how to read them. */
final class RecordOptions {
  /** A channel of a file that was read. */
  record Loaded(RecordSource source, RecordFile file, Channel channel) {
    String name() {
      return source.name() + (file.channels().size() > 1 ? " [" + channel.label() + "]" : "");
    }
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Record files, folders or zip archives.")
  List<Path> paths = List.of();

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "The unit of acceleration for files that state none, such as g, gal or m/s2.")
  @Nullable String unit;

  @Option(
      names = "--time-step",
      paramLabel = "DT",
      description = "The time step for files that state none, in s.")
  @Nullable String timeStep;

  @Option(
      names = "--resample",
      paramLabel = "DT",
      description = "Interpolates a record with uneven time steps to this time step.")
  @Nullable String resample;

  @Option(
      names = "--channel",
      paramLabel = "C",
      description =
          "The channels to use: horizontal, vertical, all, a channel's label, or its number (from"
              + " 1).")
  List<String> channels = new ArrayList<>();

  private boolean refused;

  /** The exit status, once the files have been read. */
  int status() {
    return refused ? Main.BAD_INPUT : Main.DONE;
  }

  /**
   * The chosen channels. A file that cannot be read is named on {@code err}, and the rest go on.
   */
  List<Loaded> read(String usualChannels, PrintWriter err) {
    Reading reading =
        new Reading(
            quantity("--unit", unit, Dimension.ACCELERATION),
            quantity("--time-step", timeStep, Dimension.TIME),
            quantity("--resample", resample, Dimension.TIME));
    List<RecordSource> sources = new ArrayList<>();
    for (Path path : paths) {
      try {
        sources.addAll(RecordSource.in(path));
      } catch (IOException | UncheckedIOException e) {
        err.println(refuse(String.valueOf(e.getMessage())));
      }
    }
    record Attempt(List<Loaded> loaded, List<String> messages) {}
    List<Attempt> attempts =
        sources.parallelStream()
            .map(
                source -> {
                  try {
                    RecordFile file = RecordFile.read(source, reading);
                    List<Channel> chosen =
                        file.choose(
                            !channels.isEmpty()
                                ? channels
                                : List.of(
                                    file.channels().size() == 1 && source.named()
                                        ? "all"
                                        : usualChannels));
                    if (chosen.isEmpty() && source.named()) {
                      return new Attempt(
                          List.of(),
                          List.of(
                              refuse(
                                  source.path()
                                      + ": the file has no such channel. It has "
                                      + Words.list(
                                          file.channels().stream().map(Channel::kind).toList())
                                      + ".")));
                    }
                    return new Attempt(
                        chosen.stream().map(channel -> new Loaded(source, file, channel)).toList(),
                        file.warnings().stream()
                            .map(warning -> "Warning: " + source.path() + ": " + warning)
                            .toList());
                  } catch (IOException e) {
                    return new Attempt(List.of(), List.of(refuse(TextFiles.reason(e))));
                  } catch (RecordException e) {
                    String message = source.path() + ": " + e.getMessage();
                    return new Attempt(
                        List.of(),
                        List.of(
                            source.named() || !e.ofOtherKind()
                                ? refuse(message)
                                : "Skipped " + message));
                  }
                })
            .toList();
    attempts.forEach(attempt -> attempt.messages.forEach(err::println));
    List<Loaded> loaded = attempts.stream().flatMap(attempt -> attempt.loaded.stream()).toList();
    if (loaded.isEmpty() && !refused) {
      err.println(
          refuse(
              "There is no record in "
                  + Words.list(paths.stream().map(Path::toString).toList())
                  + "."));
    }
    return loaded;
  }

  private synchronized String refuse(String message) {
    refused = true;
    return message;
  }

  /** A bare number is a time in seconds. */
  private static Optional<Double> quantity(
      String option, @Nullable String text, Dimension dimension) {
    return Optional.ofNullable(text)
        .map(
            given -> {
              try {
                Expression value =
                    Expression.parse(
                        given.replaceFirst("(?i)/s(ec)?/s(ec)?$", "/s2").replaceFirst("^G$", "g"));
                if ((value.dimension().equals(dimension)
                        || (dimension.equals(Dimension.TIME)
                            && value.dimension().equals(Dimension.NONE)))
                    && value.constant() > 0
                    && Double.isFinite(value.constant())) {
                  return value.constant();
                }
              } catch (QuantityException e) {
                throw new StudyException(option + " cannot be '" + given + "'. " + e.getMessage());
              }
              throw new StudyException(
                  option
                      + " must be "
                      + dimension.description()
                      + " above zero, such as "
                      + (dimension.equals(Dimension.TIME) ? "0.02." : "g or cm/s2."));
            });
  }
}
