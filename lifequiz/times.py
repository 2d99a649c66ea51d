"""Moments and durations as every page prints them. Templates have both filters without loading."""

from datetime import datetime
from zoneinfo import ZoneInfo

from django import template
from django.utils import timezone
from django.utils.dateformat import format as format_date

register = template.Library()


@register.filter
def when(moment: datetime, zone: ZoneInfo | str = "") -> str:
    """Such as "Fri 12 Mar 2027, 17:00 EST". With no zone given, it is in the reader's own."""
    local = timezone.localtime(moment, ZoneInfo(str(zone)) if zone else None)
    name = local.tzname() or ""
    return f"{format_date(local, 'D j M Y, H:i')} {name if name.isalpha() else f'UTC{name}'}"


@register.filter
def minutes_and_seconds(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))
