"""Keeping a site running: backups, upgrades, limits and failures."""
