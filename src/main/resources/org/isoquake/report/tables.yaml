# The meaning of every table and column, from which datapackage.json is written.
# A column is [unit, meaning]. The unit is an SI unit, "1" for a plain number, or one of: text, count, flag,
# intensity (that of the study's intensity measure), response or variable (that of the one named in the row),
# and varies (the meaning gives it). A column that its table does not list has its meaning under "shared".
shared:
  model: [text, "The building: isolated, fixed-base, lower bound, upper bound, or script."]
  system: [text, The name of the isolation system among the alternatives.]
  record: [text, The name of the ground-motion record.]
  level: [text, The name of the intensity level.]
  response: [text, The name of the response (engineering demand parameter).]
  limit: [text, "The name of the limit; 'any' stands for exceeding at least one limit."]
  variable: [text, The name of the random variable.]
  method: [text, The method that gave the value.]
  statistic: [text, The statistic that the row gives.]
  note: [text, "A remark, such as the reason why there is no value."]
  part: [text, "The part of the building: substructure, isolation or superstructure."]
  intensity: [intensity, The value of the intensity measure.]
  period: [s, The period of vibration.]
  time: [s, The time from the start of the ground motion.]
  mode: [count, "The number of the mode, from the longest period."]
  probability: ["1", The probability of exceeding the limit.]
  probability_if_missing_fail: ["1", The probability when every run without a result is counted as exceeding the limit.]
  lower: ["1", The lower bound of the 95% confidence interval.]
  upper: ["1", The upper bound of the 95% confidence interval.]
  runs: [count, The number of runs that completed without collapse.]
  collapsed: [count, The number of runs that ended in collapse.]
  missing: [count, The number of runs that gave no result.]
  first: ["1", The first-order Sobol index.]
  total: ["1", The total Sobol index.]
  case: [text, The set of bearing properties and any position of the mass. In an envelope it is the governing case.]
  verdict: [text, "pass, fail, or incomplete if runs without a result leave it open."]
  largest: [response, The largest peak over the records that completed.]
tables:
  runs:
    about: One row for each time-history analysis, with its variables and its peak responses.
    id: [text, "The identifier of the run, which `isoquake history` and `isoquake export` take."]
    level: [text, The name of the intensity level. It is empty where an analysis chose another intensity.]
    scale: ["1", The scale factor on the record.]
    engine: [text, "The engine that computed the run. 'corrected' marks a prediction from the low-fidelity model."]
    status: [text, How the run ended. Only a completed run has responses.]
    note: [text, The cause of a collapse or of a failure.]
  modes:
    about: The periods of the median model.
    state: [text, The model and the state of its bearings.]
    mass_share: ["1", "The effective modal mass along x, as a fraction of the total mass."]
    mass_share_y: ["1", "The effective modal mass along y, as a fraction of the total mass."]
  records:
    about: The ground-motion records, before they are scaled to an intensity level.
    samples: [count, The number of samples.]
    time_step: [s, The time step of the record.]
    pga: [m/s2, The peak ground acceleration of the first component.]
    file_x: [text, The file of the component along x.]
    scale_x: ["1", The factor on that component when the records are run as given.]
    file_y: [text, The file of the component along y.]
    scale_y: ["1", The factor on that component when the records are run as given.]
    file_z: [text, The file of the vertical component.]
    scale_z: ["1", The factor on that component when the records are run as given.]
  return-periods:
    about: The intensity levels on the site's hazard curve.
    annual_rate: [1/year, The annual rate at which the level is exceeded.]
    return_period: [years, The reciprocal of that rate.]
  spectra:
    about: The response spectra of the unscaled records at 5% damping. A pair of components has its RotD50 spectrum, unless the selection names another component.
    pseudo_acceleration: [m/s2, The pseudo-spectral acceleration.]
  selection:
    about: The records that were selected for the target spectrum.
    event: [text, The earthquake.]
    magnitude: ["1", The magnitude of the earthquake.]
    distance: [m, The distance from the source to the station.]
    vs30: [m/s, The average shear-wave velocity of the top 30 m.]
    bin: [text, The bin of magnitude and distance.]
    scale: ["1", The scale factor that the selection gives the record.]
    error: ["1", The root mean square of the logarithm of the scaled spectrum over the target.]
  conditional-spectrum:
    about: The conditional spectrum of each intensity level at 5% damping, at the periods of its source.
    period: [s, The period of the oscillator.]
    median: [m/s2, The median pseudo-spectral acceleration.]
    sigma: ["1", The standard deviation of its natural logarithm.]
  conditional-match:
    about: The scaled suite of each intensity level against its conditional spectrum, at the periods that were matched.
    period: [s, The period of the oscillator.]
    target_median: [m/s2, The median pseudo-spectral acceleration of the target.]
    target_sigma: ["1", The target's standard deviation of the natural logarithm of the pseudo-spectral acceleration.]
    median: [m/s2, The geometric mean of the scaled records' pseudo-spectral accelerations.]
    sigma: ["1", The sample standard deviation of their natural logarithms.]
  conditional-records:
    about: The records that were selected for the conditional spectrum of each intensity level.
    event: [text, The earthquake.]
    magnitude: ["1", The magnitude of the earthquake.]
    distance: [m, The distance from the source to the station.]
    vs30: [m/s, The average shear-wave velocity of the top 30 m.]
    scale: ["1", The scale factor with which the record is run at this level.]
  selection-spectrum:
    about: The mean spectrum of the selected records against the target at 5% damping, with the factors of the selection.
    period: [s, The period of the oscillator.]
    target: [m/s2, The pseudo-spectral acceleration of the target.]
    mean: [m/s2, "The arithmetic mean of the scaled records' spectra, in the selection's component for pairs."]
    ratio: ["1", The mean divided by the target.]
  stripes:
    about: Each response of the median model, for each record and intensity level.
    value: [response, The peak response.]
    status: [text, "completed, collapsed or no result."]
  stripe-statistics:
    about: The responses of the median model over the records that completed.
    mean: [response, The mean peak response.]
    std: [response, The standard deviation of the peak response from record to record.]
  stripe-exceedance:
    about: How often the median model exceeds each limit.
    exceeding: [count, "The number of runs that exceed the limit, collapses included."]
    runs: &with_result [count, "The number of runs with a result, collapses included."]
  loss:
    about: The mean loss at each intensity level, and the annual loss, as fractions of the replacement cost.
    level: [text, The name of the intensity level. It is empty for an annual value.]
    parameter: [text, "The quantity, such as mean_loss_ratio or expected_annual_loss_ratio."]
    value: [varies, "A fraction of the replacement cost, per year for an annual value, unless the parameter names another quantity. A repair time is in s, and a cost or a present value is in the study's unit of money."]
    lower: [varies, The lower bound of the 95% confidence interval.]
    upper: [varies, The upper bound of the 95% confidence interval.]
  loss-breakdown:
    about: The loss by component group and by cause. The parts of either split add up to the total.
    level: [text, The name of the intensity level. It is empty for the expected annual loss.]
    split: [text, "What the loss is split by: group or cause."]
    name: [text, "The component group, or the cause: repair, impact, demolition or collapse."]
    value: [varies, "The mean loss as a fraction of the replacement cost, per year where the level is empty."]
  loss-exceedance:
    about: The loss exceedance curve, whose area is the expected annual loss ratio.
    loss_ratio: ["1", The loss in one earthquake as a fraction of the replacement cost.]
    annual_rate: [1/year, "The annual rate of reaching or exceeding that loss; at zero, that of any loss."]
  loss-tornado:
    about: The expected annual loss ratio with one variable at a time at a low and a high value.
    low: [1/year, The expected annual loss ratio with the variable at its 10% quantile.]
    base: [1/year, The expected annual loss ratio of the median model.]
    high: [1/year, The expected annual loss ratio with the variable at its 90% quantile.]
    swing: [1/year, "The distance from the least to the greatest of low, base and high."]
    lower: [1/year, The lower bound of the 95% confidence interval of the swing.]
    upper: [1/year, The upper bound of the 95% confidence interval of the swing.]
  profiles:
    about: The peak responses of each storey and floor of the median model.
    mean: [response, The mean peak over the records that completed.]
  shear-ratio:
    about: The storey shears of the isolated building and of its fixed-base counterpart.
    storey: [count, "The number of the storey among the model's levels, from the ground up."]
    isolated: [N, The mean peak storey shear of the isolated building.]
    fixed_base: [N, The mean peak storey shear of the fixed-base counterpart.]
    ratio: ["1", The first over the second. It is empty unless every run of both buildings completed.]
  bearings:
    about: The extreme values of each bearing of the median model with nominal properties, over the records that completed.
    bearing: &bearing_bearing [count, The number of the bearing.]
    displacement: &bearing_displacement [m, The largest horizontal displacement.]
    shear_strain: &bearing_shear_strain ["1", The largest shear strain of the rubber.]
    least_axial_force: &bearing_least_axial_force [N, The smallest axial force. Compression is positive.]
    greatest_axial_force: &bearing_greatest_axial_force [N, The largest axial force. Compression is positive.]
    uplift: &bearing_uplift [flag, Whether the bearing lost all compression in any run.]
    runs_with_uplift: &bearing_runs_with_uplift [count, The number of runs in which it did.]
  bounds-bearings:
    about: The extreme values of each bearing of the median model over the lower-bound, nominal and upper-bound properties, and the runs that completed.
    bearing: *bearing_bearing
    displacement: *bearing_displacement
    shear_strain: *bearing_shear_strain
    least_axial_force: *bearing_least_axial_force
    greatest_axial_force: *bearing_greatest_axial_force
    uplift: *bearing_uplift
    runs_with_uplift: *bearing_runs_with_uplift
  bounds:
    about: The mean peak responses with the lower-bound, nominal and upper-bound bearing properties.
    lower: [response, The mean peak with the lower-bound properties.]
    nominal: [response, The mean peak with the nominal properties.]
    upper: [response, The mean peak with the upper-bound properties.]
    envelope: [response, The largest of the three means.]
    governs: [text, The set of properties that gives the envelope.]
    collapsed: [count, The number of collapses with that set of properties.]
  bounds-exceedance:
    about: The number of records for which each limit is exceeded. A run without a result counts as exceeding.
    lower: [count, The number with the lower-bound properties.]
    nominal: [count, The number with the nominal properties.]
    upper: [count, The number with the upper-bound properties.]
    runs: [count, The number of records.]
  equivalent-linear:
    about: The preliminary design of the isolation layer. A set of properties without a solution has no values.
    case: &properties [text, "The set of bearing properties: lower, nominal or upper."]
    parameter: [text, The quantity that the row gives.]
    value: [varies, "The value. Displacements and distances are in m, forces in N, the stiffness in N/m, the period in s, the energy in J and the spectral acceleration in m/s2. The others are plain numbers."]
  equivalent-linear-comparison:
    about: The preliminary design beside the mean peaks of the time histories, without accidental eccentricity.
    case: *properties
    spectrum_ratio: ["1", "The mean spectrum of the records over the design spectrum, at the effective period."]
    displacement: [m, The equivalent-linear displacement without torsion.]
    mean_displacement: [m, The mean peak isolator displacement. It is empty unless every run completed.]
    base_shear: [N, The equivalent-linear base shear.]
    mean_base_shear: [N, The mean peak base shear. It is empty unless every run completed.]
  design-check:
    about: The check of each limit at each intensity level, over all cases.
    demand: [response, The largest demand of any case. It is empty unless every run completed.]
    capacity: [response, The value of the limit.]
    ratio: &utilisation ["1", The demand over the capacity. It is empty for a capacity that is not above zero.]
    record: [text, The record with the largest peak in the governing case.]
    run: [text, The identifier of that run in runs.csv.]
    largest: [response, The largest peak of any one run.]
    runs: [count, The number of runs in all cases.]
    exceeding: [count, "The number of those whose peak exceeds the capacity, collapses included."]
  design-check-cases:
    about: The check of each limit in each case.
    demand: [varies, "The demand of the case, in the unit of the limit's response. It is empty unless every run of the case completed."]
    ratio: *utilisation
  design-moat:
    about: The design displacement, which is the required moat clearance.
    required_clearance: [m, The demand for the isolator displacement. It is empty if a run struck the moat wall or did not complete.]
    largest: [m, The largest isolator displacement of any one run.]
    clearance: [m, The gap of the moat wall in the model.]
    runs_with_impact: [count, The number of completed runs that struck that wall.]
  design-isolation:
    about: The effect of isolation at the intensity level with the largest design displacement.
    fixed_base: [response, The demand of the fixed-base counterpart.]
    nominal: [response, The demand with nominal properties and no accidental eccentricity.]
    governing: [response, The demand in the governing case.]
    ratio: ["1", The governing demand over that of the fixed-base counterpart.]
  design-bearings:
    about: The envelope of each bearing over the cases of the design check.
    bearing: [count, The number of the bearing.]
    displacement: [m, The demand for its horizontal displacement.]
    case: [text, The case that governs the displacement.]
    largest_displacement: [m, The largest displacement in any one run.]
    shear_strain: ["1", The demand for the shear strain of its rubber.]
    greatest_axial_force: [N, The demand for its greatest axial force. Compression is positive.]
    least_axial_force: [N, The demand for its least axial force. Compression is positive.]
    runs_with_uplift: [count, The number of completed runs in which it lost all compression.]
  design-storey-shears:
    about: The envelope of the storey shears over the cases of the design check.
    storey: [count, "The number of the storey or isolation layer among the model's levels, from the ground up."]
    direction: [text, x or y.]
    shear: [N, The demand for the shear force.]
  design-floor-spectra:
    about: The envelope of the floor spectra at 5% damping over the cases of the design check.
    floor: [count, "The number of the floor among the model's levels, from the ground up."]
    spectral_acceleration: [m/s2, "The demand for the pseudo-spectral acceleration. With two components, each peak is the greater of x and y."]
  floor-spectra:
    about: The floor response spectra of the median model.
    floor: [count, "The number of the floor among the model's levels, from the ground up."]
    mean: [m/s2, The mean pseudo-spectral acceleration over the records that completed.]
    largest: [m/s2, The largest pseudo-spectral acceleration over those records.]
  tornado:
    about: The bars of the tornado diagrams.
    statistic: [text, "The statistic over the records: mean, or std for the standard deviation."]
    low: [response, The statistic with the variable at its lower quantile.]
    base: [response, The statistic for the median model.]
    high: [response, The statistic with the variable at its upper quantile.]
    swing: [response, The length of the bar.]
    rank: [count, "The rank of the bar, from the longest."]
    clear_of_next: [flag, Whether the bar is significantly longer than the next one.]
    low_lower: [response, "The lower 95% confidence bound of the change from base to low, added to base."]
    low_upper: [response, "The upper 95% confidence bound of the change from base to low, added to base."]
    high_lower: [response, "The lower 95% confidence bound of the change from base to high, added to base."]
    high_upper: [response, "The upper 95% confidence bound of the change from base to high, added to base."]
    spread_lower: [response, The lower end of the bar for record-to-record variability.]
    spread_upper: [response, The upper end of the bar for record-to-record variability.]
    records: [count, The number of records that the bar is based on.]
  response-surface:
    about: The coefficients of the quadratic response surfaces.
    term: [text, The term of the quadratic.]
    coefficient: [varies, "The coefficient, for variables as standard normals and the intensity in SI units. In the lognormal form, the response and the intensity enter as logarithms."]
  response-surface-fit:
    about: The quality of each response surface.
    r_squared: ["1", The coefficient of determination.]
    leave_one_out_error: [varies, "The root-mean-square error of leave-one-out cross-validation, in the unit of the response or in its logarithm."]
    leave_one_out_r_squared: ["1", The coefficient of determination of leave-one-out cross-validation.]
  response-surface-design:
    about: The design points of the response surfaces. In the lognormal form, the statistics are those of the logarithm of the response.
    point: [count, The number of the design point.]
    mean: [varies, "The mean over the records, in the unit of the response or in its logarithm."]
    std: [varies, "The standard deviation over the records, in the same unit."]
    fitted_mean: [varies, "The mean from the response surface, in the same unit."]
    fitted_std: [varies, "The standard deviation from the response surface, in the same unit."]
  response-surface-influence:
    about: The influence of each factor on the response surfaces, with the other factors at the centre of the design.
    variable: [text, The random variable or the intensity measure.]
    low: [varies, "The fitted statistic at the low end of the factor's range, in the unit of the response or in its logarithm."]
    base: [varies, "The fitted statistic at the centre, in the same unit."]
    high: [varies, "The fitted statistic at the high end, in the same unit."]
    share: ["1", "The factor's swing, as a fraction of the sum of all swings."]
  response-surface-exceedance:
    about: The probabilities of exceedance from the response surfaces.
    negative_deviation: ["1", "The probability that the fitted standard deviation is negative, and is taken as zero."]
    outside_design: ["1", The part of the probability that comes from variables outside the fitted range.]
  response-surface-fragility:
    about: The fragility curves from the response surfaces.
  response-surface-kriging:
    about: The covariance parameters of the Gaussian processes.
    factor: [text, The random variable or the intensity measure.]
    length: [varies, "The correlation length, for variables as standard normals and the intensity in SI units or as its logarithm."]
    nugget: ["1", "The variance of the noise, relative to that of the process."]
  response-surface-sobol:
    about: The Sobol indices of the mean response, from the Gaussian processes.
  monte-carlo:
    about: The distribution of each response over the sampled buildings and the records.
    statistic: [text, "mean, std for the standard deviation, or a percentile such as p84."]
    value: [response, "The statistic. Collapses count as the largest values in a percentile, and are left out of the mean and the standard deviation."]
    lower: [response, "The lower 95% confidence bound, for this suite of records."]
    upper: [response, "The upper 95% confidence bound, for this suite of records."]
    site_lower: [response, "The lower 95% confidence bound, with the records also taken as a sample."]
    site_upper: [response, "The upper 95% confidence bound, with the records also taken as a sample."]
  monte-carlo-exceedance:
    about: The probabilities of exceedance over the sampled buildings and the records.
    lower: ["1", "The lower 95% confidence bound, for this suite of records."]
    upper: ["1", "The upper 95% confidence bound, for this suite of records."]
    site_lower: ["1", "The lower 95% confidence bound, with the records also taken as a sample."]
    site_upper: ["1", "The upper 95% confidence bound, with the records also taken as a sample."]
    response_surface: ["1", "The same probability from the response surfaces, if the study has them."]
    runs: *with_result
  variance:
    about: The shares of the variance of the logarithm of each response, over the sampled buildings and the records.
    source: [text, "records, structure or interaction, which add up to 1. The rows structure:VARIABLE and structure_unexplained add up to structure."]
    share: ["1", The share of the variance among the runs that completed.]
    lower: ["1", "The lower 95% confidence bound, from a bootstrap of the records and the buildings."]
    upper: ["1", "The upper 95% confidence bound, from a bootstrap of the records and the buildings."]
    runs: [count, The number of runs that completed.]
    note: [text, "Why there is no share, or which runs it leaves out."]
  fragility:
    about: The parameters of the lognormal fragility curves, and the risk that follows from the hazard curve.
    parameter: [text, "median, dispersion, annual_rate, probability_50_years or at_rest. Sampled buildings also have dispersion_record_to_record, dispersion_modelling and dispersion_total."]
    value: [varies, "The estimate. A median has the unit of the intensity measure, an annual rate is per year, and the others are plain numbers."]
    lower: &lower_of_value [varies, "The lower bound of the 95% confidence interval, in the unit of the value."]
    upper: &upper_of_value [varies, "The upper bound of the 95% confidence interval, in the unit of the value."]
    censored: [count, The number of IDA curves that did not reach the limit.]
    missing: [count, The number of runs or IDA curves that gave no result.]
    value_if_missing_fail: [varies, The estimate when those are counted as exceeding the limit.]
  fragility-curves:
    about: Points of the fitted fragility curves.
  fragility-counts:
    about: The counts of the multiple-stripe analysis.
    runs: *with_result
    exceeding: [count, "The number of runs that exceed the limit, collapses included."]
  fragility-causes:
    about: The cause of the first collapse of each building under each record.
    cause: [text, The cause of collapse.]
    collapses: [count, The number of collapses with this cause.]
    share: ["1", Their fraction of all collapses.]
  ida:
    about: The capacity of each curve of the incremental dynamic analysis (IDA).
    point: [count, The number of the sampled building.]
    status: [text, How the curve ended.]
    capacity: [intensity, The intensity at which the limit is first exceeded.]
    censored_at: [intensity, "The highest intensity that was run, if the limit was not reached."]
  ida-fractiles:
    about: The fractiles of the IDA curves.
    demand_over_limit: ["1", The ratio of the response to the limit.]
    p16: [intensity, The 16% fractile of the intensity that reaches this ratio.]
    p50: [intensity, The median of that intensity.]
    p84: [intensity, The 84% fractile of that intensity.]
  random-vibration:
    about: The stationary response of the median model.
    statistic: [text, "std, crossing_rate, expected_peak, peak_std or bandwidth."]
    value: [varies, "The statistic. A crossing rate is per second, a bandwidth is a plain number, and the others have the unit of the response."]
  first-passage:
    about: The probability that the median model exceeds each limit within the duration of the excitation.
  complex-modes:
    about: The complex modes of the median model.
    damping_ratio: ["1", The damping ratio of the mode.]
  nonstationary:
    about: The reliability at the end of the non-stationary ground motion.
    reliability: &reliability ["1", The probability of staying within the limit.]
  nonstationary-reliability:
    about: The reliability against time.
    reliability: ["1", The probability of having stayed within the limit up to this time.]
  mean-square:
    about: The mean square of each response against time.
    evolutionary: [varies, "The mean square from evolutionary spectral theory, in the square of the unit of the response."]
    simulated: [varies, "The mean square over the simulated motions, in the same unit."]
    records: [varies, "The mean square over the records, in the same unit."]
  local-spectra:
    about: The evolutionary power spectrum of the ground acceleration.
    lower_frequency: [rad/s, The lower edge of the frequency band.]
    upper_frequency: [rad/s, The upper edge of the frequency band.]
    density: [m2/s3, The two-sided power spectral density.]
  chaos:
    about: The polynomial chaos expansion of each response.
    statistic: [text, "mean, std, terms, r_squared or adjusted_r_squared."]
    value: [varies, "The statistic. The mean and the standard deviation have the unit of the response, and the others are plain numbers."]
    lower: *lower_of_value
    upper: *upper_of_value
  sobol:
    about: The Sobol indices, from the polynomial chaos expansion.
  reliability:
    about: The reliability of each limit by each method.
    beta: ["1", The reliability index.]
    reliability: *reliability
  reliability-sensitivity:
    about: The sensitivity of the reliability to the distribution of each variable.
    to_mean: ["1", "The derivative of the reliability by the variable's mean, times the variable's standard deviation."]
    to_std: ["1", "The derivative of the reliability by the variable's standard deviation, times that standard deviation."]
    rank: [count, "The rank of the variable, by the absolute value of to_mean."]
  reliability-kriging:
    about: The estimate after each round of active learning.
    points: [count, The number of buildings that have been analysed so far.]
  confidence:
    about: The results of the method of Vailati and Monti (2018).
    statistic: [text, "base, std, adverse, alpha, confidence, wanted, step or fractile."]
    value: [varies, "The statistic. base, std, adverse and fractile have the unit of the response, and the others are plain numbers."]
    lower: *lower_of_value
    upper: *upper_of_value
  confidence-alpha:
    about: The response as the variables are moved by one standard deviation in the unfavourable direction, one after another.
    variables_moved: [count, The number of variables that have been moved.]
    variable: [text, The variable that was moved last.]
    value: [response, The response.]
    alpha: ["1", "Its distance from the response at the means, in standard deviations of the response."]
    confidence: ["1", The probability that the response is no worse than this value.]
  optimum:
    about: The best design, and how the search ended.
    parameter: [text, A design value or a result of the search.]
    value: [varies, "The value, in the SI unit of the design value or of the objective. 1 stands for yes, and 0 for no."]
  optimum-limits:
    about: The first-passage probability of each limit, for each design.
    design: [text, "optimum, median-design or no-device."]
    median_model: ["1", The probability for the median model.]
    probability: ["1", The mean probability over the random variables.]
  trade-off:
    about: Every design that the search tried.
    objective: [varies, "The response that is minimised, in its SI unit."]
    feasible: [count, "1 if the design meets every limit, and 0 if not."]
  multi-fidelity:
    about: The accuracy of the corrected low-fidelity model, by leave-one-out cross-validation.
    exact_runs: [count, The number of runs of the full model.]
    twin_error: ["1", The root-mean-square error of the uncorrected low-fidelity model in the logarithm of the response.]
    leave_one_out_error: ["1", The same error after the correction.]
    held: ["1", The fraction of the runs of the full model that lie within their 95% prediction intervals.]
  multi-fidelity-runs:
    about: Each run of the full model, beside its predictions.
    id: [text, The identifier of the run in runs.csv.]
    twin: [response, The response of the uncorrected low-fidelity model.]
    exact: [response, The response of the full model.]
    left_out: [response, The corrected prediction when this run is left out of the fit.]
    lower: [response, The lower bound of the 95% prediction interval.]
    upper: [response, The upper bound of the 95% prediction interval.]
  cross-check:
    about: The comparison of the built-in engine with OpenSees.
    engine: [text, The version of OpenSees.]
    runs: [count, The number of runs that were repeated.]
    largest_difference: ["1", The largest relative difference in any response.]
    other_endings: [count, The number of runs that collapsed on only one engine.]
    unchecked: [count, The number of runs that gave no result on OpenSees.]
    shortened_to_s: [s, "The duration that was repeated, if it was only a part of a record."]
    largest_in: [text, The response with the largest difference.]
    peaks_missed: [count, The number of responses whose peak lies outside that part.]
  time-step-check:
    about: The effect of a shorter time step on the most severe runs.
    runs: [count, The number of runs that were repeated.]
    largest_change: ["1", "The largest change of the response, as a fraction of its largest value in those runs."]
  history:
    about: The signed time histories of one run.
  production-variables:
    about: The lognormal distribution of each property in the production tests.
    scope: &scope [text, "What the row describes: one bearing, or the mean of a layer."]
    bearings: &averaged [count, The number of bearings whose mean the row describes.]
    mean: [varies, "The mean: N/m for a stiffness, N for a strength, and otherwise a plain number."]
    cov: ["1", The coefficient of variation. That of a layer includes the uncertainty of the mean.]
  production-correlations:
    about: The correlation of two properties in the production tests.
    other_variable: [text, The name of the second random variable.]
    scope: *scope
    bearings: *averaged
    correlation: ["1", "The linear correlation of the properties themselves, not of their logarithms."]
  production-components:
    about: The sources of the variation in the production tests.
    tests: [count, "The number of bearings, or of groups that were tested together."]
    lots: [count, The number of lots that the tests name.]
    cov_within_lot: ["1", The coefficient of variation of the bearings of one lot.]
    cov_between_lots: ["1", The coefficient of variation of the means of lots.]
    cov_of_mean: ["1", "The standard error of the tested mean, as a fraction of it."]
    anderson_darling: ["1", The statistic of the fit within lots. Above 0.752 it rejects the lognormal distribution.]
  production-bounds:
    about: The property modification factors that the production tests suggest.
    factor: [text, The key of the factor under 'bounds'.]
    scope: *scope
    bearings: *averaged
    spec_min: ["1", "The lower end of the 95% prediction interval, over the median."]
    spec_max: ["1", "The upper end of the 95% prediction interval, over the median."]
    test_min: ["1", "The lesser of the first and the last cycle over the mean of the cycles, and at most 1."]
    test_max: ["1", "The greater of the first and the last cycle over the mean of the cycles, and at least 1."]
    factor_min: ["1", The product of the lower factors.]
    factor_max: ["1", The product of the upper factors.]
  production-bearings:
    about: The properties of each bearing in the production tests.
    bearing: [text, The name of the tested bearing.]
    lot: [text, The lot in which the bearing was made.]
    cycles: [count, The number of cycles or rows that were averaged.]
    value: [varies, "The property: N/m for a stiffness, N for a strength, and otherwise a plain number."]
    outlier: [flag, Whether Grubbs's test marks the value. It is kept in all the results.]
  bearing-cycles:
    about: The effective properties of one bearing in each cycle of a sinusoidal test.
    bearing: &tested [text, The name of the bearing.]
    load: [N, The axial load on the bearing.]
    amplitude: &amplitude [m, The displacement amplitude.]
    cycle: &cycle [count, The number of the cycle.]
    effective_stiffness: [N/m, The secant stiffness between the two displacement peaks.]
    effective_damping: ["1", The equivalent viscous damping ratio.]
    characteristic_strength: [N, The force at zero displacement.]
    energy: [J, The energy that the cycle dissipates.]
    core_temperature: [K, The temperature rise of the lead core.]
  calibration-parameters:
    about: The parameters of one calibrated bearing.
    parameter: [text, The key of the parameter in a study.]
    unit: [text, The SI unit of the value and its interval.]
    value: [varies, "The value, in the unit of the row."]
    lower: [varies, The lower bound of the 95% confidence interval.]
    upper: [varies, The upper bound of the 95% confidence interval.]
    determined: [text, "Whether the tests determine the value: yes, no, or not fitted."]
  calibration-cycles: &compared-cycles
    about: The measured and the computed properties of one bearing in each cycle of a test.
    test: &test [text, The name of the test.]
    cycle: *cycle
    amplitude: [m, Half the range of the displacement.]
    measured_peak_force: [N, The largest measured force in either direction.]
    computed_peak_force: [N, The largest computed force in either direction.]
    measured_stiffness: [N/m, The measured secant stiffness between the two displacement peaks.]
    computed_stiffness: [N/m, The computed secant stiffness between the two displacement peaks.]
    measured_damping: ["1", The measured equivalent viscous damping ratio.]
    computed_damping: ["1", The computed equivalent viscous damping ratio.]
    measured_energy: [J, The area of the measured loop.]
    computed_energy: [J, The area of the computed loop.]
  calibration-loops: &compared-loops
    about: The measured and the computed force of one bearing at each sample of a test.
    test: *test
    time: [s, "The time in the test, if its table gives it."]
    displacement: [m, "The measured displacement, without its offset and its noise."]
    measured_force: [N, "The measured shear force, without its offset."]
    computed_force: [N, The shear force of the law.]
  replay-cycles: *compared-cycles
  replay-loops: *compared-loops
  bearing-loops:
    about: The hysteresis loops of one bearing in a sinusoidal test.
    bearing: *tested
    amplitude: *amplitude
    cycle: *cycle
    displacement: [m, The horizontal displacement.]
    force: [N, The shear force.]
