from django.urls import path

from lifequiz.lab.tools import TOOLS
from lifequiz.lab.views import tool_page

app_name = "lab"

urlpatterns = [
    path("" if tool is TOOLS[0] else f"{tool.slug}/", tool_page, {"tool": tool}, name=tool.slug)
    for tool in TOOLS
]
