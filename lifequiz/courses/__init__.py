"""Courses: rosters, assignments and the gradebook. See docs/courses.md."""
