"""One module for each tool, in the order of their tabs."""

from lifequiz.lab.tools import compare, fit, forecast, formula, improvement, table, within_year

TOOLS = [
    module.TOOL for module in (table, compare, within_year, improvement, formula, fit, forecast)
]
