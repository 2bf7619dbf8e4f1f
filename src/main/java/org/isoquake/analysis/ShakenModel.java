package org.isoquake.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Gives responses to records. An analysis never knows where they come from. */
public interface ShakenModel {
  /** Stands for every response of a run that collapsed, and so exceeds every limit. */
  double COLLAPSE = Double.POSITIVE_INFINITY;

  /** Stands for every response of a run that gave no result. */
  double NO_RESULT = Double.NaN;

  /** The names of the responses. */
  List<String> responses();

  /** For each trial, its responses in SI. Ask for many at once. */
  List<double[]> respond(List<Trial> trials);

  /** A model with one response, from a function. */
  static ShakenModel of(String response, ToDoubleFunction<Trial> function) {
    return ofBatches(
        List.of(response),
        trials ->
            trials.stream().map(trial -> new double[] {function.applyAsDouble(trial)}).toList());
  }

  /** A model from a function that gives these responses for each trial of a batch. */
  static ShakenModel ofBatches(
      List<String> responses, Function<List<Trial>, List<double[]>> function) {
    return new ShakenModel() {
      @Override
      public List<String> responses() {
        return responses;
      }

      @Override
      public List<double[]> respond(List<Trial> trials) {
        return function.apply(trials);
      }
    };
  }

  /** The same model, with other responses that follow from those of each run. */
  default ShakenModel map(List<String> responses, UnaryOperator<double[]> function) {
    return ofBatches(responses, trials -> respond(trials).stream().map(function).toList());
  }

  /** The same model, with each run that gives no result taken for a collapse. */
  default ShakenModel missingAsFailed() {
    return map(responses(), values -> new Observations(values).missingAsFailed().all());
  }

  /** For each stripe, each response over its records, all asked for in one batch. */
  default List<Map<String, Observations>> observe(List<Stripe> stripes) {
    List<double[]> answers = respond(stripes.stream().flatMap(Stripe::trials).toList());
    List<String> names = responses();
    List<Map<String, Observations>> observed = new ArrayList<>();
    int from = 0;
    for (Stripe stripe : stripes) {
      List<double[]> ofStripe = answers.subList(from, from + stripe.records().size());
      Map<String, Observations> byResponse = new LinkedHashMap<>();
      for (int r = 0; r < names.size(); r++) {
        int column = r;
        byResponse.put(
            names.get(r),
            new Observations(ofStripe.stream().mapToDouble(row -> row[column]).toArray()));
      }
      observed.add(byResponse);
      from += ofStripe.size();
    }
    return observed;
  }
}
