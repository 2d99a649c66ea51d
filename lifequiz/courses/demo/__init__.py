"""A simulated course, to try the instructor's pages on."""
