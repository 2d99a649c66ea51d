slug: words-and-symbols
title: From words to symbols and back
topic: reading-tables
level: 1
given:
  x: integer(30, 60, 5)
  y: integer(35, 65, 5)
  pair: sample([2, 3, 4, 6, 8, 12], 2)
  n: choice(10, 15, 20, 25)
  alive: choice(true, false)
  u: pair[0]
  t: pair[1]
  sign: '"p" if alive else "q"'
  other: '"q" if alive else "p"'
text: All ages are exact ages.
parts:
  - kind: choice
    ask: |
      Which symbol is the probability that a life aged << x >>
      << "survives to" if alive else "dies before" >> age << x + n >>?
    options:
      - text: ${}_{<< n >>}<< sign >>_{<< x >>}$
        right: true
        why: The present age goes on the right, and the number of years from now on the left.
      - text: ${}_{<< x + n >>}<< sign >>_{<< x >>}$
        mistake: age-as-duration
        why: This runs for << x + n >> years, to age << 2 * x + n >>.
      - text: ${}_{<< n >>}q_{<< x >>}$
        when: alive
        mistake: death-for-survival
        why: This is the probability of dying before age << x + n >>.
      - text: ${}_{<< n >>}p_{<< x >>}$
        when: not alive
        mistake: survival-for-death
        why: This is the probability of surviving to age << x + n >>.
      - text: ${}_{<< x + n >>}<< other >>_{<< x >>}$
        mistake: age-as-duration
        why: This has the opposite event, and runs to age << 2 * x + n >>.
  - kind: choice
    ask: |
      Which symbol is the probability that a life aged << x >> dies between ages << x + u >> and
      << x + u + t >>?
    options:
      - text: ${}_{<< u >>|<< t >>}q_{<< x >>}$
        right: true
        why: The life survives << u >> years and then dies within << t >> years.
      - text: ${}_{<< t >>|<< u >>}q_{<< x >>}$
        mistake: deferral-and-term-swapped
        why: This is death between ages << x + t >> and << x + u + t >>.
      - text: ${}_{<< u >>|<< u + t >>}q_{<< x >>}$
        why: |
          This is death between ages << x + u >> and << x + 2 * u + t >>. The number after the bar
          is a length, not an end point.
      - text: ${}_{<< t >>}q_{<< x + u >>}$
        mistake: deferral-ignored
        why: This is for a life that has already reached age << x + u >>.
  - kind: choice
    ask: |
      << if alive >>${}_{<< t >>}p_{<< y >>} - {}_{<< t + u >>}p_{<< y >>}$<< else >>${}_{<< t >>}p_{<< y >>} \times {}_{<< u >>}q_{<< y + t >>}$<< end >>
      is the probability of which event?
    options:
      - text: A life aged << y >> dies between ages << y + t >> and << y + t + u >>.
        right: true
        why: |
          The life reaches age << y + t >> but not age << y + t + u >>. This is
          ${}_{<< t >>|<< u >>}q_{<< y >>}$.
      - text: A life aged << y >> dies between ages << y + u >> and << y + t + u >>.
        mistake: deferral-and-term-swapped
        why: That is ${}_{<< u >>|<< t >>}q_{<< y >>}$.
      - text: A life aged << y + t >> dies between ages << y + t >> and << y + t + u >>.
        mistake: deferral-ignored
        why: That is ${}_{<< u >>}q_{<< y + t >>}$.
      - text: A life aged << y >> dies between ages << y >> and << y + t + u >>.
        mistake: deaths-since-the-start
        why: That is ${}_{<< t + u >>}q_{<< y >>}$.
