law-ln-c-left-out:
  name: ln c left out of the integral
  advice: The integral of $c^x$ is $c^x / \ln c$. Divide the rise in $Bc^x$ by $\ln c$.
  notes: gompertz
law-c-minus-one-for-ln-c:
  name: c − 1 for ln c
  advice: The force is multiplied by $c$ each year, so $c^x = e^{x \ln c}$. The continuous rate of growth is $\ln c$, which is a little less than $c - 1$.
  notes: gompertz
law-growth-taken-as-linear:
  name: Growth taken as linear
  advice: Each year multiplies $Bc^x$ by $c$, so growth compounds. Over $n$ years the factor is $c^n$, not $1 + n(c - 1)$.
  notes: gompertz
law-ratio-not-rooted:
  name: Several years' growth taken for one
  advice: Forces $n$ years apart are in the ratio $c^n$. Take the $n$th root to get $c$.
  notes: parameters
law-from-birth:
  name: Measured from age 0
  advice: The life is known to have reached its present age. Work from there, with ${}_tp_x = S_0(x+t) / S_0(x)$, not from age 0.
  notes: survival
law-age-ignored:
  name: The present age ignored
  advice: You found the chance of surviving that long from age 0. Only a constant force forgets age; otherwise use $S_0(x+t) / S_0(x)$.
  notes: survival
law-integral-for-force:
  name: The integrated force for the force
  advice: Minus the logarithm of a survival probability is the force added up over the whole period. The force is its derivative, or, if the force is constant, that total divided by the number of years.
  notes: survival
makeham-constant-left-out:
  name: Makeham's constant left out
  advice: Makeham's force has two terms. The constant $A$ adds to the force at every age, and adds $At$ to its integral over $t$ years.
  notes: makeham
makeham-constant-counted-once:
  name: Makeham's constant counted for one year
  advice: The constant $A$ acts throughout the period, so its integral over $t$ years is $At$.
  notes: makeham
makeham-constant-grown:
  name: Makeham's constant made to grow
  advice: Only $Bc^x$ is multiplied by $c$ each year. The constant $A$ is the same at every age.
  notes: makeham
makeham-ratio-of-forces:
  name: A ratio of forces under Makeham's law
  advice: A ratio of forces still contains $A$. Subtract neighbouring forces first; the ratio of those differences is the power of $c$.
  notes: parameters
makeham-difference-for-term:
  name: A difference taken for the Gompertz term
  advice: $\mu_{x+n} - \mu_x$ is $Bc^x(c^n - 1)$. Divide it by $c^n - 1$ to get $Bc^x$.
  notes: parameters
law-taken-as-constant-force:
  name: A rule for a constant force used elsewhere
  advice: The force is $1 / \mathring{e}_x$, and the expectation is inversely proportional to the force, only when the force is the same at every age. Here it rises with age.
  notes: constant
law-taken-as-uniform:
  name: Deaths taken as uniform
  advice: Survival falls in a straight line only under De Moivre's law with $\alpha = 1$. Use the survival function of the law that is stated.
  notes: de-moivre
de-moivre-alpha-plus-one:
  name: α + 1 taken for α
  advice: Integrating raises the power by one, so $\mathring{e}_x = (\omega - x) / (\alpha + 1)$. Take 1 from the ratio to get $\alpha$.
  notes: de-moivre
weibull-power-left-out:
  name: The factor k left out
  advice: Differentiating $\lambda x^k$ brings the power down, so $\mu_x = k \lambda x^{k-1}$.
  notes: weibull
weibull-one-log-short:
  name: One logarithm too few
  advice: It is $-\ln S_0(x)$ that is proportional to $x^k$, not $S_0(x)$ or $1 - S_0(x)$. Take logarithms of the survival probabilities before you form their ratio.
  notes: weibull
weibull-force-power-for-shape:
  name: The power in the force taken for k
  advice: The force is proportional to $x^{k-1}$, but $-\ln S_0(x)$ is proportional to $x^k$. A ratio of the latter gives $k$ itself.
  notes: weibull
logistic-denominator-left-out:
  name: The logistic denominator left out
  advice: The numerator alone is Gompertz's law. At high ages the denominator is well above 1, and it is what makes the force level off.
  notes: logistic
logistic-plateau-too-soon:
  name: The plateau taken as reached
  advice: The force approaches $A / C$ but is below it at every age. Work out the whole fraction at the age given.
  notes: logistic
logistic-plateau-inverted:
  name: The plateau upside down
  advice: When $e^{Bx}$ is large, the 1 no longer matters and $e^{Bx}$ cancels. That leaves $A / C$, not $C / A$.
  notes: logistic
logistic-plateau-taken-as-one:
  name: The plateau taken as 1
  advice: A force is not a probability, and need not level off at 1. This one levels off at $A / C$.
  notes: logistic
odds-for-death-rate:
  name: The odds taken for q
  advice: The three terms add up to the odds $q_x / p_x$. If the odds are $r$, then $q_x = r / (1 + r)$.
  notes: heligman-pollard
odds-taken-for-force:
  name: The odds taken for a force
  advice: The three terms add up to the odds $q_x / p_x$, not to a force, so there is no exponential. If the odds are $r$, then $q_x = r / (1 + r)$.
  notes: heligman-pollard
hump-taken-at-peak:
  name: The hump taken at its peak
  advice: The middle term equals $D$ only at age $F$. At any other age it is $D$ times $\exp(-E(\ln x - \ln F)^2)$.
  notes: heligman-pollard
childhood-power-multiplied:
  name: A power of a power read the wrong way
  advice: In $A^{(x+B)^C}$, work out $(x+B)^C$ first and raise $A$ to that. Keyed from left to right, a calculator gives $A^{(x+B)C}$.
  notes: heligman-pollard
gompertz-shift-reversed:
  name: The age shifted the wrong way
  advice: A larger $B$ means heavier mortality, so the life is like an older one. A smaller $B$ makes it like a younger one.
  notes: changing
gompertz-shift-off-expectation:
  name: The age shift applied to the expectation
  advice: Being a year older costs less than a year of expected lifetime. Shift the age, and then look up the expectation at the new age.
  notes: changing
