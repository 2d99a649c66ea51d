acquaintance-for-insurable-interest:
  name: A connection taken for an insurable interest
  advice: Knowing a person, admiring them or hoping to gain from their death is not enough. Ask whether the buyer would lose money if that person died.
  notes: insurable-interest
financial-interest-overlooked:
  name: A real financial loss overlooked
  advice: An insurable interest need not be a family tie. A lender, a business partner or an employer can also lose money through a death.
  notes: insurable-interest
cover-for-another-need:
  name: A cover that meets another need
  advice: Ask three things about the need. Does it arise on death, on survival or on illness? Does it call for a lump sum or an income? How long does it last?
  notes: covers
option-for-another-wish:
  name: An option or rider that does something else
  advice: Ask what the client wants to change. It may be the premiums, the amount or timing of the benefit, or the right to more cover later.
  notes: options
pension-plan-types-swapped:
  name: Defined benefit and defined contribution swapped
  advice: The name says what is fixed. A defined benefit plan fixes the pension by a formula, so its cost is uncertain. A defined contribution plan fixes the payments in, so the pension is uncertain.
  notes: pensions
pension-on-wrong-salary:
  name: The pension based on another salary
  advice: Use the salary that the plan's rules name. A final average is the mean over the stated last years, not the last salary alone.
  notes: pensions
one-pension-for-the-difference:
  name: One pension given for the difference
  advice: That is one worker's yearly pension. Find the other's too, and subtract.
  notes: pensions
