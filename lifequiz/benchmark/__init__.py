"""What `lifequiz benchmark` runs. docs/performance.md has the method and the figures."""
