reading-tables:
  title: Reading a life table
  summary: Lives, deaths, and the probabilities of surviving, dying and dying later.
  section: life-tables
force-of-mortality:
  title: The force of mortality
  summary: From a survival function to its force and density, and back.
  section: life-tables
expectation:
  title: Expectation of life
  summary: Curtate and complete lifetimes, their moments, percentiles and recursions.
  section: life-tables
survivor-counts:
  title: Counting survivors
  summary: How many of a group survive, exactly and by the normal approximation.
  section: life-tables
fractional-ages:
  title: Fractional ages
  summary: Uniform deaths, constant force and other ways across a year of age.
  section: life-tables
select-tables:
  title: Select tables
  summary: Mortality that depends on the time since underwriting.
  section: life-tables
mortality-laws:
  title: Laws of mortality
  summary: Gompertz, Makeham, De Moivre, Weibull and their relatives.
  section: life-tables
fitting:
  title: Fitting and testing
  summary: Crude rates, fitted laws, graduation and tests of fit.
  section: life-tables
improvement:
  title: Mortality improvement
  summary: Improvement scales, cohort tables and stochastic models.
  section: life-tables
insurance:
  title: Life insurance
  summary: Present values of benefits paid on death or survival.
  section: pricing
annuities:
  title: Life annuities
  summary: Present values of payments made while a life survives.
  section: pricing
premiums:
  title: Premiums
  summary: Net and gross premiums, and the loss at issue.
  section: pricing
policy-values:
  title: Policy values
  summary: What an insurer must hold for a policy in force.
  section: pricing
products:
  title: Products
  summary: Insurable interest, kinds of cover and pension plans.
  section: pricing
