slug: gompertz-by-least-squares
title: Gompertz from a line through the log force
topic: fitting
level: 3
given:
  x: integer(45, 60, 5)
  w: choice(4, 6, 10)
  level: uniform(-10.6, -9.8, 0.1)
  growth: uniform(0.082, 0.098, 0.002)
  noise: sample([-0.12, -0.08, -0.04, 0.03, 0.07, 0.11], 4)
  ahead: choice(2, 3, 5)
  X: "[x + k * w for k in 0..3]"
  Y: "[round(level + growth * X[k] + noise[k], 2) for k in 0..3]"
  line: fit_line(X, Y)
  b: line["slope"]
  mid: x + 1.5 * w
  target: X[3] + ahead
  ends: (Y[3] - Y[0]) / (3 * w)
  key: exp(line["intercept"] + b * target)
require: abs(ends - b) > 0.0004
text: |
  Gompertz's law, $\mu_x = Bc^x$, is fitted to these estimates of the force of mortality by an unweighted least-squares
  regression of $\ln \hat{\mu}_x$ on $x$.

  | $x$ | $\ln \hat{\mu}_x$ |
  |--:|--:|
  << for k in 0..3 >>
  | << X[k] >> | $<< fixed(Y[k], 2) >>$ |
  << end >>
parts:
  - ask: Calculate the fitted value of $c$.
    answer: exp(b)
    decimals: 4
    mistakes:
      fitted-slope-for-c: b
      line-through-end-points: exp(ends)
      slope-per-step: exp(b * w)
    steps:
      - hint: |
          Taking logarithms gives the line $\ln \mu_x = \ln B + x \ln c$. Write $y$ for $\ln \hat{\mu}_x$, measure the ages from their mean,
          and find $\sum (x - \bar{x})\,y$.
        name: cross
        value: sum([(X[k] - mid) * Y[k] for k in 0..3])
        decimals: 2
        work: |
          The mean age is $\bar{x} = << mid >>$.

          $$\sum (x - \bar{x})\,y = << X[0] - mid >>(<< Y[0] >>)<< for k in 1..3 >> + << X[k] - mid >>(<< Y[k] >>)<< end >> = << value >>$$
      - hint: Divide by $\sum (x - \bar{x})^2$ to get the slope.
        name: slope
        value: cross / (5 * w ^ 2)
        decimals: 6
        work: |
          $$\sum (x - \bar{x})^2 = 2(<< 1.5 * w >>^2 + << w / 2 >>^2) = << 5 * w ^ 2 >>$$

          $$\ln c = \frac{<< cross >>}{<< 5 * w ^ 2 >>} = << value >>$$
      - hint: The slope is $\ln c$. Find $c$.
        value: exp(slope)
        work: |
          $$c = e^{<< slope >>} = << value >>$$
  - ask: Calculate the fitted value of $\mu_{<< target >>}$.
    answer: key
    decimals: 4
    also:
      - exp(sum(Y) / 4) * round(exp(b), 4) ^ (target - mid)
      - exp(line["intercept"]) * round(exp(b), 4) ^ target
    mistakes:
      fitted-log-not-undone: ln(key)
      line-from-last-point: exp(Y[3] + b * ahead)
      line-through-end-points: exp(Y[3] + ends * ahead)
    steps:
      - hint: Write $y$ for $\ln \hat{\mu}_x$. Find the slope of the least-squares line of $y$ on $x$.
        name: slope
        value: sum([(X[k] - mid) * Y[k] for k in 0..3]) / (5 * w ^ 2)
        decimals: 6
        work: |
          With $\bar{x} = << mid >>$,

          $$\ln c = \frac{\sum (x - \bar{x})\,y}{\sum (x - \bar{x})^2} = \frac{<< b * 5 * w ^ 2 >>}{<< 5 * w ^ 2 >>} = << value >>$$
      - hint: The line passes through the point of means. Find $\bar{y}$.
        name: centre
        value: sum(Y) / 4
        decimals: 4
        work: |
          $$\bar{y} = \frac{<< sum(Y) >>}{4} = << value >>$$
      - hint: Move along the line from the mean age to age << target >>, to find $\ln \mu_{<< target >>}$.
        name: height
        value: centre + slope * (target - mid)
        decimals: 6
        work: |
          $$\ln \mu_{<< target >>} = << centre >> + << slope >>(<< target >> - << mid >>) = << value >>$$
      - hint: Undo the logarithm to get $\mu_{<< target >>}$.
        value: exp(height)
        work: |
          $$\mu_{<< target >>} = e^{<< height >>} = << value >>$$
