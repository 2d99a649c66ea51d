endowment-for-term:
  name: Endowment insurance taken for term cover
  advice: Your value includes a payment to a life who survives the term. The symbol $A_{x:\angl{n}}$, with no 1 above the age, is endowment insurance. Subtract ${}_nE_x$ to leave the term cover.
  notes: term-and-endowment
whole-life-for-term:
  name: Whole life cover taken for term cover
  advice: $A_x$ pays on death at any age, but this cover stops after $n$ years. Take away the part that pays later, ${}_nE_x\,A_{x+n}$.
  notes: term-and-endowment
later-cover-without-survival:
  name: Later cover discounted for interest only
  advice: $A_{x+n}$ is a value for a life who has reached age $x + n$. Bring it back to age $x$ with ${}_nE_x = v^n\,{}_np_x$, not with $v^n$ alone.
  notes: term-and-endowment
maturity-taken-as-certain:
  name: The survival benefit taken as certain
  advice: The survival benefit is paid only if the life is alive at the end of the term. Value it with ${}_nE_x = v^n\,{}_np_x$, not with $v^n$ alone.
  notes: term-and-endowment
one-sum-for-both-benefits:
  name: One sum used for both benefits
  advice: $A_{x:\angl{n}}$ pays the same sum on death and on survival. When the sums differ, value the term cover and the pure endowment separately.
  notes: term-and-endowment
maturity-counted-twice:
  name: The survival benefit counted twice
  advice: $A_{x:\angl{n}}$ already includes a payment on survival. Add the pure endowment to the term cover $A_{\overset{1}{x}:\angl{n}}$, not to the endowment insurance.
  notes: term-and-endowment
