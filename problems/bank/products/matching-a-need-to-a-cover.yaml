slug: matching-a-need-to-a-cover
title: Matching a need to a cover
topic: products
level: 2
given:
  covers: |
    ["Level term insurance", "Decreasing term insurance", "Whole life insurance", "Endowment insurance",
     "An immediate annuity on one life", "A deferred annuity on one life", "Disability income insurance",
     "Critical illness insurance", "Long-term care insurance", "A last survivor annuity"]
  pays: |
    ["It pays a fixed sum on death within the term, and nothing on survival.",
     "It pays on death within the term, and the sum falls as time passes.",
     "It pays a lump sum on death, whenever that happens.",
     "It pays a lump sum on death within the term, or at its end on survival.",
     "It turns a lump sum into an income that starts now and lasts for one life.",
     "It pays an income for life, starting at a later date.",
     "It replaces part of the earnings of someone who is too ill or injured to work.",
     "It pays a lump sum on the diagnosis of a listed serious illness.",
     "It pays towards care for someone who cannot manage daily activities such as washing and dressing.",
     "It pays an income for as long as either of two lives survives."]
  n: integer(10, 25, 5)
  amount: integer(100000, 400000, 50000)
  first: choice(true, false)
  need: integer(0, 9)
  places: sample(0..8, 4)
  others: '[k if k < need else k + 1 for k in places]'
  features: |
    ["Convertible term insurance", "Renewable term insurance", "Participating insurance", "Universal life insurance",
     "A waiver of premium rider", "An accelerated death benefit rider", "An accidental death rider", "A guaranteed period on an annuity"]
  wishes: |
    ["the right to exchange temporary cover for whole life cover later, with no new evidence of health",
     "the right to buy another fixed period of temporary cover when this one ends, with no new evidence of health",
     "a fixed premium, and a share of the insurer's profits as dividends or bonuses",
     "to vary the premiums freely, paying them into an account from which the cost of cover is deducted",
     "the cover to continue unchanged, with nothing to pay, during a long disability",
     "to draw part of the sum insured early if a terminal illness is diagnosed",
     "a larger payment if death results from a crash or a fall than if it results from illness",
     "an income for life that goes on to the heirs for some years if death comes soon after it starts"]
  wish: integer(0, 7)
  slots: sample(0..6, 3)
  rest: '[k if k < wish else k + 1 for k in slots]'
text: |
  An adviser is choosing long-term insurance for two separate clients.
parts:
  - kind: choice
    ask: |
      << if need == 0 and first >>A parent wants the family to receive << money(amount) >> if the parent dies at any time in the next << n >> years. No cover is needed after that, and the premium should be as low as possible.
      << elif need == 0 >>A trader owes << money(amount) >> on an interest-only loan, which a sale of property will repay in << n >> years. The trader wants the cheapest cover that would clear the whole debt on death before then.
      << elif need == 1 and first >>A homeowner is repaying a mortgage of << money(amount) >> by instalments over << n >> years. The homeowner wants the cheapest cover that would clear the balance on death.
      << elif need == 1 >>A shopkeeper's loan of << money(amount) >> is being paid down steadily over << n >> years. The shopkeeper wants death cover for what is still owed, and no more.
      << elif need == 2 and first >>A landowner wants the heirs to receive << money(amount) >> to pay the tax on the estate, however late in life the landowner dies.
      << elif need == 2 >>A donor wants to be sure that a charity receives << money(amount) >> on the donor's death, at whatever age that comes.
      << elif need == 3 and first >>A saver wants to receive << money(amount) >> in << n >> years, and wants the family to receive the same sum if the saver dies sooner.
      << elif need == 3 >>A borrower must repay << money(amount) >> in one sum in << n >> years, or on earlier death. The borrower wants one policy that provides the money in either case.
      << elif need == 4 and first >>A single person retires today with savings of << money(amount) >>, needs an income from now on, and fears outliving the money.
      << elif need == 4 >>A widowed 70-year-old with no dependants has sold a house for << money(amount) >>, and wants the money to provide an income from this month until death.
      << elif need == 5 and first >>A single worker wants to pay premiums for the next << n >> years, and then to receive a regular income until death.
      << elif need == 5 >>A single person has enough to live on for the next << n >> years, and wants to pay now for a lifelong income that starts only after that.
      << elif need == 6 and first >>A self-employed plumber wants a monthly payment in place of earnings during any long illness or injury that prevents work.
      << elif need == 6 >>A freelance translator has no sick pay, and wants part of the lost earnings replaced for as long as ill health prevents work.
      << elif need == 7 and first >>A teacher wants a single payment of << money(amount) >> on being diagnosed with cancer or having a stroke, even if still able to work.
      << elif need == 7 >>A homeowner wants a lump sum to clear a mortgage of << money(amount) >> on surviving a heart attack or another listed condition.
      << elif need == 8 and first >>A retired person has a good pension, but wants help with nursing home fees on becoming unable to wash, dress or eat unaided.
      << elif need == 8 >>A pensioner wants regular payments towards a carer at home, made only if dementia or frailty makes daily help necessary.
      << elif first >>A retired couple want to turn << money(amount) >> into an income that continues until both of them have died.
      << else >>A new pensioner wants a lifelong income that will go on being paid to the pensioner's spouse for life, if the spouse lives longer.
      << end >>
      Which cover best meets this need?
    options:
      - {text: "<< covers[need] >>", right: true, why: "<< pays[need] >>"}
      - {text: "<< covers[others[0]] >>", mistake: cover-for-another-need, why: "<< pays[others[0]] >>"}
      - {text: "<< covers[others[1]] >>", mistake: cover-for-another-need, why: "<< pays[others[1]] >>"}
      - {text: "<< covers[others[2]] >>", mistake: cover-for-another-need, why: "<< pays[others[2]] >>"}
      - {text: "<< covers[others[3]] >>", mistake: cover-for-another-need, why: "<< pays[others[3]] >>"}
    steps:
      - hint: Decide which event creates the need, whether it calls for a lump sum or an income, and how long it lasts.
  - kind: choice
    ask: A client wants << wishes[wish] >>. Which of these is designed to provide that?
    options:
      - {text: "<< features[wish] >>", right: true, why: "This suits a client who wants << wishes[wish] >>."}
      - {text: "<< features[rest[0]] >>", mistake: option-for-another-wish, why: "This suits a client who wants << wishes[rest[0]] >>."}
      - {text: "<< features[rest[1]] >>", mistake: option-for-another-wish, why: "This suits a client who wants << wishes[rest[1]] >>."}
      - {text: "<< features[rest[2]] >>", mistake: option-for-another-wish, why: "This suits a client who wants << wishes[rest[2]] >>."}
    steps:
      - hint: Decide whether the wish is about the premiums, the amount or timing of the benefit, or the right to more cover later.
