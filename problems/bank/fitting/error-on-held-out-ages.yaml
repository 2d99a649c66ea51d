slug: error-on-held-out-ages
title: Testing a fitted law on ages it has not seen
topic: fitting
level: 2
given:
  x: integer(70, 80)
  w: choice(2, 3, 5)
  B: uniform(0.00002, 0.00005, 0.000005)
  c: choice(1.09, 1.095, 1.1)
  noise: sample([-0.14, -0.09, -0.05, 0.04, 0.08, 0.13], 3)
  measure: choice("rmse", "mae")
  simple: uniform(2.1, 2.9, 0.1)
  gain: sample([0.2, 0.4, 0.5, 0.7], 2)
  tested: sample([3.1, 3.4, 3.8, 4.3, 4.9], 3)
  P: "[1000 * mu(gompertz(B, c), x + k * w) for k in 0..2]"
  O: "[round(P[k] * (1 + noise[k]), 1) for k in 0..2]"
  rms: prediction_error(O, P, "rmse")
  mae: prediction_error(O, P, "mae")
  fits: "[simple, simple - gain[0], simple - gain[0] - gain[1]]"
require:
  - min(noise) < 0 and max(noise) > 0
  - tested[2] > min(tested)
text: |
  Gompertz's law is fitted to a study with three ages held out, and gives $\mu_x = << B >> \times << c >>^x$.
  These are the observed forces of mortality at the held-out ages, per 1000.

  | $x$ | $1000\,\hat{\mu}_x$ |
  |--:|--:|
  << for k in 0..2 >>
  | << x + k * w >> | << fixed(O[k], 1) >> |
  << end >>
parts:
  - ask: Calculate the << "root mean square" if measure == "rmse" else "mean absolute" >> error of the law's predictions of $1000\,\mu_x$ at the held-out ages.
    answer: rms if measure == "rmse" else mae
    decimals: 2
    mistakes:
      held-out-other-measure: mae if measure == "rmse" else rms
      held-out-sum-for-mean: rms * sqrt(3) if measure == "rmse" else 3 * mae
      held-out-root-left-out: rms ^ 2 if measure == "rmse" else none
      held-out-errors-cancel: abs(sum(O) - sum(P)) / 3 if measure == "mae" else none
    steps:
      - hint: Find the law's value of $1000\,\mu_x$ at each held-out age.
        name: law
        value: "[1000 * B * c ^ (x + k * w) for k in 0..2]"
        decimals: 4
        work: |
          << for k in 0..2 >>
          $$1000\,\mu_{<< x + k * w >>} = << 1000 * B >> \times << c >>^{<< x + k * w >>} = << fixed(law[k], 4) >>$$

          << end >>
      - hint: Find each error, observed less predicted.
        name: errors
        value: "[O[k] - law[k] for k in 0..2]"
        decimals: 4
        work: |
          << for k in 0..2 >>
          $$<< fixed(O[k], 1) >> - << fixed(law[k], 4) >> = << fixed(errors[k], 4) >>$$

          << end >>
      - when: measure == "rmse"
        hint: Square the errors, average them, and take the square root.
        value: sqrt(sum([v ^ 2 for v in errors]) / 3)
        work: |
          The squares add up to << fixed(sum([v ^ 2 for v in errors]), 4) >>.

          $$\sqrt{\frac{<< fixed(sum([v ^ 2 for v in errors]), 4) >>}{3}} = << value >>$$
      - when: measure == "mae"
        hint: Drop the signs and average the three errors.
        value: sum([abs(v) for v in errors]) / 3
        work: |
          $$\tfrac13(<< fixed(abs(errors[0]), 4) >> + << fixed(abs(errors[1]), 4) >> + << fixed(abs(errors[2]), 4) >>) = << value >>$$
  - kind: choice
    ask: |
      In another study, three models have these root mean square errors per 1000. Which has the best evidence of predicting well at ages not used in fitting?

      | Model | Fitted ages | Held-out ages |
      |---|--:|--:|
      << for k in 0..2 >>
      | << k + 2 >> parameters | << fixed(fits[k], 1) >> | << fixed(tested[k], 1) >> |
      << end >>
    shuffle: false
    options:
      - text: The model with 2 parameters
        right: tested[0] == min(tested)
      - text: The model with 3 parameters
        right: tested[1] == min(tested)
      - text: The model with 4 parameters
        mistake: judged-on-fitted-ages
    steps:
      - hint: Only one of the two columns measures prediction.
        work: |
          The smallest held-out error is << min(tested) >>, for the model with << 2 if tested[0] == min(tested) else 3 >> parameters.
          The largest model fits its own data best, but some of what it has fitted is noise.
