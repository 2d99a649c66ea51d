slug: changing-population-mix
title: How a mixed population changes
topic: survivor-counts
level: 3
given:
  percent: choice(20, 25, 30, 35, 40, 45, 60)
  light: uniform(0.01, 0.03, 0.005)
  extra: uniform(0.025, 0.05, 0.005)
  t: choice(8, 10, 12, 15, 20)
  form: choice("q", "mu")
  heavy: light + extra
  w: percent / 100
  S: constant_force(heavy if form == "mu" else -ln(1 - heavy))
  N: constant_force(light if form == "mu" else -ln(1 - light))
  ws: w * p(S, 0, t)
  wn: (1 - w) * p(N, 0, t)
  dying: ws * q(S, t, 5) + wn * q(N, t, 5)
  # Survival for one year if the given figure is taken for the other kind of rate.
  os: 1 - heavy if form == "mu" else exp(-heavy)
  ons: 1 - light if form == "mu" else exp(-light)
  confused: w * os^t / (w * os^t + (1 - w) * ons^t)
text: |
  In a large population, << percent >>% are smokers today. Nobody joins, leaves except by death, or
  changes their smoking habit.
  << if form == "mu" >>
  The force of mortality is constant, at << heavy >> for smokers and << light >> for non-smokers.
  << else >>
  At every age, the probability of dying within a year is << heavy >> for smokers and << light >> for non-smokers.
  << end >>
parts:
  - ask: Calculate the probability that a life chosen at random from those alive in << t >> years' time is a smoker.
    name: share
    answer: ws / (ws + wn)
    decimals: 4
    mistakes:
      mix-over-starting-total: ws
      group-sizes-ignored: p(S, 0, t) / (p(S, 0, t) + p(N, 0, t))
      starting-mix-kept: w
      mu-for-q: confused if form == "mu" else none
      q-for-mu: confused if form == "q" else none
    steps:
      - hint: Find the fraction of today's population who are smokers and survive << t >> years.
        name: smokers
        value: w * (exp(-heavy * t) if form == "mu" else (1 - heavy)^t)
        decimals: 6
        work: |
          $$<< w >><< if form == "mu" >>\,e^{-<< heavy >>(<< t >>)}<< else >>(<< 1 - heavy >>)^{<< t >>}<< end >> = << smokers >>$$
      - hint: Find the fraction who are non-smokers and survive << t >> years.
        name: others
        value: (1 - w) * (exp(-light * t) if form == "mu" else (1 - light)^t)
        decimals: 6
        work: |
          $$<< 1 - w >><< if form == "mu" >>\,e^{-<< light >>(<< t >>)}<< else >>(<< 1 - light >>)^{<< t >>}<< end >> = << others >>$$
      - hint: Find the smokers' share of all the survivors.
        value: smokers / (smokers + others)
        work: |
          $$\frac{<< smokers >>}{<< smokers >> + << others >>} = << value >>$$
  - ask: A life is chosen at random from those alive in << t >> years' time. Calculate the probability that it dies within the 5 years after that.
    answer: dying / (ws + wn)
    decimals: 4
    mistakes:
      starting-mix-kept: w * q(S, t, 5) + (1 - w) * q(N, t, 5)
      mix-over-starting-total: dying
      survival-for-death: 1 - dying / (ws + wn)
    steps:
      - hint: Find the probability that a smoker dies within 5 years.
        name: qs
        value: 1 - (exp(-5 * heavy) if form == "mu" else (1 - heavy)^5)
        decimals: 6
        work: |
          $$1 - << if form == "mu" >>e^{-<< heavy >>(5)}<< else >><< 1 - heavy >>^5<< end >> = << qs >>$$
      - hint: Find the same probability for a non-smoker.
        name: qn
        value: 1 - (exp(-5 * light) if form == "mu" else (1 - light)^5)
        decimals: 6
        work: |
          $$1 - << if form == "mu" >>e^{-<< light >>(5)}<< else >><< 1 - light >>^5<< end >> = << qn >>$$
      - hint: Weight the two by each group's share of those alive in << t >> years' time to get the answer.
        value: share * qs + (1 - share) * qn
        work: |
          Of today's population, << fixed(ws, 6) >> survive << t >> years as smokers and << fixed(wn, 6) >> as
          non-smokers, so the smokers' share is then << share >>.

          $$<< share >>(<< qs >>) + << 1 - share >>(<< qn >>) = << value >>$$
