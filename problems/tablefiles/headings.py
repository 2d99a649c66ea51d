"""What headings and titles say: the quantity, its unit, the sex and the period."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache

from problems.tablefiles.limits import check_time


@dataclass(frozen=True)
class Meaning:
    """`quantity` is q, p, l, d, scale, m, L, S, other, or empty if the heading does not say."""

    quantity: str = ""
    per: int = 0  # 1000 for 1000q; 0 when no unit is stated
    weak: bool = False  # the words are also used for something else
    grouped: bool = False  # written nqx, so over the whole age group
    years: int = 0  # the 5 of 5qx; 0 when it is not stated
    duration: int | None = None  # years since selection, as printed
    ultimate: bool = False
    rows: str = ""  # "selection" or "attained", where the notation shows it
    offset: int | None = None  # the 2 of l_{x+2}


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})")


# The first match wins, so what must not be taken for q or l comes first.
_QUANTITIES = (
    ("other", False, r"margin of error|m\.e\.|standard (?:error|dev)|std|confidence|variance|ci\b"
     r"|lower\b|upper\b|se\b|expectan|expectation|lifexp|\w*erwartung|esperan|speranza|exposure"
     r"|exposed|person.?years|years lived|pylived|totpy|\w*durchleb|stationary|survival ratio"
     r"|annuit(?:y|ies)\b(?! \d)(?!.*(?:table|mortality))|lapse|premium"),
    ("scale", False, r"improvement|projection scale|scale (?:aa|bb|g2?|mp)|mp.?20\d\d"),
    ("m", False, r"central|force of|hazard|death ?rate|sterbeziffer|taux de mortalite"),
    ("q", False, r"(?:prob\w*|chance|risk)\.? (?:of )?(?:dying|death)|(?:death|mortality) prob"
     r"|probdeath|proportion dying|sterbewahrsch|quotient|sterftekans|dodsrisk|dodssann"
     r"|prob\w* (?:de |di )?(?:deces|muerte|morte|morir|fallec)|riesgo de muerte"),
    ("l", False, r"surviv\w* (?:from birth|to (?:exact )?age(?! x ?\+))|survival function"),
    ("p", False, r"prob\w*\.? (?:of )?surviv|survival prob|probsurv|\w*berlebenswahrsch"
     r"|prob\w* (?:de |di )?(?:survie|superv|sobreviv|sopravv)"),
    ("d", False, r"number (?:of \w+ )?dying|numberdying|gestorbene"),
    ("l", False, r"survivors|surviving|survivorship|number (?:of )?(?:lives|living|alive)|alive"
     r"|lives\b|\w*berlebende|survivants|survie\b|supervivientes|sobreviv|sopravviventi|levenden"),
    ("q", True, r"mortality rate|rates? of mortality|mortality$"),
    ("d", True, r"deaths|deces|defunciones|decessi|obitos"),
)  # fmt: skip
_QUANTITY_WORDS = [(name, weak, _words(pattern)) for name, weak, pattern in _QUANTITIES]
_SYMBOL = re.compile(
    r"(?<![A-Za-z])(?P<n>n|[15](?=[a-zA-Z]))?(?P<letter>mu|[qQpPlLdDmMeETaANSCR])"
    r"(?: ?\( ?[xX](?P<width>, ?n)? ?\)|[ _]?[xX](?![A-Za-z]))(?: ?\+ ?(?P<offset>\d{1,2})\b)?"
)
_BARE = re.compile(r"(?:[\d, ]+[*×x]? ?)?(?P<letter>[qQplLdme])(?: ?\(.*\)| per .*| ?[%‰])?")
_SELECT = re.compile(
    r"(?<![A-Za-z])([qlpdQ]) ?\(?\[ ?[xX] ?(- ?\d{1,2})? ?\] ?(?:\+ ?(\d{1,2})\b)?"
)
_DURATION = re.compile(
    r"(?:(?:durations?|dur\.?|policy year|select year|year) ?)?(\d{1,2})(?:\.0)?( ?\+| and over)?"
)
_SPAN = re.compile(
    r"(?<![\d,.])(?<!\d )(\d{1,2}) ?[qp] ?\(?x|(?:within|next|in|for) (\d{1,2}) years"
    r"|(\d{1,2}).year (?:prob|death|surv|risk)|x and x ?\+ ?(\d{1,2})"
)
_POWER = r"(1(?:[ ,.']?0){2,6})(?![\d,.]\d)"
_PER = re.compile(
    rf"(?:(?<![a-z])(?:per|pour|por|pro|je|x)|[×*/]) ?{_POWER}|(?<!\d){_POWER} ?[*×x.·]? ?n?q"
)
_SEXES = (
    ("Female", _words(r"(?:females?|wom[ae]n|weiblich|frauen|femmes?|feminin\w*|mujer(?:es)?"
                      r"|mulheres|femmine|vrouwen|kvinnor|kvinner)(?![a-z])")),
    ("Male", _words(r"(?:males?|men|mannlich|manner|hommes?|masculin\w*|hombres?|varones|homens"
                    r"|maschi|mannen|menn)(?![a-z])")),
    ("Both sexes", _words(r"both sexes|unisex|ambos sexos|deux sexes")),
)  # fmt: skip
_SEX_CODES = {"m": "Male", "mle": "Male", "f": "Female", "fmle": "Female", "btsx": "Both sexes"}
_PERIOD = re.compile(r"(?<![\d.,])(?:1[6-9]|2[01])\d\d(?: ?[-–/] ?(?:\d\d){1,2})?(?!\d)")
_AGE = _words(
    r"(?:ages?|age(?:grp|group|start)\w*|alter\w*|\w+alter|edad|idade|eta|leeftijd|alder|wiek"
    r"|vek|ika)(?![a-z])"
)
_NEUTRAL = _words(
    r"(?:values?|rates?|total|all|both|sex|persons?|ensemble|insgesamt|(?:non.?)?smokers?|years?"
    r"|period|and|per|cent|mille|ultimate|ult|select|duration|aggregate|obs|numeric|display|fact"
    r"|anb|alb|[xv])(?![a-z])"
)


@lru_cache(maxsize=4096)
def _fold(text: str) -> str:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).lower().replace("_", " ")
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(text.split())


def plain(text: str) -> str:
    """Lower case, without accents, underscores or spare space."""
    return _fold(text[:300])


def meaning_of(*parts: str) -> Meaning:
    """Read a heading given top row first. A symbol outranks words; a low row outranks a high."""
    check_time()
    texts = [_notation(part) for part in reversed(parts) if part]
    whole = plain(" ".join(parts))
    worded = next((m for m in map(_worded, [*texts, whole]) if m.quantity), Meaning())
    found = next((m for m in map(_symbol, texts) if m.quantity), worded)
    is_spread = re.search(r"error|m\.e\.|confidence|variance|\b(?:se|sd|ci|lower|upper)\b", whole)
    if (is_spread and worded.quantity == "other") or worded.quantity == "scale" != found.quantity:
        found = worded if is_spread or found.quantity not in ("q", "l") else found
    elif found.quantity in ("L", "S") and worded.quantity:
        found = worded
    if found.duration is None and texts:
        if match := _DURATION.fullmatch(plain(texts[0])):
            found = replace(found, duration=int(match[1]), ultimate=bool(match[2]))
        elif re.search(r"\bult(?:imate)?\b", plain(texts[0])):
            found = replace(found, ultimate=True)
    if found.ultimate:  # under a general "qx", the column's own age is not stated
        found = replace(found, offset=found.offset or None)
    text = " ".join(reversed(texts))
    if found.quantity == "d" and found.weak and unit_of(text) == 1000:
        found = replace(found, quantity="q")  # "deaths per 1,000", as valuation tables print q
    span = _SPAN.search(plain(text)) if found.quantity in ("q", "p") else None
    years = int(next(filter(None, span.groups()))) if span else 0
    return replace(found, per=unit_of(text), years=years)


def quantities_in(title: str) -> set[str]:
    """Everything that a title may be announcing."""
    text = plain(title)
    found = {name for name, _, words in _QUANTITY_WORDS if words.search(text)}
    if not re.search("surviv|number", text):  # "insured lives" names people, not a column
        found.discard("l")
    if "population" in text and not re.search("life|mortality", text):
        found.add("other")
    symbol = _symbol(_notation(title)).quantity
    return {symbol} if symbol in ("q", "l", "m") and "scale" not in found else found


def unit_of(text: str) -> int:
    text = plain(text)
    if match := _PER.search(text):
        return int(re.sub(r"\D", "", match[1] or match[2]))
    if re.search(r"‰|per ?(?:mille?|thousand)\b|pour mille|por mil\b", text):
        return 1000
    return 100 if re.search(r"(?<![\d ]) ?%|^%|(?<!\d )per ?cent(?:ages?)?\b", text) else 0


def _notation(text: str) -> str:
    """Symbols without their TeX, subscripts or script letters."""
    text = unicodedata.normalize("NFKC", text[:300].replace("\\ell", "l")).replace("−", "-")
    text = re.sub(r"[${}]", "", text.replace("μ", "mu")).replace("_[", "[")
    return " ".join(text.split())


def _symbol(text: str) -> Meaning:
    if match := _SELECT.search(text):
        rows = "attained" if match[2] else "selection" if match[3] else ""
        return Meaning(match[1].lower(), duration=int(match[3] or 0), rows=rows)
    if match := _SYMBOL.search(text):
        letter = match["letter"].lower() if "X" in match[0] else match["letter"]
        offset = int(match["offset"] or 0)
        return Meaning(_letter(letter), grouped=bool(match["n"] or match["width"]), offset=offset)
    if match := _BARE.fullmatch(text):
        return Meaning(_letter(match["letter"]))
    if match := re.search(r"(?:^|_)([ql])(?:_|$)|^(q) | (q)$", text):
        return Meaning(match[1] or "q")
    return Meaning()


def _letter(letter: str) -> str:
    if letter in ("q", "p", "l", "d", "m", "L"):
        return letter
    return {"Q": "q", "mu": "m", "S": "S"}.get(letter, "other")


def _worded(text: str) -> Meaning:
    text = plain(text)
    for name, weak, words in _QUANTITY_WORDS:
        if words.search(text):
            return Meaning(name, weak=weak, grouped=bool(re.search(r"x ?\+ ?n", text)))
    return Meaning()


def is_age_heading(text: str) -> bool:
    words = plain(text)
    if re.fullmatch(r"[\[(]?x[\])]?(?: ?\(years\))?|x to x ?\+ ?[1n]|row ?\\ ?column", words):
        return True
    if re.search(r"span|width|\(n\)|\bend\b|standardi|specific", words) or len(words) > 70:
        return False
    return bool(_AGE.search(words)) and not meaning_of(text).quantity


def is_neutral(text: str) -> bool:
    """Whether a heading says only whose figures these are, not what they are."""
    words = _NEUTRAL.sub("", plain(text))
    for _, pattern in _SEXES:
        words = pattern.sub("", words)
    return bool(sex_of(text) and len(text) < 5) or not re.search(r"[^\W\d]", words)


def sex_of(text: str) -> str:
    """Male, Female or Both sexes; empty if the text names none or several."""
    words = plain(text)
    found = [name for name, pattern in _SEXES if pattern.search(words)]
    if len(found) == 1:
        return found[0]
    code = re.sub(r"^(?:sex|[ql]x?) | [ql]x?$", "", words)
    return _SEX_CODES.get(code, "") if text != "m" else ""


def period_of(text: str) -> str:
    """The one year or span of years that the text names."""
    found = set(_PERIOD.findall(text[:300]))
    return found.pop() if len(found) == 1 else ""


def is_period(text: str) -> bool:
    return _PERIOD.fullmatch(text.removesuffix("+")) is not None
