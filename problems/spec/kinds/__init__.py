"""The kinds of part, by the name that a problem file gives under `kind`."""

from problems.spec.kinds.cells import CellsSpec
from problems.spec.kinds.choice import ChoiceSpec
from problems.spec.kinds.number import NumberSpec
from problems.spec.kinds.order import OrderSpec
from problems.spec.parts import PartSpec

KINDS: dict[str, type[PartSpec]] = {
    "number": NumberSpec,
    "cells": CellsSpec,
    "choice": ChoiceSpec,
    "order": OrderSpec,
}
