"""LaTeX to MathML. The converter can crash the process, so a guard runs before every call."""

import re
from functools import lru_cache

from math_core import LatexError, LatexToMathML

from problems.formulas.errors import did_you_mean
from problems.spec.errors import ProblemError

MAX_LENGTH = 2_000
MAX_DEPTH = 30
# LaTeX no longer than this is never cut. In a sentence, a short formula reads better whole.
LONG_DISPLAYED, LONG_INLINE = 30, 45

COMMANDS = frozenset(
    """
    alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho
    sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
    ell infty partial nabla prime circ bullet ast star checkmark
    times cdot div pm mp le leq ge geq lt gt ne neq approx sim simeq equiv propto ll gg mid in notin
    to rightarrow leftarrow Rightarrow Leftarrow Leftrightarrow implies iff uparrow downarrow
    cap cup wedge vee dots ldots cdots vdots colon
    frac dfrac tfrac binom sqrt sum prod int lim limits exp ln log min max Pr sin cos operatorname
    left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr vert lvert rvert
    lfloor rfloor lceil rceil langle rangle
    angl bar overline hat widehat tilde dot ddot mathring overset underset underbrace
    text textbf textit mathrm mathbf mathit mathbb mathcal boldsymbol displaystyle textstyle
    quad qquad phantom begin end
    """.split()  # noqa: SIM905
) | frozenset("\\{}$%&_#|,;:! \n")
ENVIRONMENTS = ("aligned", "cases", "gathered", "matrix", "pmatrix", "bmatrix")

_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_DIGIT = re.compile(r"(?<!\\)[1-9]")
_OPENS = ("{", "\\left", "\\begin")
_CLOSES = ("}", "\\right", "\\end")
_RELATIONS = ("=", "\\approx", "\\Rightarrow", "\\implies")
_SIGNS = ("+", "-", "\\times")
# Where a line may break, best first: between statements, before a relation, before a sign.
_BREAKS = (("\\Rightarrow", "\\implies"), _RELATIONS, _SIGNS)
_SCRIPTED_BRACKET = re.compile(r"(<msu(?:b|p|bsup)>)(<mo [^>]*minsize[^>]*>[^<]*</mo>)")
_converter = LatexToMathML(fancy_error=False)


def _word(token: str) -> str:
    """A token without the name of its environment."""
    return token.split("{")[0].rstrip() if token.startswith(("\\begin", "\\end")) else token


@lru_cache(maxsize=2048)
def _guard(latex: str) -> None:
    tokens = _TOKEN.findall(latex.strip())
    if len(latex) > MAX_LENGTH:
        raise ProblemError(f"A piece of maths may have at most {MAX_LENGTH:,} characters.")
    # Commands nest without braces too, as in \sqrt\sqrt\sqrt x, so count each one still open.
    opened: list[int] = []
    pending = 0
    for token in tokens:
        word = _word(token)
        if word.startswith("\\") and word[1:] not in COMMANDS:
            close = did_you_mean(word, (f"\\{name}" for name in COMMANDS))
            raise ProblemError(f"The maths command {word[:30]} is not available.{close}")
        if word == "\\begin" and token.partition("{")[2][:-1] not in ENVIRONMENTS:
            raise ProblemError(f"The maths environments are {', '.join(ENVIRONMENTS)}.")
        if word == "\\\\" and "\\begin" not in latex:
            raise ProblemError("In maths, \\\\ starts a new line only inside \\begin{aligned}.")
        if word == "%":
            raise ProblemError("In maths, write a per cent sign as \\%.")
        if word in _OPENS:
            opened.append(pending)
            pending = 0
        elif word in _CLOSES and opened:
            pending = opened.pop()
        elif word.startswith("\\") or word in "^_[":
            pending += 1
        elif word in ("+", "-", "=", "&"):
            pending = 0
        if len(opened) > MAX_DEPTH or sum(opened) + pending > 3 * MAX_DEPTH:
            raise ProblemError(f"Maths may be nested at most {MAX_DEPTH} levels deep.")
    if sum(token.startswith("\\") or token in "^_" for token in tokens) > 10 * MAX_DEPTH:
        raise ProblemError(f"A piece of maths may have at most {10 * MAX_DEPTH} commands.")


def _split(tokens: list[str], before: tuple[str, ...]) -> list[list[str]]:
    pieces: list[list[str]] = [[]]
    depth, last = 0, ""
    for at, token in enumerate(tokens):
        follows_term = last not in ("", "^", "_", "\\quad", "\\qquad", *_RELATIONS, *_SIGNS)
        # 2.7 × 10^-6 is one number.
        follows_term &= not "".join(tokens[at : at + 5]).replace(" ", "").startswith("\\times10^")
        if depth == 0 and (last in ("\\quad", "\\qquad") or (token in before and follows_term)):
            pieces.append([])
            last = ""
        word = _word(token)
        depth += (word in (*_OPENS, "(", "[")) - (word in (*_CLOSES, ")", "]"))
        pieces[-1].append(token)
        last = token.strip() or last
    return pieces


def _wrapped(tokens: list[str], level: int = 0, *, display: bool, first: bool = True) -> str:
    """MathML does not wrap, so cut a long formula where a typesetter would break the line."""
    is_short = sum(map(len, tokens)) <= (LONG_DISPLAYED if display else LONG_INLINE)
    if is_short or level == len(_BREAKS) or not _balanced(tokens):
        # An empty term keeps the space before a sign that now comes first.
        lead = "{}" if not first and tokens[0] in (*_RELATIONS, *_SIGNS) else ""
        return _convert(lead + "".join(tokens), display=display)
    pieces = [
        _wrapped(piece, level + 1, display=display, first=first and not at)
        for at, piece in enumerate(_split(tokens, _BREAKS[level]))
    ]
    html = "<wbr>".join(pieces)
    # A group moves to the next line whole, and breaks only if no line can hold it.
    return f'<span class="m-group">{html}</span>' if display and level and len(pieces) > 1 else html


def _balanced(tokens: list[str]) -> bool:
    return tokens.count("(") + tokens.count("[") == tokens.count(")") + tokens.count("]")


def _style_as_class(match: re.Match[str]) -> str:
    """The content security policy forbids style attributes."""
    classes = {
        "text-align: right": "m-right",
        "text-align: left": "m-left",
        "padding-right: 0": "m-tight-right",
        "padding-left: 0": "m-tight-left",
        "padding-left:1em": "m-gap",
    }
    return f'{match[1]} class="{" ".join(c for s, c in classes.items() if s in match[2])}"'


def _convert(latex: str, *, display: bool) -> str:
    latex = re.sub(r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))", "{,}", latex)
    # Set close, the prescript in ln tpx would read as the base of the logarithm.
    latex = re.sub(r"(\\ln|\\log)\s*(?=\{\}_)", r"\1\\,", latex)
    try:
        mathml = _converter.convert_with_local_state(latex, displaystyle=display)
    except LatexError as error:
        reason = re.sub(r"^\d+: ", "", str(error))
        raise ProblemError(f"The maths ${latex[:80]}$ does not render: {reason}") from None
    mathml = mathml.replace('</mn><mo rspace="0">,</mo><mn>', ",")
    # Chromium does not stretch this accent, so the stylesheet draws the line.
    mathml = mathml.replace('<mo stretchy="true">\u0332</mo>', '<mspace class="m-line"/>')
    mathml = re.sub(r'(<\w+[^<>]*?) style="([^"]*)"', _style_as_class, mathml)
    # Chromium ignores the size of a \Big bracket that carries limits, unless it has company.
    mathml = _SCRIPTED_BRACKET.sub(r"\1<mrow>\2<mi></mi></mrow>", mathml)
    mathml = mathml.replace("<mo>˚</mo>", '<mo class="m-ring">˚</mo>')
    # The pieces of a displayed formula flow as text does, so that it can wrap.
    return mathml.replace('<math display="block">', '<math displaystyle="true">', 1)


@lru_cache(maxsize=4096)
def render_maths(latex: str, *, display: bool = False) -> str:
    """HTML for an author's LaTeX. Never pass it what a student typed."""
    # Digits make no difference to the guard, and are all that differs between most variants.
    _guard(_DIGIT.sub("0", latex))
    html = _wrapped(_TOKEN.findall(latex.strip()), display=display)
    return f'<span class="maths-block" tabindex="0">{html}</span>' if display else html


def as_heading(html: str) -> str:
    """MathML gives a table heading no accessible name, so one that is all maths gets it in text."""
    if "<math" not in html or re.sub(r"<math.*?</math>|<[^>]*>", "", html).strip():
        return html
    words = " ".join(re.sub(r"<[^>]*>", " ", html).replace("ℓ", "l").split())
    return f'<span aria-hidden="true">{html}</span><span class="visually-hidden">{words}</span>'
