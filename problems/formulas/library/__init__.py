"""Every module here is imported by the registry, and registers functions of the language."""
