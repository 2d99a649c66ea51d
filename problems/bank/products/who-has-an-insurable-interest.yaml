slug: who-has-an-insurable-interest
title: Who has an insurable interest
topic: products
level: 1
given:
  with_interest: |
    ["A bank insures a sole trader for the amount that the trader owes it.",
     "A partner in a dental practice insures the other partner, whose death would halve the practice's income.",
     "A company insures its chief designer, whose death would cost it major contracts.",
     "A parent who stays at home insures the spouse whose salary supports the family.",
     "A film studio insures its lead actor for the cost of filming the scenes again.",
     "A divorced parent insures the former spouse who pays the children's maintenance.",
     "A private lender insures a borrower for the balance of an unsecured loan.",
     "A farmer insures the farm's co-owner, whose death would leave the farmer with all its debts.",
     "An elderly parent insures the adult child who pays the care home's fees."]
  without_interest: |
    ["A fan insures a famous singer, whose concerts the fan would greatly miss.",
     "An investor insures an elderly stranger, expecting the policy to give a good return.",
     "A householder insures a neighbour, having noticed that the neighbour is a reckless driver.",
     "A bank insures a former customer who repaid every loan and closed the account years ago.",
     "A company insures a clerk who left ten years ago and has no remaining tie to it.",
     "A commuter insures a fellow passenger, with whom the commuter chats on most mornings.",
     "A shopkeeper insures the owner of a rival shop, whose death would bring in more trade.",
     "A voter insures a foreign politician, whose speeches the voter admires.",
     "A retired teacher insures an old school friend, with whom there are no money dealings."]
  holds: sample(0..8, 4)
  lacks: sample(0..8, 4)
  seeks_interest: choice(true, false)
  point: integer(0, 4)
  questions: |
    ["What is the main purpose of requiring an insurable interest?",
     "What shows that a firm has an insurable interest in one of its staff?",
     "A lender insures the life of a borrower. What is the natural limit on the sum insured?",
     "Which of these is stranger-originated life insurance?",
     "Which of these is a viatical settlement?"]
  # The right answer comes first in each row.
  answers: |
    [["To stop a policy from being a bet on a death", "To make sure that the premiums can be afforded", "To make sure that the life is in good health", "To guarantee a return on the premiums paid"],
     ["The firm would lose money by that person's death", "The firm is able to pay the premiums on the policy", "The person has passed a medical examination", "The firm expects the benefit to exceed the premiums"],
     ["The debt, with the interest due on it", "The borrower's future lifetime earnings", "The total of the lender's assets", "The value of the borrower's whole estate"],
     ["Investors arrange a new policy on someone they have no stake in", "A terminally ill owner sells a long-held policy to pay for care", "A firm takes out a new policy on its own managing director", "An insurer sells a policy online to a customer it has never met"],
     ["A terminally ill owner sells a policy to a third party", "An owner gives up a policy to the insurer for its cash value", "An owner borrows from the insurer against a policy", "An owner converts a term policy into whole life cover"]]
  reasons: |
    ["A buyer who loses nothing by the death is only gambling on it, and has a reason to want it.",
     "The test is financial loss on the death. Health and the means to pay are separate matters, for underwriting.",
     "The lender's interest is what it could lose by the death, which is what it is owed.",
     "The policy is set up from the start for investors who would lose nothing by the death.",
     "The buyer pays cash now, takes over the premiums and collects the benefit. The insurable interest existed when the policy was issued."]
  objections: |
    [["That is a matter for financial underwriting.", "That is a matter for medical underwriting.", "The rule promises no return. It limits who may buy the cover."],
     ["A stranger could pay the premiums too.", "That bears on the price, not on who may buy the cover.", "Hoping to gain is not the same as standing to lose."],
     ["The lender has no claim on earnings beyond the debt.", "The lender's size does not change what this death would cost it.", "The lender has no claim on the estate beyond the debt."],
     ["That is a viatical settlement.", "That is key person insurance, in which the firm has an interest.", "People have an interest in their own lives, however they buy the cover."],
     ["That is a surrender.", "That is a policy loan.", "That is the option in convertible term insurance."]]
text: |
  These questions are about the general principle of insurable interest in life insurance.
parts:
  - kind: choice
    ask: In which of these cases does the buyer << "have an" if seeks_interest else "have **no**" >> insurable interest in the life insured?
    options:
      - text: << with_interest[holds[0]] if seeks_interest else without_interest[lacks[0]] >>
        right: true
        why: The buyer would << "lose money" if seeks_interest else "lose no money" >> by this death.
      - {when: seeks_interest, text: "<< without_interest[lacks[1]] >>", mistake: acquaintance-for-insurable-interest, why: The buyer would lose no money by this death.}
      - {when: seeks_interest, text: "<< without_interest[lacks[2]] >>", mistake: acquaintance-for-insurable-interest, why: The buyer would lose no money by this death.}
      - {when: seeks_interest, text: "<< without_interest[lacks[3]] >>", mistake: acquaintance-for-insurable-interest, why: The buyer would lose no money by this death.}
      - {when: not seeks_interest, text: "<< with_interest[holds[1]] >>", mistake: financial-interest-overlooked, why: The buyer would lose money by this death.}
      - {when: not seeks_interest, text: "<< with_interest[holds[2]] >>", mistake: financial-interest-overlooked, why: The buyer would lose money by this death.}
      - {when: not seeks_interest, text: "<< with_interest[holds[3]] >>", mistake: financial-interest-overlooked, why: The buyer would lose money by this death.}
    steps:
      - hint: For each case, imagine that there is no policy. Would the death leave the buyer financially worse off?
  - kind: choice
    ask: << questions[point] >>
    options:
      - text: << answers[point][0] >>
        right: true
        why: << reasons[point] >>
      - text: << answers[point][1] >>
        why: << objections[point][0] >>
      - text: << answers[point][2] >>
        why: << objections[point][1] >>
      - text: << answers[point][3] >>
        why: << objections[point][2] >>
    steps:
      - hint: Life insurance is meant to make good a loss. Ask who would lose by the death when the policy is issued, and who collects the benefit.
