slug: law-choosing-for-ages
title: Which law suits which ages
topic: mortality-laws
level: 1
given:
  study: integer(0, 4)
  plot: integer(0, 4)
  floor_force: uniform(0.0004, 0.0009, 0.0001)
text: |
  An actuary is choosing a law of mortality for each of two separate studies.
parts:
  - kind: choice
    ask: |
      << if study == 0 >>
      One study covers ages 55 to 85. The force rises by the same percentage each year throughout.
      << elif study == 1 >>
      One study covers ages 25 to 85. The force is almost level at first, when most deaths are accidental.
      On top of that level is a part that rises by the same percentage each year.
      << elif study == 2 >>
      One study covers ages 85 to 115. The force rises quickly at first, but then more and more slowly towards a ceiling.
      << elif study == 3 >>
      One study covers ages 0 to 85. Mortality falls through childhood, has a bump in the early twenties, and then rises steadily.
      << else >>
      One study covers ages 8 to 11. The force shows no trend, up or down, over these ages.
      << end >>
      Which is the simplest of these laws that has this shape?
    options:
      - text: Gompertz
        right: study == 0
        why: Its force $Bc^x$ rises by a fixed percentage each year, which suits middle and old age.
      - text: Makeham
        right: study == 1
        why: Its force $A + Bc^x$ adds a level risk of accidents, which matters most for younger adults.
      - text: Logistic
        right: study == 2
        why: Its force starts like Gompertz's but levels off, which suits the very oldest ages.
      - text: Heligman-Pollard
        right: study == 3
        why: It has terms for childhood, the accident hump and ageing. It needs eight parameters, but covers the whole of life.
      - text: Constant force
        right: study == 4
        why: It has no ageing at all, so it suits only a short range over which mortality is flat.
    steps:
      - hint: Sketch the force that is described. Does it stay level, keep rising, level off, or change direction?
  - kind: choice
    ask: |
      In the other study, a plot of
      << if plot == 0 >>$\ln \mu_x$ against $x$<< elif plot == 1 >>$\ln(\mu_x - << floor_force >>)$ against $x$<< elif plot == 2 >>$\ln \mu_x$ against $\ln x$<< elif plot == 3 >>$\ell_x$ against $x$<< else >>$\ln \ell_x$ against $x$<< end >>
      is a straight line that slopes << "upwards" if plot < 3 else "downwards" >>. Which law does this show?
    options:
      - text: Gompertz
        right: plot == 0
        why: Under this law $\ln \mu_x = \ln B + x \ln c$.
      - text: Makeham, with $A > 0$
        right: plot == 1
        why: Under this law $\ln(\mu_x - A) = \ln B + x \ln c$, but $\ln \mu_x$ itself is curved.
      - text: Weibull, with $k > 1$
        right: plot == 2
        why: Under this law $\ln \mu_x = \ln(k\lambda) + (k - 1)\ln x$.
      - text: De Moivre
        right: plot == 3
        why: Under this law $\ell_x = \ell_0(1 - x/\omega)$.
      - text: Constant force
        right: plot == 4
        why: Under this law $\ln \ell_x = \ln \ell_0 - \mu x$.
    steps:
      - hint: Write the equation of a straight line in the two plotted quantities, and solve it for $\mu_x$ or $\ell_x$.
