slug: law-parameter-and-expectation
title: How the expectation responds to a parameter
topic: mortality-laws
level: 4
given:
  x: integer(55, 70, 5)
  half: integer(3, 5)
  level: uniform(0.014, 0.026, 0.002)
  shift: choice(-4, -2, 2, 4)
  aim: choice(-3, -2, -1, 1, 2, 3)
  doubling: 2 * half
  c: 2^(1 / doubling)
  M: gompertz(level / c^70, c)
  E: "[round(e_complete(M, x + k * half), 2) for k in -4..4]"
  factor: 2^(shift / 2)
require: aim != shift
text: |
  Mortality follows Gompertz's law, $\mu_x = Bc^x$, with $c = 2^{1/<< doubling >>}$.
  With $B$ as it stands, the complete expectations of life are as follows.

  | $x$ | $\mathring{e}_x$ |
  |--:|--:|
  << for k in 0..8 >>
  | << x + (k - 4) * half >> | << fixed(E[k], 2) >> |
  << end >>
parts:
  - ask: |
      Suppose that $B$ is multiplied by << factor >>, and $c$ does not change.
      Calculate the number of years by which $\mathring{e}_{<< x >>}$ << "falls" if shift > 0 else "rises" >>.
    answer: abs(E[4] - round(e_complete(gompertz(factor * level / c^70, c), x), 2))
    decimals: 2
    unit: years
    mistakes:
      law-taken-as-constant-force: abs(E[4] - E[4] / factor)
      gompertz-shift-reversed: abs(E[4] - E[4 - shift])
      gompertz-shift-off-expectation: abs(shift * half)
    steps:
      - hint: |
          Under Gompertz's law, multiplying the force has the same effect as changing the age.
          At what age does the old force equal the new force at age << x >>?
        name: age
        value: x + ln(factor) / ln(c)
        decimals: 0
        work: |
          The force doubles every << doubling >> years, so $<< factor >> = c^{<< shift * half >>}$ and

          $$<< factor >>\,Bc^{<< x >>+t} = Bc^{<< age >>+t}.$$

          This holds for every $t$. A life aged << x >> now has the future that a life aged << age >> had before.
      - hint: The old expectation at that age is the new one at age << x >>. Find how far it is from the old $\mathring{e}_{<< x >>}$.
        value: abs(E[4] - E[4 + shift])
        work: |
          The new $\mathring{e}_{<< x >>}$ is << fixed(E[4 + shift], 2) >>, so the << "fall" if shift > 0 else "rise" >> is

          $$<< fixed(max(E[4], E[4 + shift]), 2) >> - << fixed(min(E[4], E[4 + shift]), 2) >> = << value >>$$
  - ask: |
      A different population follows Gompertz's law with the same $c$, and has $\mathring{e}_{<< x >>} = << fixed(E[4 + aim], 2) >>$.
      Calculate the ratio of its $B$ to the $B$ that underlies the table.
    answer: mu(M, x + aim * half) / mu(M, x)
    decimals: 3
    mistakes:
      law-taken-as-constant-force: E[4] / E[4 + aim]
      gompertz-shift-reversed: 2^(-aim / 2)
      gompertz-shift-off-expectation: c^(E[4] - E[4 + aim])
    steps:
      - hint: Multiplying $B$ by $c^k$ makes every life like one $k$ years older. At what age does the table have this population's expectation?
        name: age
        value: x + aim * half
        work: |
          The table has << fixed(E[4 + aim], 2) >> at age << age >>, so $k = << age >> - << x >> = << age - x >>$.
      - hint: Find the factor $c^k$.
        value: 2^((age - x) / doubling)
        work: |
          $$c^{<< age - x >>} = 2^{<< age - x >>/<< doubling >>} = << value >>$$
