"""The table lab: tools for exploring mortality. It stores nothing."""
