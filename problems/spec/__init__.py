"""Problem file -> checked spec -> variant -> rendered text."""
