due-for-immediate:
  name: Payments in advance instead of in arrears
  advice: These payments fall at the end of each period, so none is made at the start. For life, $a_x = \ddot{a}_x - 1$. With $m$ payments a year, subtract $1/m$.
  notes: due-and-immediate
immediate-for-due:
  name: Payments in arrears instead of in advance
  advice: An annuity-due makes its first payment at the start, with no discount and no risk of death. The $n$ yearly payments fall at times 0 to $n - 1$.
  notes: due-and-immediate
final-arrears-payment-lost:
  name: The last payment in arrears left out
  advice: Moving a temporary annuity into arrears removes the payment at time 0 and adds one at time $n$. So $a_{x:\angl{n}} = \ddot{a}_{x:\angl{n}} - 1 + {}_nE_x$.
  notes: due-and-immediate
annuity-taken-as-certain:
  name: A life annuity taken as certain
  advice: Each payment is made only if the life is then alive. Multiply the payment at time $k$ by ${}_kp_x$ as well as by $v^k$.
  notes: due-and-immediate
annuity-one-year-survival:
  name: One year's survival used for several
  advice: The payment at time $k$ needs the life to survive all $k$ years. Use ${}_kp_x$, the product of the yearly probabilities.
  notes: due-and-immediate
annuity-payments-miscounted:
  name: One payment too many or too few
  advice: List the dates of the payments. An annuity-due with $n$ payments makes its last at time $n - 1$, and a life who dies between times $k$ and $k + 1$ has had $k + 1$ of them.
  notes: due-and-immediate
whole-life-for-temporary-annuity:
  name: Payments taken to go on for life
  advice: These payments stop after $n$ years at most. Use $\ddot{a}_{x:\angl{n}} = \ddot{a}_x - {}_nE_x\,\ddot{a}_{x+n}$.
  notes: temporary-and-deferred
later-annuity-without-survival:
  name: A later annuity discounted for interest only
  advice: $\ddot{a}_{x+n}$ is a value for a life who has reached age $x + n$. Bring it back with ${}_nE_x = v^n\,{}_np_x$, not with $v^n$ alone.
  notes: temporary-and-deferred
annuity-guarantee-ignored:
  name: The guarantee left out
  advice: The guaranteed payments are made even after death. Value them as an annuity-certain, then add a life annuity deferred to the end of the guarantee.
  notes: temporary-and-deferred
guaranteed-years-counted-twice:
  name: The guaranteed years counted twice
  advice: The annuity-certain already covers the first $n$ years. Add only the deferred annuity ${}_nE_x\,\ddot{a}_{x+n}$, not the whole of $\ddot{a}_x$.
  notes: temporary-and-deferred
yearly-for-mthly-annuity:
  name: The yearly annuity used for more frequent payments
  advice: Spreading each year's payment through the year delays it, and some is lost on death. Adjust $\ddot{a}_x$ by $\alpha(m)$ and $\beta(m)$ or by Woolhouse's formula, as the question directs.
  notes: more-often
instalment-for-yearly-total:
  name: One instalment confused with the yearly total
  advice: $\ddot{a}^{(m)}_x$ values 1 a year, paid as $m$ instalments of $1/m$. Multiply it by the yearly total, which is $m$ times each payment.
  notes: more-often
mthly-term-adjustment-in-full:
  name: The whole life adjustment used for a limited period
  advice: The adjustment applies only while payments are being made. Multiply $\beta(m)$ or $(m - 1)/(2m)$ by $1 - {}_nE_x$ for a temporary annuity, and by ${}_nE_x$ for a deferred one.
  notes: more-often
other-mthly-annuity-method:
  name: Another approximation for instalments
  advice: UDD gives $\alpha(m)\,\ddot{a}_x - \beta(m)$. Woolhouse's formula with two terms is $\ddot{a}_x - (m - 1)/(2m)$, and with three it also subtracts a term in $\delta + \mu_x$. They are close but not equal, so use the one that the question names.
  notes: more-often
mthly-adjustment-added:
  name: The adjustment added instead of subtracted
  advice: Instalments in advance come later, on average, than one payment at the start of the year. So $\ddot{a}^{(m)}_x$ is less than $\ddot{a}_x$, and each adjustment is subtracted.
  notes: more-often
woolhouse-third-term-left-out:
  name: Woolhouse's third term left out
  advice: The three-term formula also subtracts $\frac{m^2 - 1}{12m^2}(\delta + \mu_x)$.
  notes: more-often
woolhouse-third-term-incomplete:
  name: Only one force in Woolhouse's third term
  advice: The third term uses the sum of the forces of interest and mortality, $\delta + \mu_x$. Both make the value of a payment fall with time.
  notes: more-often
interest-for-discount-rate:
  name: The wrong interest function in an identity
  advice: The rate must match the payments. Use $d = i/(1 + i)$ for yearly payments in advance, $d^{(m)}$ for $m$-thly ones and $\delta$ for continuous ones.
  notes: identities
identity-with-term-cover:
  name: Term cover used in the identity
  advice: $1 - d\,\ddot{a}_{x:\angl{n}}$ is the endowment insurance $A_{x:\angl{n}}$. Term cover is that less ${}_nE_x$.
  notes: identities
annuity-variance-divisor:
  name: The variance not divided by the square of the rate
  advice: $Y = (1 - Z)/d$, so the variance of $Y$ is that of $Z$ divided by $d^2$, and its standard deviation is that of $Z$ divided by $d$. For continuous payments, use $\delta$.
  notes: spread
payments-not-discounted-for-break-even:
  name: Payments added up without interest
  advice: The comparison is between present values. Find when the annuity-certain first exceeds the amount, not when the plain total of the payments does.
  notes: spread
age-rating-reversed:
  name: The age rating applied backwards
  advice: A life rated up by $k$ years has the mortality of a standard life $k$ years older. Read the table at age $x + k$.
  notes: extra-risk
rated-insurance-at-raised-interest:
  name: Insurance valued at the raised rate of interest
  advice: An extra force acts like extra interest only for payments on survival. Find the annuity that way, then use $A = 1 - d\,\ddot{a}$ with the true rate of interest.
  notes: extra-risk
arrears-by-interest-alone:
  name: Payments moved a year by interest alone
  advice: Multiplying by $v$ turns an annuity-certain in advance into one in arrears. A life annuity also needs a further year's survival for each payment, so use $a_{x:\angl{n}} = \ddot{a}_{x:\angl{n}} - 1 + {}_nE_x$.
  notes: due-and-immediate
second-period-from-issue-age:
  name: Both pure endowments taken from the present age
  advice: The second period starts where the first ends. So ${}_{n+k}E_x = {}_nE_x\;{}_kE_{x+n}$.
  notes: temporary-and-deferred
later-force-used-too-soon:
  name: The later force used for the early years
  advice: ${}_nE_x$ covers the first $n$ years, so it uses the force of mortality in those years. The later force belongs only in the annuity at age $x + n$.
  notes: more-often
identity-one-minus-left-out:
  name: The insurance not subtracted from 1
  advice: $A = 1 - d\,\ddot{a}$ rearranges to $\ddot{a} = (1 - A)/d$. A high insurance value means early death, and so a low annuity.
  notes: identities
break-even-at-life-expectancy:
  name: The expected lifetime taken as the break-even time
  advice: An annuity's expected present value is less than an annuity-certain for the expected lifetime. Solve for the time at which the annuity-certain equals the expected present value.
  notes: spread
later-value-for-rated-life:
  name: An age rating taken as a deferral
  advice: A rating changes the mortality, not the dates. Payments still start today, so use $\ddot{a}_{x+k}$ with no pure endowment in front.
  notes: extra-risk
extra-force-discounted-twice:
  name: The extra force allowed for twice
  advice: Raising the force of interest by $c$ already gives each payment its factor $e^{-ct}$. No further factor is needed.
  notes: extra-risk
